# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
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
    findings: [{ code: blank-mitigation, severity: warning, count: 3 }]

  - name: Mitigation on cash is not used, with a warning
    origin: Art. 192(6)
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, risk_mitigation: 40 }
        - { counterparty: B, kind: cash, value: 100, risk_mitigation: 0 }
    expect: { type1_lgd: 200 }
    findings: [{ code: mitigation-not-used, severity: warning, count: 1 }]

  - name: Collateral on cash is not deducted, with one warning
    origin: Art. 192(6)
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 100, collateral: 40 }] }
    expect: { type1_lgd: 100 }
    findings: [{ code: collateral-not-recognised, severity: warning, count: 1 }]

  - name: A set-off is deducted here from a type 2 row only
    origin: "Art. 192(1): 100 - 40. That of type 1 is deducted later, from the single name"
    inputs:
      exposures:
        - { counterparty: A, kind: default_fund, value: 100, set_off: 40 }
        - { counterparty: B, kind: cash, value: 100, set_off: 40 }
    expect: { type1_lgd: 100, type2_lgd: 60 }
    rows:
      exposures:
        - { type: type 2, pd: null }
        - { type: type 1, pd: 4.2% }
    findings: []

  - name: Unknown encumbrance counts as applying Art. 112a
    origin: "EIOPA Q&A 2284: 90% x 100"
    inputs: { exposures: [{ counterparty: A, kind: reinsurance, value: 100, risk_mitigation: 0 }] }
    expect: { type1_lgd: 90, simplified_lgd_applied: true }
    findings: [{ code: encumbrance-unknown, severity: warning }]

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
    findings: [{ code: blank-mitigation, severity: warning, count: 2 }]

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
    findings: [{ code: too-many-names, severity: note, count: 16 }]

  - name: The election keeps 16 cedants in type 1
    origin: "Art. 189(4): 17 x 100"
    inputs: { exposures: cases/16-cedants.csv, elect_type1: true }
    expect: { type1_lgd: 1700, type2_lgd: 0 }
    findings: []

  - name: A sixteenth member moves every commitment to type 2
    origin: "Art. 189(3)(e): 16 x 100, while the one deposit stays"
    inputs: { exposures: cases/16-members.csv }
    expect: { type1_lgd: 100, type2_lgd: 1600 }
    findings: [{ code: too-many-names, severity: note, count: 16 }]

  - name: Names are counted after grouping
    origin: "Art. 189(2)(c) and 190(1): 16 cedants make 15 names"
    inputs: { exposures: cases/16-cedants-in-15-names.csv }
    expect: { type1_lgd: 1600, type2_lgd: 0 }
    findings: []

  - name: Before the mapping of 2024, a step 0 for A++ gets a warning
    origin: "Implementing Regulation (EU) 2016/1800, until 21 July 2024; Art. 4(4) for the second best rating"
    as_of: 2024-07-21
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, rating_am_best: A++, cqs: 0 }
        - { counterparty: B, kind: cash, value: 50, rating_am_best: A++ }
        - { counterparty: C, kind: cash, value: 10, rating_am_best: aaa }
        - { counterparty: D, kind: cash, value: 5, rating_am_best: A++, rating_sp: AAA, rating_fitch: AAA }
        - { counterparty: E, kind: cash, value: 1, rating_am_best: A++, rating_sp: AAA, cqs: 0 }
    expect: { type1_lgd: 166 }
    rows:
      exposures:
        - { pd: 0.002% }
        - { pd: 0.01% }
        - { pd: 0.002% }
        - { pd: 0.002% }
        - { pd: 0.002% }
    findings:
      - { code: earlier-rating-mapping, severity: warning, count: 2, amount: 101 }
      - { code: step-against-ratings, severity: warning, count: 2, amount: 101 }

  - name: From the first day of that mapping it gets none
    origin: Implementing Regulation (EU) 2024/1820, in force from 22 July 2024
    as_of: 2024-07-22
    inputs:
      exposures: [{ counterparty: A, kind: cash, value: 100, rating_am_best: A++ }]
    expect: { type1_lgd: 100 }
    findings: []

  - name: Collateral that is not risk-adjusted needs no adjustment
    origin: >-
      Art. 192(3) to (3b): 18% x (1,000 - 100), 16% x (1,000 - 100) and 90% x (1,000 - 100). Art. 112: 50% x (1,000 -
      85% x 200). Art. 197(3): 50% x 1,000
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 0, clearing: client_segregated,
            collateral: 200, collateral_terms: title_transfer }
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 0, clearing: client_partial,
            collateral: 200, collateral_terms: title_transfer }
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 0, clearing: emir, collateral: 200,
            collateral_terms: title_transfer }
        - { counterparty: B, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, collateral: 200,
            collateral_terms: pledge }
        - { counterparty: C, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, collateral: 200,
            collateral_terms: ineligible }
      simplified_collateral: true
    expect: { type1_lgd: 2031 }
    findings: []

  - name: An unmargined derivative needs one
    origin: "Art. 192(3c): 90% x (1,000 - 200)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 0, collateral: 200,
            collateral_terms: title_transfer }
    expect: { type1_lgd: 720 }
    findings: [{ code: blank-collateral-adjustment, severity: warning, amount: 200 }]

  - name: A type 2 row needs no rating
    origin: "Art. 199 covers type 1 only"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, cqs: 2 }
        - { counterparty: A, kind: default_fund, value: 50 }
    expect: { type1_lgd: 100, type2_lgd: 50 }
    findings: []

  - name: Only the unrated type 1 rows are at stake
    origin: "Art. 199 covers type 1 only"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, cqs: 2 }
        - { counterparty: A, kind: cash, value: 20 }
        - { counterparty: A, kind: default_fund, value: 50 }
    expect: { type1_lgd: 120 }
    findings: [{ code: rated-on-some-rows, severity: warning, amount: 20 }]
