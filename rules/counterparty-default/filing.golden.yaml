# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: The three tables as they are filed for 2026
    origin: >-
      Type 1 is that of the case 'Four names and two receivables'. The loan is a mortgage that loses 100 - 80% x 100, so
      type 2 is 90% x 40 + 15% x 420. The SCR is the root of 109.702206^2 + 1.5 x 109.702206 x 99 + 99^2
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2, lei: EXAMPLE0000000000184 }
        - { counterparty: B, kind: cash, value: 500, cqs: 2 }
        - { counterparty: C, kind: cash, value: 300, cqs: 3 }
        - { counterparty: D, kind: cash, value: 200, sector: public }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans:
        - { value: 100, status: defaulted, recoveries: 80, property_value: 100, property_adjustment: 0 }
      scr_net: 150
      type2_mortgage_losses: 7
      all_mortgage_losses: 11
    rows:
      S.26.02.01.01:
        - { row: R0100, column: C0080, value: 109.702206 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: LEI/EXAMPLE0000000000184 }
        - { row: R0110, column: C0050, value: 1000 }
        - { row: R0110, column: C0060, value: 0.05% }
        - { row: R0120, column: C0020, value: B }
        - { row: R0120, column: C0030, value: None }
        - { row: R0120, column: C0050, value: 500 }
        - { row: R0120, column: C0060, value: 0.05% }
        - { row: R0130, column: C0020, value: C }
        - { row: R0130, column: C0030, value: None }
        - { row: R0130, column: C0050, value: 300 }
        - { row: R0130, column: C0060, value: 0.24% }
        - { row: R0140, column: C0020, value: D }
        - { row: R0140, column: C0030, value: None }
        - { row: R0140, column: C0050, value: 200 }
        - { row: R0140, column: C0060, value: 0 }
        - { row: R0150, column: C0020, value: null }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0050, value: null }
        - { row: R0150, column: C0060, value: null }
        - { row: R0160, column: C0020, value: null }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0050, value: null }
        - { row: R0160, column: C0060, value: null }
        - { row: R0170, column: C0020, value: null }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0050, value: null }
        - { row: R0170, column: C0060, value: null }
        - { row: R0180, column: C0020, value: null }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0050, value: null }
        - { row: R0180, column: C0060, value: null }
        - { row: R0190, column: C0020, value: null }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0050, value: null }
        - { row: R0190, column: C0060, value: null }
        - { row: R0200, column: C0020, value: null }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0050, value: null }
        - { row: R0200, column: C0060, value: null }
        - { row: R0300, column: C0080, value: 99 }
        - { row: R0310, column: C0050, value: 40 }
        - { row: R0320, column: C0050, value: 420 }
        - { row: R0330, column: C0080, value: -13.442503 }
        - { row: R0400, column: C0070, value: 150 }
        - { row: R0400, column: C0080, value: 195.259703 }
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "9" }
      S.26.02.01.03:
        - { row: R0500, column: C0090, value: 7 }
        - { row: R0510, column: C0090, value: 11 }
    tolerance: { S.26.02.01.01.value: 0.000001 }
    findings: []

  - name: From 2027 defaulted loans have row R0315, and there is a row R0020
    origin: >-
      Type 1 is that of the case 'Four names and two receivables'. The loan loses 36% x 100, so type 2 is 90% x 40 +
      100% x 36 + 15% x 400. The SCR is the root of 109.702206^2 + 1.5 x 109.702206 x 132 + 132^2
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2, lei: EXAMPLE0000000000184 }
        - { counterparty: B, kind: cash, value: 500, cqs: 2 }
        - { counterparty: C, kind: cash, value: 300, cqs: 3 }
        - { counterparty: D, kind: cash, value: 200, sector: public }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans:
        - { value: 100, status: defaulted, recoveries: 80, property_value: 100, property_adjustment: 0 }
      scr_net: 150
      type2_mortgage_losses: 7
      all_mortgage_losses: 11
    rows:
      S.26.02.01.01:
        - { row: R0100, column: C0080, value: 109.702206 }
        - { row: R0110, column: C0020, value: A }
        - { row: R0110, column: C0030, value: LEI/EXAMPLE0000000000184 }
        - { row: R0110, column: C0050, value: 1000 }
        - { row: R0110, column: C0060, value: 0.05% }
        - { row: R0120, column: C0020, value: B }
        - { row: R0120, column: C0030, value: None }
        - { row: R0120, column: C0050, value: 500 }
        - { row: R0120, column: C0060, value: 0.05% }
        - { row: R0130, column: C0020, value: C }
        - { row: R0130, column: C0030, value: None }
        - { row: R0130, column: C0050, value: 300 }
        - { row: R0130, column: C0060, value: 0.24% }
        - { row: R0140, column: C0020, value: D }
        - { row: R0140, column: C0030, value: None }
        - { row: R0140, column: C0050, value: 200 }
        - { row: R0140, column: C0060, value: 0 }
        - { row: R0150, column: C0020, value: null }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0050, value: null }
        - { row: R0150, column: C0060, value: null }
        - { row: R0160, column: C0020, value: null }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0050, value: null }
        - { row: R0160, column: C0060, value: null }
        - { row: R0170, column: C0020, value: null }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0050, value: null }
        - { row: R0170, column: C0060, value: null }
        - { row: R0180, column: C0020, value: null }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0050, value: null }
        - { row: R0180, column: C0060, value: null }
        - { row: R0190, column: C0020, value: null }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0050, value: null }
        - { row: R0190, column: C0060, value: null }
        - { row: R0200, column: C0020, value: null }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0050, value: null }
        - { row: R0200, column: C0060, value: null }
        - { row: R0300, column: C0080, value: 132 }
        - { row: R0310, column: C0050, value: 40 }
        - { row: R0315, column: C0050, value: 36 }
        - { row: R0320, column: C0050, value: 400 }
        - { row: R0330, column: C0080, value: -15.473095 }
        - { row: R0400, column: C0070, value: 150 }
        - { row: R0400, column: C0080, value: 226.229111 }
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "9" }
        - { row: R0020, column: C0010, value: Not used }
      S.26.02.01.03:
        - { row: R0500, column: C0090, value: 7 }
        - { row: R0510, column: C0090, value: 11 }
    tolerance: { S.26.02.01.01.value: 0.000001 }
    findings: []

  - name: A pool that was prepared by Art. 109 is code 3
    origin: "Implementing Regulation 2023/894, S.26.02, R0010"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2 }
      receivables: []
      loans: []
      simplified_pools: true
    rows:
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "3" }
      largest_names:
        - { name: A }
    findings: []

  - name: Names that were grouped by Art. 110 are code 4, and none is reported
    origin: "Implementing Regulation 2023/894, S.26.02, R0010"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2 }
      receivables: []
      loans: []
      simplified_grouping: true
    rows:
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "4" }
      largest_names: []
    findings: []

  - name: An effect that was prepared by Art. 111 is code 7
    origin: "Implementing Regulation 2023/894, S.26.02, R0010"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2 }
      receivables: []
      loans: []
      simplified_mitigation: true
    rows:
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "7" }
      largest_names:
        - { name: A }
    findings: []

  - name: All five codes are reported in order
    origin: "Implementing Regulation 2023/894, S.26.02, R0010"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, cqs: 2 }
      receivables: []
      loans: []
      simplified_pools: true
      simplified_grouping: true
      simplified_reinsurance_lgd: true
      simplified_type1: true
      simplified_mitigation: true
    rows:
      S.26.02.01.02:
        - { row: R0010, column: C0010, value: "3,4,5,6,7" }
      largest_names: []
    findings: []

equivalent:
  - entry: defaulted_loans_apart
    change: false to true
    version: "2019.1"
    reason: Before 2027 no loan is charged as defaulted, so lgd_defaulted_loans is 0 wherever it is reported.
  - entry: reported_other_lgd
    change: "always true: defaulted_loans_apart"
    reason: From 2027 it is true, and before that lgd_defaulted_loans is 0.
  - entry: reported_other_lgd
    change: + to - in lgd_other_type2 + if(defaulted_loans_apart, 0, lgd_defaulted_loans)
    reason: The second term is 0 from 2027, and before that lgd_defaulted_loans is 0.
