# Illustrative figures.
names:
  - { name: Orchard Savings Bank, lgd: 290000, pd: 0.5% }
  - { name: Millbrook Bank, lgd: 175000, pd: 0.01% }
  - { name: Heathland Insurance, lgd: 98000, pd: 0.05% }
