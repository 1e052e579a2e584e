# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default-qrt
as_of: 2026-12-31

cases:
  - name: Each list is tied to its row, without what is unit-linked
    origin: The instructions for S.02.01. Each sum is of the rows of the inputs
    inputs:
      asset_positions:
        - { asset: till, value: 1 }
        - { asset: bank, value: 2 }
        - { asset: bank, value: 4, unit_linked: "1" }
        - { asset: cedant, value: 8 }
        - { asset: cedant, value: 16, unit_linked: "1" }
      assets:
        - { asset: till, cic: XT71 }
        - { asset: bank, issuer: A, cic: XT72 }
        - { asset: cedant, issuer: B, cic: XT75 }
      derivative_positions:
        - { derivative: d, value: 32 }
        - { derivative: d, value: -64 }
        - { derivative: d, value: 128, unit_linked: "1" }
      derivatives: [{ derivative: d, counterparty: A }]
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 256, net_receivables: 512 }]
      reinsurers: [{ reinsurer: SC/1, name: R }]
      receivables: [{ category: other, gross: 30 }]
      other_exposures:
        - { counterparty: C, kind: commitment_received, value: 40 }
        - { counterparty: C, kind: cash, value: 50 }
      balance_sheet:
        - { row: R0190, value: 32 }
        - { row: R0270, value: 256 }
        - { row: R0350, value: 8 }
        - { row: R0360, value: 10 }
        - { row: R0380, value: 20 }
        - { row: R0400, value: 40 }
        - { row: R0410, value: 3 }
    expect: { lgd_other_type2: 30 }
    rows:
      ties:
        - { row: R0190, filed: 32, listed: 32, difference: 0, differs: false, lacks_list: false }
        - { row: R0270, filed: 256, listed: 256, lacks_list: false }
        - { row: R0350, filed: 8, listed: 8, lacks_list: false }
        - { row: R0360 + R0380, filed: 30, listed: 30 }
        - { row: R0400, filed: 40, listed: 40 }
        - { row: R0410, filed: 3, listed: 3, lacks_list: false }

  - name: A difference of 0.1% is no warning, on either side of 0
    origin: 0.1% of 1,000,000 is 1,000
    inputs:
      receivables: [{ category: other, gross: 1001000 }]
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: -1001000 }]
      reinsurers: [{ reinsurer: SC/1, name: R }]
      counterparties: [{ name: R, encumbered: false, risk_mitigation: 0 }]
      balance_sheet: [{ row: R0380, value: 1000000 }, { row: R0270, value: -1000000 }]
      loans: []
    findings: []

  - name: A larger difference gets a warning with both figures
    origin: 1,000.01 is above 0.1% of 1,000,000
    inputs:
      receivables: [{ category: other, gross: 998999.99 }]
      balance_sheet: [{ row: R0360, value: 1000000 }]
      loans: []
    findings:
      - code: tie-differs
        severity: warning
        amount: 1000.01
        message: "[R0360 + R0380; Receivables; filed: 1,000,000.00; listed: 998,999.99]"
      - { code: no-exposures }

  - name: An amount whose list is not given is an error
    origin: 1 + 2 + 4 + 8 have no list. Unpaid capital with no commitment is a difference
    inputs:
      balance_sheet:
        - { row: R0190, value: 1 }
        - { row: R0270, value: 2 }
        - { row: R0350, value: 4 }
        - { row: R0410, value: 8 }
        - { row: R0400, value: 16 }
        - { row: R0360, value: 0 }
        - { row: R0380 }
      filed_charges: [{ row: R0400 }]
      loans: []
    expect: { scr: 0, filed_scr: null }
    rows: { filed_against_ours: [] }
    findings:
      - { code: list-missing, severity: error, count: 4, amount: 15 }
      - { code: tie-differs, severity: warning, count: 1, amount: 16 }
      - { code: no-exposures }

  - name: Without a list, the receivables are the two rows of the balance sheet
    origin: "Art. 202: 90% x 100 + 15% x (900 + 200)"
    inputs:
      balance_sheet: [{ row: R0360, value: 1000 }, { row: R0380, value: 200 }]
      overdue_intermediaries: 100
      loans: []
    expect: { scr: 255, lgd_overdue_intermediaries: 100, lgd_other_type2: 1100 }
    findings: [{ code: no-exposures }]

  - name: A blank overdue part is 0, with a warning
    origin: "Art. 202: 15% x 1,200"
    inputs:
      balance_sheet: [{ row: R0360, value: 1000 }, { row: R0380, value: 200 }, { row: R0410 }]
      loans: []
    expect: { scr: 180 }
    findings: [{ code: overdue-not-given, severity: warning, amount: 1000 }, { code: no-exposures }]

  - name: All of R0360 may be overdue
    origin: "Art. 202: 90% x 1,000"
    inputs: { balance_sheet: [{ row: R0360, value: 1000 }], overdue_intermediaries: 1000 }
    expect: { scr: 900 }

  - name: Nothing overdue goes with a negative R0360
    origin: A credit balance has no LGD
    inputs: { balance_sheet: [{ row: R0360, value: -5 }], overdue_intermediaries: 0 }
    expect: { scr: 0 }

  - name: More than R0360 is refused
    origin: It is a part of that row
    inputs:
      balance_sheet: [{ row: R0360, value: 1000 }, { row: R0380, value: 2000 }]
      overdue_intermediaries: 1000.01
    refused: overdue_intermediaries is above R0360

  - name: An overdue part beside a list of receivables is refused
    origin: The list says what is overdue
    inputs: { receivables: [], overdue_intermediaries: 0 }
    refused: Both overdue_intermediaries and the table receivables

  - name: A row that comes twice is refused
    origin: It would be charged twice
    inputs: { balance_sheet: [{ row: R0380, value: 5 }, { row: R0380, value: 5 }] }
    refused: The balance sheet has this row twice
