# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type2-ageing
as_of: 2026-12-31

cases:
  - name: The sample gives 1,500,000
    origin: "After Art. 202: 15% x 2,800,000 + 90% x 1,200,000"
    inputs:
      receivables:
        - { category: policyholder, overdue: false, gross: 2400000, collateral: 250000 }
        - { category: intermediary, overdue: true, gross: 900000, collateral: 50000 }
        - { category: other, overdue: false, gross: 650000 }
        - { category: policyholder, overdue: true, gross: 350000 }
    expect:
      scr: 1500000
      current_lgd: 2800000
      overdue_lgd: 1200000
      current_charge: 420000
      overdue_charge: 1080000
      gross_total: 4300000
      collateral_total: 300000
      entered_rows: 4
      chargeable_rows: 4
      fully_collateralised_rows: 0
      largest_row_charge: 765000
      largest_row_category: intermediary
      largest_row_age: overdue
      age_only_excess: 262500
    rows:
      receivables:
        - { lgd: 2150000, factor: 15%, charge: 322500 }
        - { lgd: 850000, factor: 90%, charge: 765000 }
        - { lgd: 650000, factor: 15%, charge: 97500 }
        - { lgd: 350000, factor: 90%, charge: 315000 }
    findings: [{ code: differs-from-law, severity: note }]

  - name: Where it agrees with the law there is no note
    origin: "Art. 202: 90% x 100 + 15% x 1,000"
    inputs:
      receivables:
        - { category: intermediary, overdue: true, gross: 100 }
        - { category: policyholder, overdue: false, gross: 1000 }
    expect: { scr: 240, age_only_excess: 0, largest_row_charge: 150, largest_row_category: policyholder,
      largest_row_age: current }
    findings: []

  - name: An overdue debtor that is no intermediary brings the note
    origin: "After Art. 202: 90% x 100, which is 75 more than the law asks"
    inputs: { receivables: [{ category: other, overdue: true, gross: 100 }] }
    expect: { scr: 90, age_only_excess: 75 }
    findings: [{ code: differs-from-law, severity: note }]

  - name: Collateral covers its own row at most, and brings the note
    origin: "After Art. 202: only the last row has an LGD, and 15% x 200 is 30"
    inputs:
      receivables:
        - { category: other, overdue: false, gross: 100, collateral: 150 }
        - { category: other, overdue: false, gross: 100, collateral: 100 }
        - { category: other, overdue: false, gross: 0, collateral: 50 }
        - { category: other, overdue: false, gross: 0 }
        - { category: other, overdue: false, gross: 200 }
    expect: { scr: 30, entered_rows: 4, chargeable_rows: 1, fully_collateralised_rows: 2, collateral_total: 300 }
    findings: [{ code: differs-from-law, severity: note }]

  - name: A credit balance reduces no other row
    origin: "After Art. 202: 15% x 1,000"
    inputs:
      receivables:
        - { category: other, overdue: false, gross: 1000 }
        - { category: other, overdue: false, gross: -1250 }
    expect: { scr: 150, gross_total: -250, entered_rows: 2, chargeable_rows: 1, fully_collateralised_rows: 0 }
    findings: [{ code: credit-balance, severity: warning, count: 1 }]

  - name: An empty list gives 0
    origin: After Art. 202
    inputs: { receivables: [] }
    expect: { scr: 0, entered_rows: 0, largest_row_charge: 0, largest_row_category: null }
    findings: []

  - name: An unreadable amount is refused, not taken as 0
    origin: "After Art. 202: the charge cannot be known"
    inputs: { receivables: [{ category: other, overdue: false, gross: n/a }] }
    refused: n/a

  - name: A row with only collateral counts as entered
    origin: "After Art. 202: there is no debt to charge"
    inputs: { receivables: [{ category: other, overdue: false, gross: 0, collateral: 50 }] }
    expect: { scr: 0, entered_rows: 1, fully_collateralised_rows: 0 }
    findings: [{ code: differs-from-law, severity: note }]
