# Illustrative figures.
as_of: 2026-12-31
inputs:
  lgd_overdue_intermediaries: 850000
  lgd_other_type2: 3400000
