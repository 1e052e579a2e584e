# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: exposure-list
as_of: 2026-12-31

cases:
  - name: A netting set is summed before the floor
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400 + 150) - 90% x (180 + 90)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 100, netting_set: N, collateral: 200,
            collateral_adjustment: 20, collateral_terms: title_transfer }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 50, netting_set: N, collateral: 100,
            collateral_terms: pledge_no_third_party }
    expect: { type1_lgd: 432 }
    rows:
      exposures:
        - { lgd: 432 }
        - { lgd: 0 }
    findings:
      - { code: several-effects-in-netting-set, severity: warning, amount: 150 }
      - { code: blank-collateral-adjustment, severity: warning, amount: 100 }

  - name: A margined set takes the market value of eligible collateral
    origin: "Art. 192(3b) and (3d): 90% x (1,000 - 400) - 50% x 90% x 200"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N, clearing: emir,
            collateral: 200,
            collateral_adjustment: 20, collateral_terms: title_transfer }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N, clearing: emir,
            collateral: 100,
            collateral_terms: ineligible }
    expect: { type1_lgd: 450 }
    findings: []

  - name: Without a netting set each contract has its own floor
    origin: "Art. 192(3c) and EIOPA Q&A 930: 90% x 1,000 + 0"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0 }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0 }
    expect: { type1_lgd: 900 }
    rows:
      exposures:
        - { lgd: 900 }
        - { lgd: 0 }
    findings: []

  - name: Two sets with one counterparty are not netted
    origin: "Art. 192(1): 90% x 1,000 + 0"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: M }
    expect: { type1_lgd: 900 }
    findings: []

  - name: Two counterparties of one group are not netted
    origin: "Art. 192(1): 90% x 1,000 + 0"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N, group: G }
        - { counterparty: B, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N, group: G }
    expect: { type1_lgd: 900 }
    findings: []

  - name: Reinsurance is not netted, with a warning
    origin: "Art. 192(1) and (2): 50% x 1,000 + 0"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, netting_set: N }
        - { counterparty: A, kind: reinsurance, value: -400, risk_mitigation: 0, encumbered: false, netting_set: N }
    expect: { type1_lgd: 500 }
    findings: [{ code: not-netted, severity: warning, count: 2 }]

  - name: Repos are type 2 and stand alone on 29 January 2027
    origin: "Art. 189(3) and 192(6), in our reading: 1,000 + 500"
    as_of: 2027-01-29
    inputs:
      exposures:
        - { counterparty: A, kind: repo, value: 1000, netting_set: N, collateral: 900,
            collateral_terms: title_transfer }
        - { counterparty: A, kind: repo, value: 500, netting_set: N, collateral: 560, collateral_terms: title_transfer }
    expect: { type1_lgd: 0, type2_lgd: 1500 }
    findings:
      - { code: repo-as-type2, severity: warning, count: 2 }
      - { code: not-netted, severity: warning, count: 2 }
      - { code: collateral-not-recognised, severity: warning, count: 2 }

  - name: Repos are netted from 30 January 2027
    origin: "Art. 192(3e) and (3f): 1,500 - 1,460"
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: repo, value: 1000, netting_set: N, collateral: 900,
            collateral_terms: title_transfer }
        - { counterparty: A, kind: repo, value: 500, netting_set: N, collateral: 560, collateral_terms: title_transfer }
    expect: { type1_lgd: 40, type2_lgd: 0 }
    findings: [{ code: blank-collateral-adjustment, severity: warning, amount: 1460 }]

  - name: A set whose rows differ in clearing is refused
    origin: "Art. 192(3d): a set is one contract"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N, clearing: emir }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N, clearing: none }
    refused: "'clearing' is 'none' here"

  - name: A set whose rows differ in the collateral factor is refused
    origin: "Art. 192(3d): a set is one contract"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N,
            full_collateral_factor: true }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N,
            full_collateral_factor: false }
    refused: "'full_collateral_factor' is 'false' here"

  - name: A set whose rows differ in PD is refused
    origin: "Art. 192(3d): a set is one contract"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N, cqs: 1 }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N, cqs: 2 }
    refused: "'pd' is '0.0005' here"

  - name: A set of a derivative and a repo is refused
    origin: Art. 192(3d) and (3f) have different formulas
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N }
        - { counterparty: A, kind: repo, value: 500, netting_set: N }
    refused: "'kind' is 'repo' here"

  - name: The rows of a set may differ in columns that derivatives do not use
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, risk_mitigation: 0, netting_set: N, nominal: 50000,
            encumbered: true }
        - { counterparty: A, kind: derivative, value: -400, risk_mitigation: 0, netting_set: N, nominal: 20000,
            encumbered: false }
    expect: { type1_lgd: 540 }
    findings: []

  - name: A set with no effect on any row gets a warning for each
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, netting_set: N }
        - { counterparty: A, kind: derivative, value: -400, cqs: 2, netting_set: N }
    expect: { type1_lgd: 540 }
    findings: [{ code: blank-mitigation, severity: warning, count: 2, amount: 1400 }]

  - name: A set with one effect and a 0 gets none
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400 + 100)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 100, netting_set: N }
        - { counterparty: A, kind: derivative, value: -400, cqs: 2, risk_mitigation: 0, netting_set: N }
    expect: { type1_lgd: 630 }
    findings: []

  - name: Effects on a set of repos are not used, and not added
    origin: "Art. 192(3e) and (3f): 1,000 + 500"
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: repo, value: 1000, risk_mitigation: 10, netting_set: N }
        - { counterparty: A, kind: repo, value: 500, risk_mitigation: 10, netting_set: N }
    expect: { type1_lgd: 1500 }
    findings: [{ code: mitigation-not-used, severity: warning, count: 2, amount: 20 }]
