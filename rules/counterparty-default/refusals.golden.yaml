# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default

cases:
  - name: No table at all is refused
    origin: "Art. 189: a charge of 0 would hide the omission"
    as_of: 2026-12-31
    inputs: {}
    refused: No table is given

  - name: An unknown kind is refused, not dropped
    origin: Art. 189(2) is a closed list
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: bond, value: 100 }], receivables: [], loans: [] }
    refused: bond

  - name: An unknown rating is refused
    origin: Regulation 2024/1820, Annex, has no such rating
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100, rating_sp: Aa2 }], receivables: [], loans: [] }
    refused: Aa2

  - name: An unreadable amount is refused, not taken as 0
    origin: Art. 192(6) needs the value
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: cash, value: n/a }], receivables: [], loans: [] }
    refused: n/a

  - name: A missing value is refused
    origin: Art. 192(6) needs the value
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: cash }] }
    refused: "'value'"

  - name: Negative collateral is refused
    origin: Art. 197 values assets held
    as_of: 2026-12-31
    inputs:
      exposures: [{ counterparty: A, kind: derivative, value: 100, risk_mitigation: 0, collateral: -1 }]
      receivables: []
      loans: []
    refused: 0 or more

  - name: Negative mitigation is refused
    origin: Art. 196
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: derivative, value: 100, risk_mitigation: -1 }], receivables: [],
      loans: [] }
    refused: 0 or more

  - name: A negative loan is refused
    origin: Art. 192(4) values an asset
    as_of: 2026-12-31
    inputs: { loans: [{ value: -1 }] }
    refused: 0 or more

  - name: A bare solvency ratio of 70 is refused
    origin: "Art. 199(3): 7,000% would take the lowest PD, and 70% the highest"
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100, solvency_ratio: 70 }], receivables: [], loans: [] }
    refused: solvency_ratio

  - name: A commitment given with no nominal is refused
    origin: Art. 192(5)
    as_of: 2026-12-31
    inputs: { exposures: [{ counterparty: A, kind: commitment_given, value: 100 }], receivables: [], loans: [] }
    refused: needs its nominal value

  - name: A mixed netting set is refused
    origin: "Art. 192(3d): a set is one contract"
    as_of: 2026-12-31
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 100, risk_mitigation: 0, netting_set: N, clearing: emir }
        - { counterparty: A, kind: derivative, value: 50, risk_mitigation: 0, netting_set: N }
      receivables: []
      loans: []
    refused: "'clearing' is 'none' here"

  - name: A counterparty in two groups is refused
    origin: Art. 190(1)
    as_of: 2026-12-31
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, group: North }
        - { counterparty: A, kind: cash, value: 50, group: South }
      receivables: []
      loans: []
    refused: South

  - name: Two currencies in one table are refused
    origin: Art. 189 adds amounts
    as_of: 2026-12-31
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, currency: EUR }
        - { counterparty: B, kind: cash, value: 50, currency: USD }
      receivables: []
      loans: []
    refused: USD

  - name: Two currencies across tables are refused
    origin: Art. 189 adds amounts
    as_of: 2026-12-31
    inputs:
      exposures: [{ counterparty: A, kind: cash, value: 100, currency: EUR }]
      receivables: []
      loans: [{ value: 100, currency: USD }]
    refused: another currency

  - name: An intermediary with no age is refused
    origin: Art. 202 depends on it
    as_of: 2026-12-31
    inputs: { receivables: [{ category: intermediary, gross: 100 }] }
    refused: needs overdue or due_date

  - name: A total effect with nothing to share it by is refused
    origin: Art. 107 divides by the recoverables
    as_of: 2026-12-31
    inputs:
      exposures: [{ counterparty: A, kind: securitisation, value: 0 }]
      receivables: []
      loans: []
      total_reinsurance_mitigation: 400
    refused: add up to 0 or less

  - name: A missing reporting date is refused
    origin: The date decides whether Regulation 2026/269 applies
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100 }], receivables: [], loans: [] }
    refused: reporting date

  - name: A date before the first version is refused
    origin: Regulation 2019/981 applies from 8 July 2019
    as_of: 2019-07-07
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100 }], receivables: [], loans: [] }
    refused: 2019-07-07

  - name: The first day of the first version is accepted
    origin: Regulation 2019/981 applies from 8 July 2019; Art. 200(3)
    as_of: 2019-07-08
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100 }], receivables: [], loans: [] }
    expect: { scr: 100 }
    findings: []
