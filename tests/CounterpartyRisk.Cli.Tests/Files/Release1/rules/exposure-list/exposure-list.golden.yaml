# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 1
rulebook: exposure-list
as_of: 2026-12-31

cases:
  - name: A group is one single name
    origin: Art. 190(1)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, group: G }
        - { counterparty: B, kind: cash, value: 50, group: G }
        - { counterparty: G, kind: cash, value: 20 }
        - { counterparty: C, kind: cash, value: 10 }
    expect: { type1_lgd: 180, type2_lgd: 0, simplified_lgd_applied: false }
    rows:
      exposures:
        - { single_name: G }
        - { single_name: G }
        - { single_name: G }
        - { single_name: C }
    findings: []

  - name: A parent may be listed under its own group
    origin: Art. 190(1)
    inputs:
      exposures:
        - { counterparty: G, kind: cash, value: 100, group: G }
        - { counterparty: B, kind: cash, value: 50, group: G }
    expect: { type1_lgd: 150 }
    findings: []

  - name: A counterparty in two groups is refused
    origin: Art. 190(1)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, group: North }
        - { counterparty: A, kind: cash, value: 50, group: South }
    refused: South

  - name: A counterparty both in a group and in none is refused
    origin: Art. 190(1)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, group: North }
        - { counterparty: A, kind: cash, value: 50 }
    refused: North

  - name: A group's namesake under another group is refused
    origin: Art. 190(1)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, group: G }
        - { counterparty: G, kind: cash, value: 50, group: H }
    refused: bears the name of one group

  - name: A row with no rating is kept
    origin: Art. 199(9)
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100 }] }
    expect: { type1_lgd: 100 }
    rows: { exposures: [{ pd: 4.2%, lgd: 100 }] }
    findings: []

  - name: Blank mitigation is 0, with a warning
    origin: "Art. 192(2) and (3c): 50% x 100, twice, and 90% x 100"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 100, encumbered: false }
        - { counterparty: B, kind: securitisation, value: 100 }
        - { counterparty: C, kind: derivative, value: 100 }
    expect: { type1_lgd: 190 }
    findings: [{ severity: warning, message: is blank and was taken as 0, count: 3 }]

  - name: Mitigation on cash is not used, with a warning
    origin: Art. 192(6)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, risk_mitigation: 40 }
        - { counterparty: B, kind: cash, value: 100, risk_mitigation: 0 }
    expect: { type1_lgd: 200 }
    findings: [{ severity: warning, message: risk_mitigation was not used, count: 1 }]

  - name: Collateral on cash is not deducted, with one warning
    origin: Art. 192(6)
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100, collateral: 40 }] }
    expect: { type1_lgd: 100 }
    findings: [{ severity: warning, message: Collateral is not recognised, count: 1 }]

  - name: A set-off on a type 2 row is not deducted, with a warning
    origin: Art. 192(1), in our reading
    inputs:
      exposures:
        - { counterparty: A, kind: default_fund, value: 100, set_off: 40 }
        - { counterparty: B, kind: cash, value: 100, set_off: 40 }
    expect: { type1_lgd: 100, type2_lgd: 100 }
    rows:
      exposures:
        - { type: type 2, pd: null }
        - { type: type 1, pd: 4.2% }
    findings: [{ severity: warning, message: set_off was not deducted, count: 1 }]

  - name: Unknown encumbrance counts as applying Art. 112a
    origin: "EIOPA Q&A 2284: 90% x 100"
    inputs: { exposures: [{ counterparty: A, kind: reinsurance, value: 100, risk_mitigation: 0 }] }
    expect: { type1_lgd: 90, simplified_lgd_applied: true }
    findings: [{ severity: warning, message: encumbered }]

  - name: An election that reaches no row is not counted as applied
    origin: "Art. 192(2): 90% x 100"
    inputs:
      exposures: [{ counterparty: A, kind: reinsurance, value: 100, risk_mitigation: 0, encumbered: true }]
      simplified_reinsurance_lgd: true
    expect: { type1_lgd: 90, simplified_lgd_applied: false }
    findings: []

  - name: A total effect is shared over every ceded row, negative and filled ones included
    origin: "Art. 107: the rows add up to 1,000, so A gets 400 x 60% and B 400 x 25%; Art. 192(2) halves each"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 600, encumbered: false }
        - { counterparty: B, kind: securitisation, value: 250 }
        - { counterparty: C, kind: reinsurance, value: 250, risk_mitigation: 20, encumbered: false }
        - { counterparty: D, kind: reinsurance, value: -100, encumbered: false }
        - { counterparty: E, kind: reinsurance, value: 0, encumbered: false }
        - { counterparty: F, kind: derivative, value: 100 }
      total_reinsurance_mitigation: 400
    expect: { type1_lgd: 730 }
    rows:
      exposures:
        - { allocated_mitigation: 240, lgd: 360 }
        - { allocated_mitigation: 100, lgd: 150 }
        - { allocated_mitigation: null, lgd: 130 }
        - { allocated_mitigation: null, lgd: 0 }
        - { allocated_mitigation: 0, lgd: 0 }
        - { allocated_mitigation: null, lgd: 90 }
    findings: [{ severity: warning, message: is blank and was taken as 0, count: 2 }]

  - name: A total effect cannot be shared over a sum of 0
    origin: Art. 107 divides by it
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 100, encumbered: false }
        - { counterparty: B, kind: reinsurance, value: -100, risk_mitigation: 0, encumbered: false }
      total_reinsurance_mitigation: 400
    refused: add up to 0 or less

  - name: A sum of 0 does no harm where no row needs it
    origin: "Art. 192(2): 50% x 100"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 100, encumbered: false, risk_mitigation: 0 }
        - { counterparty: B, kind: reinsurance, value: -100, risk_mitigation: 0, encumbered: false }
      total_reinsurance_mitigation: 400
    expect: { type1_lgd: 50 }
    findings: []

  - name: Deposits and commitments with 15 names each are counted apart, and stay type 1
    origin: "Art. 189(2)(c) and (d): 30 x 100"
    inputs: { exposures: cases/15-names-of-each-kind.csv }
    expect: { type1_lgd: 3000, type2_lgd: 0 }
    findings: []

  - name: A sixteenth cedant moves every deposit to type 2
    origin: "Art. 189(3)(d): 16 x 100, while the one commitment stays"
    inputs: { exposures: cases/16-cedants.csv }
    expect: { type1_lgd: 100, type2_lgd: 1600 }
    findings: [{ severity: note, message: too many single names, count: 16 }]

  - name: The election keeps 16 cedants in type 1
    origin: "Art. 189(4): 17 x 100"
    inputs: { exposures: cases/16-cedants.csv, elect_type1: true }
    expect: { type1_lgd: 1700, type2_lgd: 0 }
    findings: []

  - name: A sixteenth member moves every commitment to type 2
    origin: "Art. 189(3)(e): 16 x 100, while the one deposit stays"
    inputs: { exposures: cases/16-members.csv }
    expect: { type1_lgd: 100, type2_lgd: 1600 }
    findings: [{ severity: note, message: too many single names, count: 16 }]

  - name: Names are counted after grouping
    origin: "Art. 189(2)(c) and 190(1): 16 cedants make 15 names"
    inputs: { exposures: cases/16-cedants-in-15-names.csv }
    expect: { type1_lgd: 1600, type2_lgd: 0 }
    findings: []

  - name: An A++ before the mapping of 2024 gets a warning
    origin: Implementing Regulation (EU) 2024/1820, in force from 22 July 2024
    as_of: 2024-07-21
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, rating_am_best: A++ }
        - { counterparty: B, kind: cash, value: 50, rating_am_best: A+ }
        - { counterparty: C, kind: cash, value: 10, rating_am_best: A }
    expect: { type1_lgd: 160 }
    findings: [{ severity: warning, message: still step 1, count: 1 }]

  - name: From the first day of that mapping it gets none
    origin: Implementing Regulation (EU) 2024/1820, in force from 22 July 2024
    as_of: 2024-07-22
    inputs:
      exposures: [{ counterparty: A, kind: cash, value: 100, rating_am_best: A++ }]
    expect: { type1_lgd: 100 }
    findings: []
