# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: Every cell is filled, and diversification is negative
    origin: >-
      Implementing Regulation 2023/894. The figures are those of the case 'Four names and two receivables'; R0330 is
      192.477769 - 109.702206 - 96
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 600, cqs: 2, lei: EXAMPLE0000000000184 }
        - { counterparty: A, kind: cash, value: 400, cqs: 2 }
        - { counterparty: B, kind: cash, value: 500, cqs: 2 }
        - { counterparty: C, kind: cash, value: 300, cqs: 3 }
        - { counterparty: D, kind: cash, value: 200, sector: public }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans: []
      scr_net: 150
      type2_mortgage_losses: 7
      all_mortgage_losses: 11
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "9" }
        - { row: R0100, column: C0080, value: 109.702206 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: EXAMPLE0000000000184 }
        - { row: R0110, column: C0040, value: "1" }
        - { row: R0110, column: C0050, value: 1000 }
        - { row: R0110, column: C0060, value: 0.0005 }
        - { row: R0120, column: C0020, value: B }
        - { row: R0120, column: C0030, value: null }
        - { row: R0120, column: C0040, value: "9" }
        - { row: R0120, column: C0050, value: 500 }
        - { row: R0120, column: C0060, value: 0.0005 }
        - { row: R0130, column: C0020, value: C }
        - { row: R0130, column: C0030, value: null }
        - { row: R0130, column: C0040, value: "9" }
        - { row: R0130, column: C0050, value: 300 }
        - { row: R0130, column: C0060, value: 0.0024 }
        - { row: R0140, column: C0020, value: D }
        - { row: R0140, column: C0030, value: null }
        - { row: R0140, column: C0040, value: "9" }
        - { row: R0140, column: C0050, value: 200 }
        - { row: R0140, column: C0060, value: 0 }
        - { row: R0150, column: C0020, value: null }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0040, value: null }
        - { row: R0150, column: C0050, value: null }
        - { row: R0150, column: C0060, value: null }
        - { row: R0160, column: C0020, value: null }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0040, value: null }
        - { row: R0160, column: C0050, value: null }
        - { row: R0160, column: C0060, value: null }
        - { row: R0170, column: C0020, value: null }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0040, value: null }
        - { row: R0170, column: C0050, value: null }
        - { row: R0170, column: C0060, value: null }
        - { row: R0180, column: C0020, value: null }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0040, value: null }
        - { row: R0180, column: C0050, value: null }
        - { row: R0180, column: C0060, value: null }
        - { row: R0190, column: C0020, value: null }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0040, value: null }
        - { row: R0190, column: C0050, value: null }
        - { row: R0190, column: C0060, value: null }
        - { row: R0200, column: C0020, value: null }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0040, value: null }
        - { row: R0200, column: C0050, value: null }
        - { row: R0200, column: C0060, value: null }
        - { row: R0300, column: C0080, value: 96 }
        - { row: R0310, column: C0050, value: 40 }
        - { row: R0320, column: C0050, value: 400 }
        - { row: R0330, column: C0080, value: -13.224437 }
        - { row: R0400, column: C0070, value: 150 }
        - { row: R0400, column: C0080, value: 192.477769 }
        - { row: R0500, column: C0090, value: 7 }
        - { row: R0510, column: C0090, value: 11 }
      S.25.01.01:
        - { row: R0020, column: C0030, value: 150 }
        - { row: R0020, column: C0040, value: 192.477769 }
    tolerance: { S.26.02.01.value: 0.000001, S.25.01.01.value: 0.000001 }
    findings: []

  - name: Two LEIs for one name give none, and defaulted loans have their own row
    origin: >-
      Implementing Regulation 2023/894. Type 1 is 3 x the root of 0.05% x 99.95% x 1,000^2, and type 2 is 90% x 40 +
      100% x 100 + 15% x 400. The SCR is the root of 67.065267^2 + 1.5 x 67.065267 x 196 + 196^2
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 600, cqs: 2, lei: EXAMPLE0000000000184 }
        - { counterparty: A, kind: cash, value: 400, cqs: 2, lei: EXAMPLE0000000000281 }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans: [{ value: 100, status: defaulted, recoveries: 0 }]
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "9" }
        - { row: R0100, column: C0080, value: 67.065267 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: "9" }
        - { row: R0110, column: C0050, value: 1000 }
        - { row: R0110, column: C0060, value: 0.0005 }
        - { row: R0120, column: C0020, value: null }
        - { row: R0120, column: C0030, value: null }
        - { row: R0120, column: C0040, value: null }
        - { row: R0120, column: C0050, value: null }
        - { row: R0120, column: C0060, value: null }
        - { row: R0130, column: C0020, value: null }
        - { row: R0130, column: C0030, value: null }
        - { row: R0130, column: C0040, value: null }
        - { row: R0130, column: C0050, value: null }
        - { row: R0130, column: C0060, value: null }
        - { row: R0140, column: C0020, value: null }
        - { row: R0140, column: C0030, value: null }
        - { row: R0140, column: C0040, value: null }
        - { row: R0140, column: C0050, value: null }
        - { row: R0140, column: C0060, value: null }
        - { row: R0150, column: C0020, value: null }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0040, value: null }
        - { row: R0150, column: C0050, value: null }
        - { row: R0150, column: C0060, value: null }
        - { row: R0160, column: C0020, value: null }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0040, value: null }
        - { row: R0160, column: C0050, value: null }
        - { row: R0160, column: C0060, value: null }
        - { row: R0170, column: C0020, value: null }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0040, value: null }
        - { row: R0170, column: C0050, value: null }
        - { row: R0170, column: C0060, value: null }
        - { row: R0180, column: C0020, value: null }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0040, value: null }
        - { row: R0180, column: C0050, value: null }
        - { row: R0180, column: C0060, value: null }
        - { row: R0190, column: C0020, value: null }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0040, value: null }
        - { row: R0190, column: C0050, value: null }
        - { row: R0190, column: C0060, value: null }
        - { row: R0200, column: C0020, value: null }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0040, value: null }
        - { row: R0200, column: C0050, value: null }
        - { row: R0200, column: C0060, value: null }
        - { row: R0300, column: C0080, value: 196 }
        - { row: R0310, column: C0050, value: 40 }
        - { row: R0315, column: C0050, value: 100 }
        - { row: R0320, column: C0050, value: 400 }
        - { row: R0330, column: C0080, value: -12.803527 }
        - { row: R0400, column: C0070, value: null }
        - { row: R0400, column: C0080, value: 250.26174 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
      S.25.01.01:
        - { row: R0020, column: C0030, value: null }
        - { row: R0020, column: C0040, value: 250.26174 }
    tolerance: { S.26.02.01.value: 0.000001, S.25.01.01.value: 0.000001 }
    findings: [{ code: several-leis, severity: warning, count: 1 }]

  - name: Elections that were not applied are not reported
    origin: >-
      Implementing Regulation 2023/894. Sigma is the root of 4.2% x 95.8%, which is above 20% of the LGD, so Art. 200(3)
      gives 1,000
    inputs:
      exposures: [{ counterparty: A, kind: cash, value: 1000 }]
      receivables: []
      loans: []
      simplified_type1: true
      simplified_reinsurance_lgd: true
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "9" }
        - { row: R0100, column: C0080, value: 1000 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: "9" }
        - { row: R0110, column: C0050, value: 1000 }
        - { row: R0110, column: C0060, value: 0.042 }
        - { row: R0120, column: C0020, value: null }
        - { row: R0120, column: C0030, value: null }
        - { row: R0120, column: C0040, value: null }
        - { row: R0120, column: C0050, value: null }
        - { row: R0120, column: C0060, value: null }
        - { row: R0130, column: C0020, value: null }
        - { row: R0130, column: C0030, value: null }
        - { row: R0130, column: C0040, value: null }
        - { row: R0130, column: C0050, value: null }
        - { row: R0130, column: C0060, value: null }
        - { row: R0140, column: C0020, value: null }
        - { row: R0140, column: C0030, value: null }
        - { row: R0140, column: C0040, value: null }
        - { row: R0140, column: C0050, value: null }
        - { row: R0140, column: C0060, value: null }
        - { row: R0150, column: C0020, value: null }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0040, value: null }
        - { row: R0150, column: C0050, value: null }
        - { row: R0150, column: C0060, value: null }
        - { row: R0160, column: C0020, value: null }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0040, value: null }
        - { row: R0160, column: C0050, value: null }
        - { row: R0160, column: C0060, value: null }
        - { row: R0170, column: C0020, value: null }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0040, value: null }
        - { row: R0170, column: C0050, value: null }
        - { row: R0170, column: C0060, value: null }
        - { row: R0180, column: C0020, value: null }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0040, value: null }
        - { row: R0180, column: C0050, value: null }
        - { row: R0180, column: C0060, value: null }
        - { row: R0190, column: C0020, value: null }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0040, value: null }
        - { row: R0190, column: C0050, value: null }
        - { row: R0190, column: C0060, value: null }
        - { row: R0200, column: C0020, value: null }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0040, value: null }
        - { row: R0200, column: C0050, value: null }
        - { row: R0200, column: C0060, value: null }
        - { row: R0300, column: C0080, value: 0 }
        - { row: R0310, column: C0050, value: 0 }
        - { row: R0320, column: C0050, value: 0 }
        - { row: R0330, column: C0080, value: 0 }
        - { row: R0400, column: C0070, value: null }
        - { row: R0400, column: C0080, value: 1000 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
    findings: [{ code: type1-election-not-available, severity: warning }]
