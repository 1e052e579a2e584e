# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: The ten largest names are ranked by LGD, those free of risk included
    origin: >-
      Implementing Regulation 2023/894 and EIOPA Q&A 2159. The figures are worked out in the first case of
      portfolio.golden.yaml
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    rows:
      S.26.02.01:
        - { row: R0010, column: C0010, value: "5" }
        - { row: R0100, column: C0080, value: 6434742.637877 }
        - { row: R0110, column: C0020, value: Juniper Holding }
        - { row: R0110, column: C0030, value: null }
        - { row: R0110, column: C0040, value: "9" }
        - { row: R0110, column: C0050, value: 36335000.75 }
        - { row: R0110, column: C0060, value: 0.000766 }
        - { row: R0120, column: C0020, value: Alder Group }
        - { row: R0120, column: C0030, value: null }
        - { row: R0120, column: C0040, value: "9" }
        - { row: R0120, column: C0050, value: 31775000 }
        - { row: R0120, column: C0060, value: 0.000142 }
        - { row: R0130, column: C0020, value: Cedar Re }
        - { row: R0130, column: C0030, value: null }
        - { row: R0130, column: C0040, value: "9" }
        - { row: R0130, column: C0050, value: 11278800 }
        - { row: R0130, column: C0060, value: 0.0024 }
        - { row: R0140, column: C0020, value: Birch Re }
        - { row: R0140, column: C0030, value: null }
        - { row: R0140, column: C0040, value: "9" }
        - { row: R0140, column: C0050, value: 10875000.2 }
        - { row: R0140, column: C0060, value: 0.0005 }
        - { row: R0150, column: C0020, value: National Central Bank }
        - { row: R0150, column: C0030, value: null }
        - { row: R0150, column: C0040, value: "9" }
        - { row: R0150, column: C0050, value: 10000000 }
        - { row: R0150, column: C0060, value: 0 }
        - { row: R0160, column: C0020, value: Dogwood Captive }
        - { row: R0160, column: C0030, value: null }
        - { row: R0160, column: C0040, value: "9" }
        - { row: R0160, column: C0050, value: 5115000 }
        - { row: R0160, column: C0060, value: 0.00074 }
        - { row: R0170, column: C0020, value: Oak CCP }
        - { row: R0170, column: C0030, value: null }
        - { row: R0170, column: C0040, value: "9" }
        - { row: R0170, column: C0050, value: 4770000 }
        - { row: R0170, column: C0060, value: 0.0001 }
        - { row: R0180, column: C0020, value: Pine Savings Bank }
        - { row: R0180, column: C0030, value: null }
        - { row: R0180, column: C0040, value: "9" }
        - { row: R0180, column: C0050, value: 4200000 }
        - { row: R0180, column: C0060, value: 0.005 }
        - { row: R0190, column: C0020, value: Teak Property }
        - { row: R0190, column: C0030, value: null }
        - { row: R0190, column: C0040, value: "9" }
        - { row: R0190, column: C0050, value: 2960000 }
        - { row: R0190, column: C0060, value: 0.012 }
        - { row: R0200, column: C0020, value: Rowan Insurance }
        - { row: R0200, column: C0030, value: null }
        - { row: R0200, column: C0040, value: "9" }
        - { row: R0200, column: C0050, value: 2300000 }
        - { row: R0200, column: C0060, value: 0.0001 }
        - { row: R0300, column: C0080, value: 4945350.09 }
        - { row: R0310, column: C0050, value: 1310000.1 }
        - { row: R0320, column: C0050, value: 25109000 }
        - { row: R0330, column: C0080, value: -721974.556577 }
        - { row: R0400, column: C0070, value: null }
        - { row: R0400, column: C0080, value: 10658118.1713 }
        - { row: R0500, column: C0090, value: null }
        - { row: R0510, column: C0090, value: null }
    tolerance: { S.26.02.01.value: 0.000001 }
