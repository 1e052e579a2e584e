# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: Unknown encumbrance is reported as code 5
    origin: >-
      Implementing Regulation 2023/894 and EIOPA Q&A 2284. The LGD is 90% x 1,000, and type 1 is 3 x the root of
      0.05% x 99.95% x 900^2
    inputs: { exposures: [{ counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, cqs: 2 }],
      receivables: [], loans: [] }
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "5" }
        - { row: R0100, column: C0080, value: 60.35874 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: "9" }
        - { row: R0110, column: C0050, value: 900 }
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
        - { row: R0300, column: C0080, value: 0 }
        - { row: R0310, column: C0050, value: 0 }
        - { row: R0320, column: C0050, value: 0 }
        - { row: R0330, column: C0080, value: 0 }
        - { row: R0400, column: C0070, value: null }
        - { row: R0400, column: C0080, value: 60.35874 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
    tolerance: { S.26.02.01.value: 0.000001 }
    findings: [{ code: encumbrance-unknown, severity: warning }]

  - name: Art. 112b is code 6, and no names are reported
    origin: "Implementing Regulation 2023/894. Type 1 is 5 x the root of 0.05% x 99.95% x 1,000^2"
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 1000, cqs: 2 }], receivables: [], loans: [],
      simplified_type1: true }
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "6" }
        - { row: R0100, column: C0080, value: 111.775445 }
        - { row: R0110, column: C0020, value: null }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: null }
        - { row: R0110, column: C0050, value: null }
        - { row: R0110, column: C0060, value: null }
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
        - { row: R0400, column: C0080, value: 111.775445 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
    tolerance: { S.26.02.01.value: 0.000001 }
    findings: []

  - name: Both simplifications are reported together
    origin: >-
      Implementing Regulation 2023/894. The LGD is 90% x 1,000, and type 1 is 5 x the root of 0.05% x 99.95% x 900^2
    inputs:
      exposures: [{ counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, cqs: 2, encumbered: false }]
      receivables: []
      loans: []
      simplified_type1: true
      simplified_reinsurance_lgd: true
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "5,6" }
        - { row: R0100, column: C0080, value: 100.5979 }
        - { row: R0110, column: C0020, value: null }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: null }
        - { row: R0110, column: C0050, value: null }
        - { row: R0110, column: C0060, value: null }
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
        - { row: R0400, column: C0080, value: 100.5979 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
    tolerance: { S.26.02.01.value: 0.000001 }
    findings: []
