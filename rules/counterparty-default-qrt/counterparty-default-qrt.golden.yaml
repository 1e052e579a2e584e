# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default-qrt
as_of: 2026-12-31

cases:
  - name: The example, from its instance to the SCR
    origin: >-
      Separate arithmetic by Art. 192 and 199 to 202. The LGDs are 8,500,000, 1,500,000, 2,000,000, 90% x (1,200,000 +
      400,000), 50% x 23,400,000, 50% x 13,700,000 - 50% x 2,800,000, and 50% x 9,000,000. Type 2 is 90% x 400,000 +
      15% x 5,200,000
    inputs:
      asset_positions: example/filing.xbrl
      assets: example/filing.xbrl
      derivative_positions: example/filing.xbrl
      derivatives: example/filing.xbrl
      reinsurer_shares: example/filing.xbrl
      reinsurers: example/filing.xbrl
      balance_sheet: example/filing.xbrl
      filed_charges: example/filing.xbrl
      counterparties: example/counterparties.csv
      overdue_intermediaries: 400000
      loans: []
    expect: { scr: 2263983.29, scr_type1: 1279723.71, scr_type2: 1140000, total_lgd: 35090000, filed_scr: 2264000 }
    tolerance: 0.005
    rows:
      filed_against_ours:
        - { row: R0100, item: Type 1, filed: 1280000, ours: 1279723.71, difference: -276.29 }
        - { row: R0300, item: Type 2, filed: 1140000, ours: 1140000, difference: 0 }
        - { row: R0400, item: Total, filed: 2264000, ours: 2263983.29, difference: -16.71 }
    findings: [{ code: deposits-outside-module, amount: 4000000 }]

  - name: The CIC decides what a position in an asset becomes
    origin: "Art. 189(2)(b) and (c): 72 is cash at bank and 75 a deposit with a cedant, so the LGD is 1 + 2"
    inputs:
      asset_positions:
        - { asset: "72", value: 1 }
        - { asset: "75", value: 2 }
        - { asset: "71", value: 4 }
        - { asset: "73", value: 8 }
        - { asset: "74", value: 16 }
        - { asset: "79", value: 32 }
        - { asset: "41", value: 64 }
        - { asset: "84", value: 128 }
        - { asset: "09", value: 256 }
        - { asset: "11", value: 256 }
        - { asset: "21", value: 256 }
        - { asset: "31", value: 256 }
        - { asset: "51", value: 256 }
        - { asset: "61", value: 256 }
        - { asset: "91", value: 256 }
      assets:
        - { asset: "72", issuer: A, cic: XT72 }
        - { asset: "75", issuer: B, cic: XT75 }
        - { asset: "71", cic: XT71 }
        - { asset: "73", cic: XT73 }
        - { asset: "74", cic: XT74 }
        - { asset: "79", cic: XT79 }
        - { asset: "41", cic: LU41 }
        - { asset: "84", cic: XT84 }
        - { asset: "09", cic: XT09 }
        - { asset: "11", cic: FR11 }
        - { asset: "21", cic: DE21 }
        - { asset: "31", cic: DE31 }
        - { asset: "51", cic: XL51 }
        - { asset: "61", cic: XL61 }
        - { asset: "91", cic: XT91 }
    expect: { total_lgd: 3, filed_scr: null }
    rows:
      exposures:
        - { counterparty: A, kind: cash, value: 1, sector: bank, pd: 0.5% }
        - { counterparty: B, kind: cedant_deposit, value: 2, sector: null, pd: 4.2% }
      ties: []
    findings:
      - { code: deposits-outside-module, severity: note, amount: 28 }
      - { code: other-deposits, severity: warning, amount: 32 }
      - { code: funds-not-looked-through, severity: note, amount: 64 }
      - { code: mortgages-left-out, severity: note, amount: 128 }
      - { code: no-counterparties }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: Each step has its number, and one that an unrated asset was given is no rating
    origin: The list of C0340, and Art. 199(2)
    inputs:
      asset_positions: [
        { asset: a, value: 1 }, { asset: b, value: 1 }, { asset: c, value: 1 }, { asset: d, value: 1 },
        { asset: e, value: 1 }, { asset: f, value: 1 }, { asset: g, value: 1 }, { asset: h, value: 1 },
        { asset: i, value: 1 }, { asset: j, value: 1 } ]
      assets:
        - { asset: a, issuer: A, cic: XT72, step: s2c_BR:x22 }
        - { asset: b, issuer: B, cic: XT72, step: "1" }
        - { asset: c, issuer: C, cic: XT72, step: 2 - Credit quality step 2 }
        - { asset: d, issuer: D, cic: XT72, step: Credit quality step 3 }
        - { asset: e, issuer: E, cic: XT72, step: s2c_BR:x26 }
        - { asset: f, issuer: F, cic: XT72, step: s2c_BR:x27 }
        - { asset: g, issuer: G, cic: XT72, step: s2c_BR:x28 }
        - { asset: h, issuer: H, cic: XT72, step: "9" }
        - { asset: i, issuer: I, cic: XT72, step: Credit quality step 2 due to Article 176a }
        - { asset: j, issuer: J, cic: XT72, step: 3b }
    rows:
      exposures: [
        { cqs: 0 }, { cqs: 1 }, { cqs: 2 }, { cqs: 3 }, { cqs: 4 }, { cqs: 5 }, { cqs: 6 }, { cqs: null },
        { cqs: null }, { cqs: null } ]

  - name: A step that is not in its list is refused
    origin: The list of C0340
    inputs:
      asset_positions: []
      assets: [{ asset: a, step: 1 - Credit quality step 2 }]
    refused: holds '1 - Credit quality step 2'

  - name: Unit-linked positions are included, with a note
    origin: "Art. 192(3c) and (6): 100 + 200 + 90% x (10 + 20)"
    inputs:
      asset_positions: [{ asset: a, value: 100, unit_linked: "2" }, { asset: a, value: 200, unit_linked: "1" }]
      assets: [{ asset: a, issuer: A, cic: XT72 }]
      derivative_positions: [{ derivative: d, value: 10 }, { derivative: d, value: 20, unit_linked: s2c_LB:x119 }]
      derivatives: [{ derivative: d, counterparty: A, cic: XTF1 }]
    expect: { total_lgd: 327 }
    findings:
      - { code: unit-linked-included, severity: note, amount: 220 }
      - { code: credit-derivative, severity: warning, amount: 30 }
      - { code: near-the-jump }
      - { code: blank-mitigation }
      - { code: no-counterparties }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: Unit-linked positions can be left out
    origin: "Art. 192(3c) and (6): 100 + 90% x 10"
    inputs:
      asset_positions: [{ asset: a, value: 100, unit_linked: "2" }, { asset: a, value: 200, unit_linked: "1" }]
      assets: [{ asset: a, issuer: A, cic: XT72 }]
      derivative_positions: [{ derivative: d, value: 10 }, { derivative: d, value: 20, unit_linked: "1" }]
      derivatives: [{ derivative: d, counterparty: A }]
      exclude_unit_linked: true
    expect: { total_lgd: 109 }

  - name: Each position takes the details with its own ID
    origin: The rows of the inputs
    inputs:
      asset_positions: [{ asset: a, value: 1 }, { asset: b, value: 2 }]
      assets:
        - { asset: b, issuer: B, issuer_code: SC/B, group: H, group_code: LEI/H, cic: XT72, step: "2" }
        - { asset: a, issuer: A, issuer_code: SC/A, group: G, group_code: LEI/G, cic: XT72, step: "1" }
      derivative_positions: [{ derivative: c, value: 3 }, { derivative: d, value: -4 }]
      derivatives:
        - { derivative: d, counterparty: D, counterparty_code: SC/D, group: J, group_code: LEI/J, step: "4", cic: XTD1 }
        - { derivative: c, counterparty: C, counterparty_code: SC/C, group: I, group_code: LEI/I, step: "3", cic: XTE1 }
    rows:
      exposures:
        - { counterparty: A, group: G, lei: G, kind: cash, value: 1, cqs: 1, reference: a }
        - { counterparty: B, group: H, lei: H, kind: cash, value: 2, cqs: 2, reference: b }
        - { counterparty: C, group: I, lei: I, kind: derivative, value: 3, cqs: 3, reference: c }
        - { counterparty: D, group: J, lei: J, kind: derivative, value: -4, cqs: 4, reference: d }

  - name: A reinsurer is one exposure over all its lines
    origin: >-
      Art. 112a: 90% x (1,000 + 500 + 30 - 10 + 50% x 200), 90% x 70 and 90% x (5 + 50% x 0). The collateral is
      100 + 40, without the guarantee
    inputs:
      reinsurer_shares:
        - { reinsurer: SC/1, recoverables: 1000, net_receivables: 30, pledged: 100, guarantees: 7 }
        - { reinsurer: None, recoverables: 70 }
        - { reinsurer: SC/1, recoverables: 500, net_receivables: -10, cash_deposits: 40 }
        - { reinsurer: SC/3, net_receivables: 5 }
      reinsurers:
        - { reinsurer: SC/1, name: A, type: External reinsurer, step: "1", risk_mitigation: 200 }
        - { reinsurer: None, name: B, type: 9 - Pool entity (with several insurers), step: "2" }
        - { reinsurer: SC/3, name: C, type: s2c_SE:x101, risk_mitigation: 0 }
        - { reinsurer: SC/4, name: D, risk_mitigation: 9 }
        - { reinsurer: SC/5, name: E }
    expect: { total_lgd: 1525.5 }
    rows:
      positions: [{ code: SC/1 }, { code: null }, { code: SC/3 }]
      exposures:
        - { counterparty: A, kind: reinsurance, value: 1520, collateral: 140, risk_mitigation: 200, cqs: 1 }
        - { counterparty: B, kind: reinsurance, value: 70, collateral: 0, risk_mitigation: null, cqs: 2 }
        - { counterparty: C, kind: reinsurance, value: 5, cqs: null }
    findings:
      - { code: guarantees-not-deducted, severity: note, count: 1, amount: 7 }
      - { code: reinsurer-is-pool, severity: warning, count: 2, amount: 75 }
      - { code: reinsurer-without-share, severity: warning, names: { SC/4 / D: 9 } }
      - { code: blank-recoverables, severity: warning, names: [SC/3] }
      - { code: blank-mitigation }
      - { code: blank-collateral-terms }
      - { code: encumbrance-unknown }
      - { code: no-counterparties }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: A position with no details, or with no valid CIC, is an error
    origin: "Art. 112a and 192(3c): the assets are left out, so the LGD is 90% x (8 + 16)"
    inputs:
      asset_positions:
        - { asset: a, value: 1 }
        - { asset: blank, value: 2 }
        - { asset: short, value: 32 }
        - { asset: long, value: 64 }
        - { asset: swap, value: 128 }
      assets: [{ asset: blank }, { asset: short, cic: XT7 }, { asset: long, cic: XT721 }, { asset: swap, cic: XTD1 }]
      derivative_positions: [{ derivative: d, value: 8 }]
      derivatives: [{ derivative: e }]
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 16 }]
      reinsurers: [{ reinsurer: SC/2 }]
    expect: { total_lgd: 21.6 }
    rows:
      single_names: [{ name: d }, { name: SC/1 }]
    findings:
      - { code: asset-without-details, severity: error, names: { a: 1 } }
      - { code: asset-without-cic, severity: error, amount: 226 }
      - { code: derivative-without-details, severity: error, names: { d: 8 } }
      - { code: reinsurer-without-details, severity: error, names: { SC/1: 16 } }
      - { code: no-counterparty, severity: warning, names: { d: 8 } }
      - { code: blank-mitigation }
      - { code: encumbrance-unknown }
      - { code: no-counterparties }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: Two rows of details that differ are refused
    origin: One ID has one row of details
    inputs:
      asset_positions: [{ asset: a, value: 1 }]
      assets: [{ asset: a, cic: XT72 }, { asset: a, cic: XT73 }]
    refused: these rows must agree

  - name: Details alone are refused
    origin: There is no amount to compute with
    inputs: { assets: [{ asset: a }] }
    refused: No table with amounts is given

  - name: Loans alone go to the module
    origin: An empty list has no charge
    inputs: { loans: [] }
    expect: { scr: 0 }
    findings: [{ code: no-exposures }, { code: no-receivables }, { code: nothing-tied }]

  - name: Receivables alone go to the module
    origin: "Art. 202: 15% x 100"
    inputs: { receivables: [{ category: other, gross: 100 }] }
    expect: { scr: 15 }

  - name: W exposures alone go to the module, with its elections
    origin: "Guideline 8 and Art. 192(3e): the repo is type 1, with an LGD of 100"
    inputs: { other_exposures: [{ counterparty: A, kind: repo, value: 100 }], elect_repos_type1: true }
    expect: { total_lgd: 100 }

  - name: S.31.01 gets each reinsurer's effect and the code of its single name
    origin: "Art. 107: 1,100 is shared by recoverables of 600 + 0 + 100 - 100 + 300 + 200, so A has 600"
    as_of: 2027-03-31
    inputs:
      asset_positions: [{ asset: a, value: 5000 }]
      assets: [{ asset: a, issuer: A, cic: XT75, step: "1" }]
      reinsurer_shares:
        - { reinsurer: LEI/A, recoverables: 600 }
        - { reinsurer: SC/B, recoverables: 0 }
        - { reinsurer: LEI/C, recoverables: 100 }
        - { reinsurer: LEI/D, recoverables: -100 }
      reinsurers:
        - { reinsurer: LEI/A, name: A }
        - { reinsurer: SC/B, name: B }
        - { reinsurer: LEI/C, name: C, risk_mitigation: 40, single_name_code: LEI/G }
        - { reinsurer: LEI/D, name: D }
      other_exposures:
        - { counterparty: D, lei: X, kind: reinsurance, value: 300 }
        - { counterparty: F, kind: securitisation, value: 200 }
        - { counterparty: F, kind: cash, value: 7000 }
      total_reinsurance_mitigation: 1100
    rows:
      positions:
        - { allocated_mitigation: null }
        - { allocated_mitigation: 600 }
        - { allocated_mitigation: 0 }
        - { allocated_mitigation: null }
        - { allocated_mitigation: null }
      reinsurer_report:
        - { reinsurer: LEI/A, name: A, risk_mitigation: 600, single_name_code: LEI/A }
        - { reinsurer: SC/B, name: B, risk_mitigation: 0, single_name_code: None }
        - { reinsurer: LEI/C, name: C, risk_mitigation: 40, single_name_code: LEI/G }
        - { reinsurer: LEI/D, name: D, risk_mitigation: null, single_name_code: None }
    tolerance: 0.000001

equivalent:
  - { entry: assets.subcategory, change: 2 to 3, reason: A CIC ends after its fourth character. }
  - entry: deposit_details
    change: "always true: subcategory in ('72', '75')"
    reason: Only cash and deposits are looked up there. The filter saves memory.
