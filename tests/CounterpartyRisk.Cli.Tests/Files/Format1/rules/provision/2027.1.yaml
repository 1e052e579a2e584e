format: 1
id: provision
version: "2027.1"
effective_from: 2027-01-01
extends: "2026.1"
remove: [old_floor, covered]

steps:
  loading: { use: expense-loading, with: { premium: total }, change: No waiver }
