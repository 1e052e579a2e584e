# Illustrative figures.
as_of: 2026-12-31
inputs:
  value: 4500000
  risk_mitigation: 6000000
  clearing: emir
  collateral: 3800000
  collateral_market_value: 4000000
