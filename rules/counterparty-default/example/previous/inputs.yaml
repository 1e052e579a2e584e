# Illustrative figures: the quarter before those in the folder above.
as_of: 2026-09-30
inputs:
  exposures: exposures.csv
  receivables: receivables.csv
  loans: loans.csv
