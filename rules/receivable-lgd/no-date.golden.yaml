# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: receivable-lgd

cases:
  - name: A flag needs no reporting date, even beside a due date
    origin: "Art. 202"
    inputs: { category: intermediary, gross: 100, overdue: true, due_date: 2026-12-01 }
    expect: { overdue_intermediary: true }
    findings: []

  - name: A policyholder needs none
    origin: "Art. 202"
    inputs: { category: policyholder, gross: 100, due_date: 2026-12-01 }
    expect: { lgd: 100 }
    findings: []

  - name: The due date of an intermediary alone needs one
    origin: "Art. 202 depends on it"
    inputs: { category: intermediary, gross: 100, due_date: 2026-12-01 }
    refused: reporting date
