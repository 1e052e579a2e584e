# Illustrative figures.
as_of: 2026-12-31
inputs:
  category: intermediary
  due_date: 2026-09-15
  gross: 420000
