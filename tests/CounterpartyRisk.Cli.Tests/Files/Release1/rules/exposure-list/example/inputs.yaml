# Illustrative figures.
as_of: 2026-12-31
inputs:
  exposures: exposures.csv
