# Illustrative figures.
bscr_without: 97000000
bscr_with: 88000000
instruments:
  - { name: Quota share, exposure: 5000000 }
  - { name: Interest rate swap, exposure: -2000000 }
  - { name: Equity put, exposure: 3000000 }
