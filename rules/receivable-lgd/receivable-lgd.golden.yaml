# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: receivable-lgd
as_of: 2026-12-31

cases:
  - name: An overdue intermediary is marked
    origin: Art. 192(6) and 202
    inputs: { category: intermediary, gross: 100, overdue: true }
    expect: { lgd: 100, overdue_intermediary: true }
    findings: []

  - name: An overdue policyholder is not
    origin: Art. 202 names intermediaries alone
    inputs: { category: policyholder, gross: 100, overdue: true }
    expect: { lgd: 100, overdue_intermediary: false }
    findings: []

  - name: Other debtors need no age
    origin: Art. 202
    inputs: { category: other, gross: 100 }
    expect: { lgd: 100, overdue_intermediary: false }
    findings: []

  - name: Exactly three months is not overdue
    origin: "Art. 202: 30 September and three months is 30 December"
    as_of: 2026-12-30
    inputs: { category: intermediary, gross: 100, due_date: 2026-09-30 }
    expect: { overdue_intermediary: false }
    findings: []

  - name: Three months and a day is overdue
    origin: "Art. 202: 30 December lies before 31 December"
    inputs: { category: intermediary, gross: 100, due_date: 2026-09-30 }
    expect: { overdue_intermediary: true }
    findings: []

  - name: Three calendar months are not 90 days
    origin: "Art. 202, in our reading: 1 October and three months is 1 January"
    inputs: { category: intermediary, gross: 100, due_date: 2026-10-01 }
    expect: { overdue_intermediary: false }
    findings: []

  - name: Three months from 30 November end with February
    origin: "Art. 202, in our reading: 28 February lies before 1 March"
    as_of: 2027-03-01
    inputs: { category: intermediary, gross: 100, due_date: 2026-11-30 }
    expect: { overdue_intermediary: true }
    findings: []

  - name: The flag wins over the date
    origin: Art. 202
    inputs: { category: intermediary, gross: 100, overdue: false, due_date: 2026-01-01 }
    expect: { overdue_intermediary: false }
    findings: [{ code: overdue-against-due-date, severity: warning }]

  - name: An intermediary with no age is refused
    origin: Art. 202 depends on it
    inputs: { category: intermediary, gross: 100 }
    refused: needs overdue or due_date

  - name: Collateral is not deducted, with a warning
    origin: Art. 192(6)
    inputs: { category: other, gross: 100, collateral: 30 }
    expect: { lgd: 100 }
    findings: [{ code: receivable-collateral-not-deducted, severity: warning }]

  - name: Collateral is deducted on request
    origin: "Art. 192(6), departed from on request: 100 - 30"
    inputs: { category: other, gross: 100, collateral: 30, net_receivable_collateral: true }
    expect: { lgd: 70 }
    findings: []

  - name: Collateral above the debt leaves 0
    origin: "Art. 192(6), departed from on request: 100 - 130 is below 0"
    inputs: { category: other, gross: 100, collateral: 130, net_receivable_collateral: true }
    expect: { lgd: 0 }
    findings: []

  - name: A balance of 0 gives no warning
    origin: Art. 192(6)
    inputs: { category: other, gross: 0 }
    expect: { lgd: 0 }
    findings: []

  - name: A credit balance has no LGD, with a warning
    origin: "Art. 192(6): it is a liability"
    inputs: { category: other, gross: -1 }
    expect: { lgd: 0 }
    findings: [{ code: credit-balance, severity: warning }]

  - name: A set-off is deducted
    origin: "Art. 192(1): 100 - 60"
    inputs: { category: other, gross: 100, set_off: 60 }
    expect: { lgd: 40 }
    findings: []

  - name: Set-off and collateral together leave at least 0
    origin: "Art. 192(1), with our floor: 100 - 60 - 70 is below 0"
    inputs: { category: other, gross: 100, set_off: 60, collateral: 70, net_receivable_collateral: true }
    expect: { lgd: 0 }
    findings: []

  - name: A flag that says overdue too early gets a warning
    origin: "Art. 202: 1 December and three months is 1 March"
    inputs: { category: intermediary, gross: 100, overdue: true, due_date: 2026-12-01 }
    expect: { overdue_intermediary: true }
    findings: [{ code: overdue-against-due-date, severity: warning, amount: 100 }]

  - name: A policyholder's flag and date may disagree
    origin: "Art. 202 asks for the age of intermediaries alone"
    inputs: { category: policyholder, gross: 100, overdue: false, due_date: 2026-01-01 }
    expect: { overdue_intermediary: false }
    findings: []

  - name: A premium of 0 may be not yet due
    origin: "EIOPA Q&A 2403: nothing is charged"
    inputs: { category: policyholder, gross: 0, due_date: 2027-01-01 }
    expect: { lgd: 0 }
    findings: []

equivalent:
  - entry: overdue_by_date
    change: "> to >= in due_date > reporting_date"
    reason: A debt that is due on the reporting date is not overdue in either branch.
