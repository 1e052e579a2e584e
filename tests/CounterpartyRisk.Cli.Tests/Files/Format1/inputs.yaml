as_of: 2026-12-31
inputs:
  invoices: rules/provision/invoices.csv
