# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: Set-off lowers an overdue receivable
    origin: "Art. 192(1) and 202: 90% x (1,000,000 - 600,000)"
    inputs:
      exposures: []
      receivables:
        - { category: intermediary, overdue: true, gross: 1000000, set_off: 600000 }
      loans: []
    expect: { scr: 360000, lgd_overdue_intermediaries: 400000 }
    findings: []

  - name: Set-off on a type 2 row lowers that row alone
    origin: "Art. 192(1) and 202: 15% x (1,000 - 400 + 0). The cash keeps its 500"
    inputs:
      exposures:
        - { counterparty: A, kind: default_fund, value: 1000, set_off: 400 }
        - { counterparty: A, kind: default_fund, value: 100, set_off: 300 }
        - { counterparty: A, kind: cash, value: 500 }
      receivables: []
      loans: []
    expect: { scr_type2: 90, total_lgd: 500 }
    rows:
      exposures:
        - { lgd: 600 }
        - { lgd: 0 }
        - { lgd: 500 }
    findings: []

  - name: Set-off on a type 1 row lowers its single name
    origin: "Art. 192(1): 100 + 500 - 300"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 100, set_off: 300 }
        - { counterparty: A, kind: cash, value: 500 }
      receivables: []
      loans: []
    expect: { total_lgd: 300 }
    rows:
      exposures:
        - { lgd: 100 }
        - { lgd: 500 }
    findings: []

  - name: Elected repos are type 1, netted and net of collateral
    origin: "Guideline 8 with the formula of Art. 192(3e): 1,000 + 500 - (900 - 20) - 560"
    inputs:
      exposures:
        - { counterparty: A, kind: repo, value: 1000, cqs: 2, netting_set: N, collateral: 900,
            collateral_adjustment: 20, collateral_terms: title_transfer }
        - { counterparty: A, kind: repo, value: 500, cqs: 2, netting_set: N, collateral: 560, collateral_adjustment: 0,
            collateral_terms: title_transfer }
      receivables: []
      loans: []
      elect_repos_type1: true
    expect: { total_lgd: 60, scr_type2: 0 }
    rows:
      exposures:
        - { type: type 1, type_rule: "EIOPA-BoS-14/174, Guideline 8", pd: 0.05%, lgd: 60, lgd_rule: Art. 192(3e) }
        - { lgd: 0 }
    findings: []

  - name: From 2027 the election of repos changes nothing
    origin: "Art. 189(2)(g) and 192(3e): no collateral is deducted from 1,000"
    as_of: 2027-01-30
    inputs:
      exposures:
        - { counterparty: A, kind: repo, value: 1000, cqs: 2 }
      receivables: []
      loans: []
      elect_repos_type1: true
    expect: { total_lgd: 1000 }
    rows:
      exposures:
        - { type_rule: Art. 189(2)(g) }
    findings: [{ code: repo-election-not-needed, severity: note }]

  - name: In euro, a mortgage above the limit is left out
    origin: "Art. 191(4), 192(4) and 202: only the first loan stays, 15% x (500,000 - 80% x 400,000)"
    inputs:
      exposures: []
      receivables: []
      loans:
        - { reference: L1, value: 500000, property_value: 400000, property_adjustment: 0, currency: EUR }
        - { reference: L2, value: 600000, borrower_total: 1100000, property_value: 400000, property_adjustment: 0,
            currency: EUR }
    expect: { scr: 27000 }
    rows:
      loans:
        - { treatment: mortgage, lgd: 180000 }
        - { treatment: above the limit, lgd: 0, lgd_rule: Art. 191(4) }
    findings: [{ code: mortgage-above-limit, severity: warning, count: 1, amount: 600000, names: [L2] }]

  - name: A loan that is left out names the paragraph
    origin: "Art. 191(4): 1,000,001 is above the limit. Art. 189(3): a loan with no property bears spread risk"
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 1000001, property_value: 400000, currency: EUR }
        - { value: 100, currency: EUR }
    expect: { scr: 0 }
    rows:
      loans:
        - { treatment: above the limit, lgd_rule: Art. 191(4) }
        - { treatment: spread risk, lgd_rule: Art. 189(3) }
    findings: [{ code: mortgage-above-limit, severity: warning }, { code: loan-in-spread-risk, severity: warning }]

  - name: From 2027 the limit is 1,350,000
    origin: "Art. 191(4) as amended, 192(4) and 202: only the first loan stays, 15% x (1,350,000 - 80% x 1,000,000)"
    as_of: 2027-01-30
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 1350000, property_value: 1000000, property_adjustment: 0, currency: EUR }
        - { value: 1350001, property_value: 1000000, property_adjustment: 0, currency: EUR }
        - { value: 100, currency: EUR }
    expect: { scr: 82500 }
    rows:
      loans:
        - { treatment: mortgage, lgd_rule: Art. 192(4) }
        - { treatment: above the limit, lgd_rule: Art. 191(4) }
        - { treatment: spread risk, lgd_rule: Art. 189(3) }
    findings: [{ code: mortgage-above-limit, severity: warning }, { code: loan-in-spread-risk, severity: warning }]

  - name: The euro sign is the euro
    origin: "Art. 191(4): 2,000,000 euro is above the limit"
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 2000000, property_value: 1000000, property_adjustment: 0, currency: € }
    expect: { scr: 0 }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: So is the word Euro
    origin: "Art. 191(4): 2,000,000 euro is above the limit"
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 2000000, property_value: 1000000, property_adjustment: 0, currency: Euro }
    expect: { scr: 0 }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: A loan with no currency has that of the exposures
    origin: "Art. 191(4): 2,000,000 euro is above the limit, and the other row is 0"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 0 }
        - { counterparty: A, kind: cash, value: 0, currency: EUR }
      receivables: []
      loans:
        - { value: 2000000, property_value: 1000000, property_adjustment: 0 }
    expect: { scr: 0 }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: A loan with no currency has that of the receivables
    origin: "Art. 191(4): 2,000,000 euro is above the limit, and the other row is 0"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 0 }
        - { category: other, gross: 0, currency: EUR }
      loans:
        - { value: 2000000, property_value: 1000000, property_adjustment: 0 }
    expect: { scr: 0 }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: The limit is converted at the euro rate
    origin: >-
      Art. 191(4): the limit is 11 x 1,000,000, so only the first loan stays, 15% x (11,000,000 - 80% x 10,000,000)
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 11000000, property_value: 10000000, property_adjustment: 0, currency: SEK }
        - { value: 11000001, property_value: 10000000, property_adjustment: 0, currency: SEK }
      euro_rate: 11
    expect: { scr: 450000 }
    findings: [{ code: mortgage-above-limit, severity: warning, count: 1 }]

  - name: With no euro rate a large mortgage stays, with a warning
    origin: "Art. 192(4) and 202: 15% x (2,000,000 - 80% x 1,000,000)"
    inputs:
      exposures: []
      receivables: []
      loans:
        - { value: 2000000, property_value: 1000000, property_adjustment: 0, currency: SEK }
    expect: { scr: 180000 }
    findings: [{ code: mortgage-limit-unknown, severity: warning, amount: 2000000 }]

  - name: A euro rate other than 1 for euro is refused
    origin: "One euro is one euro"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100, currency: EUR }
      loans: []
      euro_rate: 11
    refused: euro_rate is not 1

  - name: So is one where the currency is written as a sign
    origin: "One euro is one euro"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100, currency: € }
      loans: []
      euro_rate: 11
    refused: euro_rate is not 1

  - name: So is one where the currency is written as a word
    origin: "One euro is one euro"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100, currency: Euro }
      loans: []
      euro_rate: 11
    refused: euro_rate is not 1

  - name: A euro rate of 1 for euro is accepted
    origin: "Art. 202: 15% x 100"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100, currency: EUR }
      loans: []
      euro_rate: 1
    expect: { scr: 15 }
    findings: []

  - name: A++ is step 1 on 21 July 2024
    origin: "Implementing Regulation 2016/1800 and Art. 199(2): 3 x the root of 0.01% x 99.99% x 1,000,000^2"
    as_of: 2024-07-21
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000000, rating_am_best: A++ }
      receivables: []
      loans: []
    expect: { scr: 29998.499962 }
    tolerance: 0.000001
    findings: []

  - name: A++ is step 0 from 22 July 2024
    origin: "Implementing Regulation 2024/1820 and Art. 199(2): 3 x the root of 0.002% x 99.998% x 1,000,000^2"
    as_of: 2024-07-22
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000000, rating_am_best: A++ }
      receivables: []
      loans: []
    expect: { scr: 13416.2737 }
    tolerance: 0.000001
    findings: []

  - name: A counterparty that bears a group's name belongs to it
    origin: "Art. 190(1) and 199(1): one name of 300 + 100, with a PD of (300 x 0.05% + 100 x 0.01%) / 400"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 300, cqs: 2, group: G }
        - { counterparty: G, kind: cash, value: 100, cqs: 1 }
      receivables: []
      loans: []
    rows:
      single_names:
        - { name: G, lgd: 400, pd: 0.04% }
    findings: []

  - name: A group of 0 joins no names
    origin: >-
      Art. 190(1) and 201. K and k are as in the cases of type1: 3 x the root of K(a, a) x 3,000,000^2 +
      k(a) x 3 x 1,000,000^2
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000000, cqs: 2, group: "0" }
        - { counterparty: B, kind: cash, value: 1000000, cqs: 2, group: "0" }
        - { counterparty: C, kind: cash, value: 1000000, cqs: 2, group: "0" }
      receivables: []
      loans: []
    expect: { scr: 155835.204534 }
    rows:
      single_names:
        - { name: A }
        - { name: B }
        - { name: C }
    tolerance: 0.000001
    findings: []

  - name: Nor does a placeholder in any language
    origin: "Art. 190(1): none of these names a group, so A is listed under none"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 10, cqs: 2, group: N/A }
        - { counterparty: B, kind: cash, value: 10, cqs: 2, group: None }
        - { counterparty: C, kind: cash, value: 10, cqs: 2, group: KEINE }
        - { counterparty: D, kind: cash, value: 10, cqs: 2, group: néant }
        - { counterparty: E, kind: cash, value: 10, cqs: 2, group: n.v.t. }
        - { counterparty: F, kind: cash, value: 10, cqs: 2, group: "-" }
        - { counterparty: A, kind: cash, value: 10, cqs: 2 }
      receivables: []
      loans: []
    expect: { total_lgd: 70 }
    rows:
      single_names:
        - { name: A }
        - { name: B }
        - { name: C }
        - { name: D }
        - { name: E }
        - { name: F }
    findings: []

  - name: A placeholder is no netting set
    origin: "Art. 192(3c), with a floor for each contract: 90% x 1,000 + 0"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 0, netting_set: none }
        - { counterparty: A, kind: derivative, value: -400, cqs: 2, risk_mitigation: 0, netting_set: none }
      receivables: []
      loans: []
    expect: { total_lgd: 900 }
    findings: []

  - name: The effect of a netting set may stand on one row
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400 + 150)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, netting_set: N }
        - { counterparty: A, kind: derivative, value: -400, cqs: 2, risk_mitigation: 150, netting_set: N }
      receivables: []
      loans: []
    expect: { total_lgd: 675 }
    findings: []

  - name: A due date at the end of the calendar is not overdue
    origin: "Art. 202: 15% x 1,000"
    inputs:
      exposures: []
      receivables:
        - { category: intermediary, due_date: 9999-12-31, gross: 1000 }
      loans: []
    expect: { scr: 150 }
    findings: [{ code: premium-not-yet-due, severity: warning }]

  - name: Complete data of every kind gives no finding
    origin: >-
      Art. 192: 50% x (1,000 + 100) - 50% x 450, 90% x (600 + 50) - 45% x 200, 700 and 900 - 10. Art. 202: 90% x 100 +
      15% x (200 + 300 - 80% x 250)
    inputs:
      exposures:
        - { counterparty: A, lei: EXAMPLE0000000000184, kind: reinsurance, value: 1000, risk_mitigation: 200,
            encumbered: false, sector: insurer, solvency_ratio: 180%, collateral: 500, collateral_adjustment: 50,
            collateral_terms: pledge }
        - { counterparty: B, kind: derivative, value: 600, risk_mitigation: 100, rating_sp: A, clearing: emir,
            collateral: 200, collateral_terms: title_transfer }
        - { counterparty: B, kind: cash, value: 700, rating_sp: A }
        - { counterparty: C, kind: commitment_given, value: 10, nominal: 900, cqs: 3 }
      receivables:
        - { category: intermediary, overdue: true, due_date: 2026-06-30, gross: 100 }
        - { category: policyholder, due_date: 2026-12-31, gross: 200 }
      loans:
        - { value: 300, property_value: 330, property_adjustment: 80 }
    expect: { total_lgd: 2410, scr_type2: 135 }
    findings: []
