# Illustrative figures.
as_of: 2026-12-31
inputs:
  value: 400000
  property_value: 450000
  property_adjustment: 90000
  guarantee: 20000
