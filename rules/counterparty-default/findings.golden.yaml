# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default
as_of: 2026-12-31

cases:
  - name: A solvency ratio with no sector makes an EU insurer, with a warning
    origin: "Art. 192(2) and 199(3): the LGD is 50% x 100,000,000, and 3 x the root of 0.01% x 99.99% of it is charged"
    inputs:
      exposures:
        - { counterparty: Atoll Re, kind: reinsurance, value: 100000000, risk_mitigation: 0, encumbered: false,
            solvency_ratio: 220% }
      receivables: []
      loans: []
    expect: { scr: 1499924.998125 }
    tolerance: 0.000001
    findings: [{ code: sector-assumed, severity: warning, amount: 50000000, names: [Atoll Re] }]

  - name: A ratio of 16,300% gets a warning
    origin: "Art. 192(2): 50% x 1,000"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, sector: insurer,
            solvency_ratio: 16300% }
      receivables: []
      loans: []
    expect: { total_lgd: 500 }
    findings: [{ code: implausible-solvency-ratio, severity: warning, amount: 500, names: [A] }]

  - name: A counterparty that is rated on one row only is named
    origin: >-
      Art. 199(1): the PD is (500,000 x 0.05% + 1,500,000 x 4.2%) / 2,000,000 = 3.1625%. Art. 200(2): 5 x the root of
      3.1625% x 96.8375% x 2,000,000^2
    inputs:
      exposures:
        - { counterparty: Alder Bank, kind: cash, value: 500000, rating_sp: A }
        - { counterparty: Alder Bank, kind: cash, value: 1500000 }
      receivables: []
      loans: []
    expect: { scr: 1749995.982138 }
    tolerance: 0.000001
    findings: [{ code: rated-on-some-rows, severity: warning, count: 1, amount: 1500000, names: [Alder Bank] }]

  - name: A guarantor's rating on one row needs no warning
    origin: "Art. 199(1) and (10): (600 x 0.01% + 400 x 0.5%) / 1,000"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 600, cqs: 1, guarantor: G }
        - { counterparty: A, kind: cash, value: 400, sector: bank }
      receivables: []
      loans: []
    expect: { total_lgd: 1000 }
    rows:
      single_names:
        - { name: A, pd: 0.206% }
    findings: []

  - name: A placeholder names no guarantor
    origin: "Art. 192(6): 600 + 400"
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 600, cqs: 1, guarantor: n/a }
        - { counterparty: A, kind: cash, value: 400, sector: bank }
      receivables: []
      loans: []
    expect: { total_lgd: 1000 }
    findings: [{ code: rated-on-some-rows, severity: warning, amount: 400 }]

  - name: Several effects in a netting set are added, with a warning
    origin: "Art. 192(3c) and (3d): 90% x (1,000 - 400 + 100 + 50)"
    inputs:
      exposures:
        - { counterparty: A, kind: derivative, value: 1000, cqs: 2, risk_mitigation: 100, netting_set: N }
        - { counterparty: A, kind: derivative, value: -400, cqs: 2, risk_mitigation: 50, netting_set: N }
      receivables: []
      loans: []
    expect: { total_lgd: 675 }
    findings: [{ code: several-effects-in-netting-set, severity: warning, count: 1, amount: 150, names: [A / N] }]

  - name: Blank recoveries are 0, with a warning
    origin: "Art. 192(4a) and 202: 100% x (100 + 200)"
    as_of: 2027-01-30
    inputs:
      exposures: []
      receivables: []
      loans:
        - { reference: L1, value: 100, status: defaulted }
        - { reference: L2, value: 200, status: forborne, recoveries: 0 }
    expect: { scr: 300 }
    findings: [{ code: blank-recoveries, severity: warning, count: 1, amount: 100, names: [L1] }]

  - name: A blank adjustment is 0, with a warning
    origin: "Art. 192(2) and 197(1): 50% x 1,000 - 50% x 400, twice"
    inputs:
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, cqs: 2,
            collateral: 400, collateral_terms: pledge }
        - { counterparty: B, kind: reinsurance, value: 1000, risk_mitigation: 0, encumbered: false, cqs: 2,
            collateral: 400, collateral_adjustment: 0, collateral_terms: pledge }
      receivables: []
      loans: []
    expect: { total_lgd: 600 }
    findings: [{ code: blank-collateral-adjustment, severity: warning, count: 1, amount: 400, names: [A] }]

  - name: A premium that is not yet due is charged, with a warning
    origin: "EIOPA Q&A 2403 and Art. 202: 15% x (1,000 + 200 + 50)"
    inputs:
      exposures: []
      receivables:
        - { debtor: Mill Lane, category: policyholder, due_date: 2027-01-01, gross: 1000 }
        - { debtor: Dock Road, category: policyholder, due_date: 2026-12-31, gross: 200 }
        - { debtor: Tax office, category: other, due_date: 2027-01-01, gross: 50 }
      loans: []
    expect: { scr: 187.5 }
    findings: [{ code: premium-not-yet-due, severity: warning, count: 1, amount: 1000, names: [Mill Lane] }]

  - name: The flag wins over the due date, with a warning
    origin: "Art. 202: 15% x 1,000, although 30 June lies before the reporting date"
    inputs:
      exposures: []
      receivables:
        - { debtor: Broker, category: intermediary, overdue: false, due_date: 2026-03-31, gross: 1000 }
      loans: []
    expect: { scr: 150 }
    findings: [{ code: overdue-against-due-date, severity: warning, amount: 1000, names: [Broker] }]

  - name: An LEI with wrong check digits, length or characters gets a warning
    origin: >-
      ISO 7064, mod 97-10: EXAMPLE0000000000184 and 98 leave 1, and one more in the last digit leaves 2. Art. 192(6):
      1,000 + 400 + 200 + 100
    inputs:
      exposures:
        - { counterparty: A, kind: cash, value: 1000, cqs: 2, lei: EXAMPLE0000000000184 }
        - { counterparty: B, kind: cash, value: 400, cqs: 2, lei: EXAMPLE0000000000185 }
        - { counterparty: C, kind: cash, value: 200, cqs: 2, lei: "98" }
        - { counterparty: D, kind: cash, value: 100, cqs: 2, lei: EXAMPLE-000000000184 }
      receivables: []
      loans: []
    expect: { total_lgd: 1700 }
    findings: [{ code: wrong-lei, severity: warning, count: 3, amount: 700, names: [B, C, D] }]

  - name: A net SCR above the gross one gets a warning
    origin: "Art. 202: 15% x 1,000"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 1000 }
      loans: []
      scr_net: 150.01
    expect: { scr: 150 }
    findings: [{ code: net-above-gross, severity: warning, amount: 0.01 }]

  - name: A net SCR that is the gross one exactly gets none
    origin: "Art. 202: 15% x 100.01"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100.01 }
      loans: []
      scr_net: 15.0015
    expect: { scr: 15.0015 }
    findings: []

  - name: A net SCR that is the gross one rounded to cents gets none
    origin: "Art. 202: 15% x 100.17"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100.17 }
      loans: []
      scr_net: 15.03
    expect: { scr: 15.0255 }
    findings: []

  - name: A net SCR that is the gross one rounded to whole units gets none
    origin: "Art. 202: 15% x 104"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 104 }
      loans: []
      scr_net: 16
    expect: { scr: 15.6 }
    findings: []

  - name: A net SCR a cent above the rounded gross one gets a warning
    origin: "Art. 202: 15% x 100.4"
    inputs:
      exposures: []
      receivables:
        - { category: other, gross: 100.4 }
      loans: []
      scr_net: 15.07
    expect: { scr: 15.06 }
    findings: [{ code: net-above-gross, severity: warning }]

  - name: Type 2 mortgage losses above all such losses get a warning
    origin: "Art. 191(13): they are a part of them"
    inputs:
      exposures: []
      receivables: []
      loans: []
      type2_mortgage_losses: 11
      all_mortgage_losses: 7
    expect: { scr: 0 }
    findings: [{ code: mortgage-losses-above-total, severity: warning, amount: 4 }]

  - name: Equal mortgage losses get none
    origin: "Art. 191(13): every mortgage loan may be type 2"
    inputs:
      exposures: []
      receivables: []
      loans: []
      type2_mortgage_losses: 7
      all_mortgage_losses: 7
    expect: { scr: 0 }
    findings: []

  - name: Type 2 mortgage losses alone get none
    origin: "Art. 191(13): there is nothing to compare them with"
    inputs:
      exposures: []
      receivables: []
      loans: []
      type2_mortgage_losses: 7
    expect: { scr: 0 }
    findings: []

  - name: A finding shows the reference of a row
    origin: "Art. 192(6): a negative value and a credit balance have no LGD"
    inputs:
      exposures:
        - { counterparty: A, reference: Account 7, kind: cash, value: -100, cqs: 2 }
      receivables:
        - { debtor: Broker, reference: Invoice 12, category: other, gross: -300 }
      loans: []
    expect: { scr: 0 }
    findings:
      - { code: credit-balance, severity: warning, amount: 300, names: [Broker / Invoice 12] }
      - { code: negative-value, severity: warning, amount: 100, names: [A / Account 7] }
