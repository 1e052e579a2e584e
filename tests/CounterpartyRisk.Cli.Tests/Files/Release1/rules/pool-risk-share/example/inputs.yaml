# Illustrative figures.
members:
  - { name: Heathland Insurance, regime: solvency_ii, solvency_ratio: 204%, own_funds: 310000000 }
  - { name: Tidewater Re, regime: solvency_ii, cqs: 2, own_funds: 875000000 }
  - { name: Kestrel Re Zurich, regime: equivalent, share: 20% }
