# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: The sample in Lloyd's template is reproduced
    origin: >-
      Lloyd's Standard Formula Template, year-end 2020, sheet Counterparty Default, in GBP thousand, as copied in the
      GitHub project pdavidsonFIA/solvency2sf; to a relative 1e-12
    as_of: 2020-12-31
    inputs:
      exposures:
        - { counterparty: Reinsurer, kind: reinsurance, value: 3000, cqs: 0, encumbered: false }
        - { counterparty: First, kind: cash, value: 500, cqs: 0 }
        - { counterparty: Second, kind: cash, value: 500, cqs: 3 }
        - { counterparty: Third, kind: cash, value: 500, cqs: 6 }
      receivables:
        - { category: intermediary, overdue: true, gross: 200 }
        - { category: other, gross: 500 }
      loans: []
      total_reinsurance_mitigation: 636141.6777144844
      simplified_reinsurance_lgd: true
    expect:
      total_lgd: 290463.754971518
      sigma: 1301.0872994228514
      scr_type1: 3903.2618982685544
      scr_type2: 255
      scr: 4097.984397549942
    tolerance: { total_lgd: 0.00000029, sigma: 0.0000000013, scr_type1: 0.0000000039, scr: 0.000000004 }
    findings: []

  - name: Four names and two receivables
    origin: >-
      The variance is worked out in the case 'Four names, one of them free of risk' of type1. Art. 201: sigma is the
      root of 832.874208 + 504.300674, which is 1.83% of 2,000. Art. 200: type 1 is 3 x sigma = 109.702206. Art. 202:
      type 2 is 90% x 40 + 15% x 400 = 96. Art. 189(1): the SCR is the root of 109.702206^2 + 1.5 x 109.702206 x 96 +
      96^2. A name contributes its weight there x 103.560701, which is type 1 x (type 1 + 0.75 x type 2) / SCR
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2 }
        - { counterparty: B, kind: cash, value: 500, cqs: 2 }
        - { counterparty: C, kind: cash, value: 300, cqs: 3 }
        - { counterparty: D, kind: cash, value: 200, sector: public }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans: []
    expect: { scr: 192.477769, scr_type1: 109.702206, scr_type2: 96, diversification: 13.224437,
      type2_contribution: 88.917068 }
    rows:
      single_names:
        - { name: A, contribution: 54.114446 }
        - { name: B, contribution: 21.250412 }
        - { name: C, contribution: 28.195843 }
        - { name: D, contribution: 0 }
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      type2_contribution: 0.000001
      single_names.contribution: 0.000001
    findings: []

  - name: Where the charge is the total LGD, names contribute by LGD
    origin: >-
      A has a PD of 4.2%. Art. 201: sigma is the root of 15,681.890968 + 24,554.109032, which is 20.02% of 1,002. Art.
      200: type 1 is the total LGD = 1,002. Art. 202: type 2 is 90% x 40 + 15% x 400 = 96. Art. 189(1): the SCR is the
      root of 1,002^2 + 1.5 x 1,002 x 96 + 96^2. A and B share 1,002 x (1,002 + 0.75 x 96) / SCR as 1,000 to 2
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000 }
        - { counterparty: B, kind: cash, value: 2, sector: public }
      receivables:
        - { category: intermediary, overdue: true, gross: 40 }
        - { category: other, gross: 400 }
      loans: []
    expect: { scr: 1075.875457, scr_type1: 1002 }
    rows:
      single_names:
        - { name: A, contribution: 998.256808 }
        - { name: B, contribution: 1.996514 }
    tolerance: { scr: 0.000001, single_names.contribution: 0.000001 }
    findings: []

  - name: A total LGD of 2e14 works
    origin: >-
      The variance is worked out in the case of type1 with the same names. Art. 201: sigma is the root of
      15,337,652,352,812,964,364,858,088.58891 + 13,521,419,948,307,406,516,537,131.897872, which is 2.69% of
      200,000,000,000,000. Art. 200: type 1 is 3 x sigma = 16,116,192,190,157.181727. Art. 202: type 2 is
      90% x 1,000,000,000,000 + 15% x 10,000,000,000,000 = 2,400,000,000,000. Art. 189(1): the SCR is the root of
      16,116,192,190,157.181727^2 + 1.5 x 16,116,192,190,157.181727 x 2,400,000,000,000 + 2,400,000,000,000^2
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 120000000000000, cqs: 2 }
        - { counterparty: B, kind: cash, value: 80000000000000, cqs: 3 }
      receivables:
        - { category: intermediary, overdue: true, gross: 1000000000000 }
        - { category: other, gross: 10000000000000 }
      loans: []
    expect: { scr: 17986382143017.233029, total_lgd: 200000000000000, sigma: 5372064063385.727242 }
    rows:
      single_names:
        - { name: A, contribution: 5766339616138.204844 }
        - { name: B, contribution: 10286960839532.516087 }
    tolerance: { scr: 0.000001, sigma: 0.000001, single_names.contribution: 0.000001 }
    findings: []

  - name: So does a charge of 2e14
    origin: "Art. 200(3): one name at 4.2% loses its whole LGD"
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 200000000000000 }], receivables: [], loans: [] }
    expect: { scr: 200000000000000 }
    rows: { single_names: [{ contribution: 200000000000000 }] }
    findings: []

  - name: An election that is not available leaves the full charge, never 0
    origin: Art. 112b and 200(3)
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 1000 }], receivables: [], loans: [],
      simplified_type1: true }
    expect: { scr: 1000 }
    findings: [{ code: type1-election-not-available, severity: warning }]

  - name: Nothing at risk gives 0 throughout
    origin: Art. 199(8) and EIOPA Q&A 2530
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 1000, sector: public }], receivables: [], loans: [] }
    expect: { scr: 0, type2_contribution: 0, total_lgd: 1000 }
    rows: { single_names: [{ contribution: 0 }] }
    findings: []

  - name: An overdue policyholder takes 15%, not 90%
    origin: "Art. 202: 15% x 1,000"
    inputs: { receivables: [{ category: policyholder, overdue: true, gross: 1000 }] }
    expect: { scr: 150, lgd_overdue_intermediaries: 0, lgd_other_type2: 1000, type2_contribution: 150 }
    findings:
      - { code: no-exposures, severity: warning }
      - { code: no-loans, severity: warning }

  - name: Loans alone are enough
    origin: "Art. 192(4a) and 202, as amended: 100% x 36% x 100"
    as_of: 2027-01-30
    inputs: { loans: [{ value: 100, status: defaulted, recoveries: 80 }] }
    expect: { scr: 36, lgd_defaulted_loans: 36, lgd_other_type2: 0 }
    findings:
      - { code: no-exposures, severity: warning }
      - { code: no-receivables, severity: warning }

  - name: Exposures alone are enough, and a row with no rating is kept
    origin: Art. 199(9) and 200(3)
    inputs: { exposures: [{ counterparty: A, kind: cash, value: 1000 }] }
    expect: { scr: 1000 }
    findings:
      - { code: no-receivables, severity: warning }
      - { code: no-loans, severity: warning }

  - name: Each row names the paragraphs that decided it
    origin: "Art. 189(2), 192 and 199: 50% x (1,000 + 100), and 18% x 1,000"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 200, encumbered: false, rating_sp: AA,
            group: G }
        - { counterparty: B, kind: derivative, value: 1000, risk_mitigation: 0, clearing: client_segregated }
      receivables: []
      loans: []
    expect: { total_lgd: 730 }
    rows:
      exposures:
        - { single_name: G, type: type 1, type_rule: Art. 189(2)(a), pd: 0.01%, pd_rule: Art. 199(2), lgd: 550,
            lgd_rule: Art. 192(2) }
        - { single_name: B, type: type 1, type_rule: Art. 189(2)(f), pd: 0.002%, pd_rule: Art. 199(12), lgd: 180,
            lgd_rule: Art. 192(3) }
    findings: []

  - name: One LEI under two spellings of a name gets a warning
    origin: Art. 190(1); 100 + 50
    inputs:
      exposures:
        - { counterparty: Alpha, lei: EXAMPLE0000000000184, kind: cash, value: 100, cqs: 1 }
        - { counterparty: Alpha AG, lei: EXAMPLE0000000000184, kind: cash, value: 50, cqs: 1 }
      receivables: []
      loans: []
    expect: { total_lgd: 150 }
    findings: [{ code: lei-under-several-names, severity: warning }]
