format: 1
id: provision
version: "2026.1"
title: Provision
description: Uses every key of format 1.
source: Credit policy
topic: Finance
order: 1
effective_from: 2026-01-01

parameters:
  grace_months: { value: 2, type: integer, title: Grace, description: Months., source: Policy 3, symbol: m }
  old_floor: { value: 0, type: money }
  factors:
    columns: { segment: text, factor: rate }
    case_sensitive: false
    rows: [[retail, 40%], [trade, 25%]]

inputs:
  invoices:
    optional: true
    aliases: [ledger]
    columns:
      customer: { type: text, aliases: [name], case_sensitive: false }
      segment: { type: text, choices: factors, choice_aliases: { trade: [b2b] } }
      amount: { like: expense-loading.premium, max: 1000000 }
      due: { type: date }
      cover: { type: rate, bare_max: 1, optional: true, blanks: [none] }
  waived: { type: flag, default: false }

tables:
  customers: { from: invoices, where: amount > 0, group_by: [customer] }
  sizes: { from: customers, group_by: { large: provision > 100 } }
  largest: { from: customers, top: 1, by: provision }

steps:
  invoices.share:
    cases:
      - { when: "AddMonths(due, grace_months) < reporting_date", then: "Lookup(factors, factor, segment)", source: Policy 4 }
      - else: 0
  customers.provision: Sum(invoices, amount * share * (1 - IfBlank(cover, 0)))
  customers.rank: Count(customers, provision >= this.provision)
  total: { formula: "Sum(customers, provision)", type: money }
  loading: { use: expense-loading@2026.1, with: { premium: total }, pass: [waived], output: loading, when: total > old_floor, else: 0 }
  late:
    use: late-invoices
    with: { invoices: { from: invoices, pass: [amount], with: { late: share > 0 } } }

outputs: [total, loading, late]

checks:
  - { name: covered, each: invoices, when: share > 0, require: IsBlank(cover), severity: note, message: Partly covered., source: Policy 5 }
  - { require: Given(invoices), severity: refuse, message: No invoices. }

presentation:
  headline: [total]
  tables: { customers: { columns: [customer, provision] }, sizes: { highlight: large } }
  charts:
    - { kind: waterfall, title: Parts, items: [{ value: total, label: Total, as: add }, { value: loading, as: subtract }] }
    - { kind: contributions, title: Customers, table: customers, label: customer, value: provision }
    - { kind: matrix, title: One, labels: [A], cells: [[1]] }
  forms:
    P.01:
      title: Return
      source: Policy 9
      cells:
        - { row: R1, column: C1, label: Total, value: total }
        - { rows: [R2], table: largest, columns: { C2: customer } }
