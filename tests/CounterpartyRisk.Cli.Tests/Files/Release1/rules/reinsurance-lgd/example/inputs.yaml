# Illustrative figures.
as_of: 2026-12-31
inputs:
  recoverables: 10000000
  risk_mitigation: 2000000
  collateral: 5000000
  encumbered: false
