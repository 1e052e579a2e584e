# Illustrative figures.
as_of: 2026-12-31
inputs:
  kind: commitment_given
  value: 60000
  nominal: 2500000
