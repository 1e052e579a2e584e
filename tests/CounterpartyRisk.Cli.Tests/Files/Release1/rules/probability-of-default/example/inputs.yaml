# Illustrative figures.
as_of: 2026-12-31
inputs:
  sector: insurer
  solvency_ratio: 160%
