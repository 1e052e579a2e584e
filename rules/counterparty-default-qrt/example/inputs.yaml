# Illustrative figures.
as_of: 2026-12-31
inputs:
  asset_positions: filing.xbrl
  assets: filing.xbrl
  derivative_positions: filing.xbrl
  derivatives: filing.xbrl
  reinsurer_shares: filing.xbrl
  reinsurers: filing.xbrl
  balance_sheet: filing.xbrl
  filed_charges: filing.xbrl
  counterparties: counterparties.csv
  overdue_intermediaries: 400000
  loans: []
