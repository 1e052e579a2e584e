# Illustrative figures.
as_of: 2026-12-31
inputs:
  kind: cedant_deposit
  names_of_kind: 18
