# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default-qrt
as_of: 2026-12-31

cases:
  - name: One code under two spellings is one counterparty, in all templates
    origin: "Art. 190: A has 1 + 2 + 90% x 10 + 90% x 100, and B has 4"
    inputs:
      asset_positions: [{ asset: x, value: 1 }, { asset: a, value: 2 }, { asset: b, value: 4 }]
      assets:
        - { asset: x, issuer_code: LEI/A, cic: XT72 }
        - { asset: a, issuer: A, issuer_code: LEI/A, cic: XT72 }
        - { asset: b, issuer: B, issuer_code: None, cic: XT72 }
      derivative_positions: [{ derivative: d, value: 10 }]
      derivatives: [{ derivative: d, counterparty: A plc }]
      reinsurer_shares: [{ reinsurer: LEI/A, recoverables: 100 }]
      reinsurers: [{ reinsurer: LEI/A, name: A plc }]
    rows:
      single_names: [{ name: A, lgd: 102, pd: 0.5% }, { name: B, lgd: 4 }]

  - name: Two codes under one name are one counterparty, with a warning
    origin: "Art. 190: 1 and 2 share a code, 2 and 3 a name, and 3 and 4 a code"
    inputs:
      asset_positions: [
        { asset: "1", value: 1 }, { asset: "3", value: 2 }, { asset: "2", value: 4 }, { asset: "4", value: 8 },
        { asset: "5", value: 16 }, { asset: "6", value: 32 } ]
      assets:
        - { asset: "1", issuer: X, issuer_code: SC/1, cic: XT72 }
        - { asset: "2", issuer: Y, issuer_code: SC/1, cic: XT72 }
        - { asset: "3", issuer: Y, issuer_code: SC/2, cic: XT72 }
        - { asset: "4", issuer: Z, issuer_code: SC/2, cic: XT72 }
        - { asset: "5", issuer: W, issuer_code: SC/3, cic: XT72 }
        - { asset: "6", issuer: W, cic: XT72 }
      counterparties: []
    rows:
      single_names: [{ name: X, lgd: 15 }, { name: W, lgd: 48 }]
      parties: [{ party: 1 }, { party: 5 }]
    findings:
      - { code: several-codes, severity: warning, count: 1, amount: 15 }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: A longer chain of names and codes is refused
    origin: Three codes are joined by two names, and a third name leads on
    inputs:
      derivative_positions: [
        { derivative: "1", value: 1 }, { derivative: "2", value: 1 }, { derivative: "3", value: 1 },
        { derivative: "4", value: 1 }, { derivative: "5", value: 1 } ]
      derivatives:
        - { derivative: "1", counterparty: X, counterparty_code: SC/1 }
        - { derivative: "2", counterparty: Y, counterparty_code: SC/1 }
        - { derivative: "3", counterparty: Y, counterparty_code: SC/2 }
        - { derivative: "4", counterparty: Z, counterparty_code: SC/2 }
        - { derivative: "5", counterparty: Z, counterparty_code: SC/3 }
    refused: Too many names and codes are mixed

  - name: A group goes by its code, and takes in the counterparty that has this code
    origin: "Art. 190(1): G has 1 + 2 + 4 + 8 + 16 + 32, H has 64, and the code of K's group is no LEI"
    inputs:
      asset_positions: [
        { asset: a, value: 1 }, { asset: b, value: 2 }, { asset: c, value: 4 }, { asset: d, value: 8 },
        { asset: e, value: 16 }, { asset: f, value: 32 }, { asset: g, value: 0 }, { asset: h, value: 64 },
        { asset: k, value: 128 } ]
      assets:
        - { asset: a, issuer: A, cic: XT72 }
        - { asset: b, issuer: A, group_code: LEI/G, cic: XT72 }
        - { asset: c, issuer: B, group: G, group_code: LEI/G, cic: XT72 }
        - { asset: d, issuer: C, group: G plc, cic: XT72 }
        - { asset: e, issuer: D, group: G plc, group_code: LEI/G, cic: XT72 }
        - { asset: f, issuer: Parent, cic: XT72 }
        - { asset: g, issuer: Parent, issuer_code: LEI/G, cic: XT72 }
        - { asset: h, issuer: E, issuer_code: LEI/E, group: H, cic: XT72 }
        - { asset: k, issuer: K, group_code: SC/L, cic: XT72 }
    rows:
      single_names: [{ name: G, lgd: 63 }, { name: H, lgd: 64 }, { name: SC/L, lgd: 128 }]
      exposures: [
        { lei: G }, { lei: G }, { lei: G }, { lei: G }, { lei: G }, { lei: G }, { lei: G }, { lei: null },
        { lei: null } ]

  - name: A group with no code has that of the counterparty with its name
    origin: "S.26.02.01.01, C0030: one single name has one code"
    inputs:
      asset_positions: [{ asset: a, value: 1 }, { asset: b, value: 2 }, { asset: c, value: 4 }]
      assets:
        - { asset: a, issuer: A, group: P, cic: XT72 }
        - { asset: b, issuer: P, cic: XT72 }
        - { asset: c, issuer: P, issuer_code: LEI/P, cic: XT72 }
    rows:
      exposures: [{ lei: P }, { lei: null }, { lei: P }]

  - name: A reinsurer joins the single name whose code S.31.01 gives
    origin: "Art. 112a and 190(1): 90% x (100 + 10) for B and A, and 90% x 1 for C"
    inputs:
      reinsurer_shares: [
        { reinsurer: LEI/C, recoverables: 1 }, { reinsurer: LEI/A, recoverables: 10 },
        { reinsurer: LEI/B, recoverables: 100 } ]
      reinsurers:
        - { reinsurer: LEI/C, name: C, single_name_code: None }
        - { reinsurer: LEI/A, name: A, single_name_code: LEI/B }
        - { reinsurer: LEI/B, name: B }
    rows:
      single_names: [{ name: C, lgd: 0.9 }, { name: B, lgd: 99 }]
      exposures: [{ lei: C }, { lei: B }, { lei: B }]

  - name: Two groups for one counterparty are refused
    origin: Art. 190(1)
    inputs:
      asset_positions: [{ asset: a, value: 1 }, { asset: b, value: 2 }]
      assets: [{ asset: a, issuer: A, group: G, cic: XT72 }, { asset: b, issuer: A, group: H, cic: XT72 }]
    refused: Give its group in the table counterparties

  - name: A counterparty that heads one group and belongs to another is refused
    origin: Art. 190(1)
    inputs:
      asset_positions: [{ asset: a, value: 1 }, { asset: b, value: 2 }]
      assets:
        - { asset: a, issuer: A, issuer_code: SC/A, group: G, cic: XT72 }
        - { asset: b, issuer: B, group: A group, group_code: SC/A, cic: XT72 }
    refused: The templates give one counterparty two groups

  - name: The table counterparties wins over the templates
    origin: "Art. 199(2) to (5): step 3; a ratio of 150%; below the MCR; no SFCR yet; and a blank sector for cash"
    inputs:
      asset_positions: [
        { asset: a, value: 1 }, { asset: b, value: 2 }, { asset: c, value: 4 }, { asset: d, value: 8 },
        { asset: e, value: 16 }, { asset: f, value: 32 } ]
      assets:
        - { asset: a, issuer: A, issuer_code: LEI/A, group: G, step: "1", cic: XT72 }
        - { asset: b, issuer: A, group: H, step: "3", cic: XT72 }
        - { asset: c, issuer: C, issuer_code: LEI/C, cic: XT72 }
        - { asset: d, issuer: D, issuer_code: SC/D, cic: XT75 }
        - { asset: e, issuer: E, issuer_code: LEI/999900NORTH000000003, cic: XT75 }
        - { asset: f, issuer: F, cic: XT72 }
      counterparties:
        - { code: A, group: Own, group_lei: 999900QUAY0000000063, cqs: 3 }
        - { code: LEI/C, name: F, sector: insurer, solvency_ratio: 150%, group: E }
        - { code: SC/D, sector: insurer, meets_mcr: false }
        - { name: E, sector: insurer, published_sfcr: false }
        - { code: Z, name: Gone, encumbered: true, derivative_mitigation: 5 }
    rows:
      exposures:
        - { counterparty: A, group: Own, lei: 999900QUAY0000000063, pd: 0.24% }
        - { counterparty: A, group: Own, pd: 0.24% }
        - { counterparty: C, group: E, lei: 999900NORTH000000003, sector: insurer, pd: 0.1% }
        - { counterparty: D, pd: 4.2%, pd_rule: Art. 199(4) }
        - { counterparty: E, pd: 0.5%, pd_rule: Art. 199(5) }
        - { counterparty: F, sector: bank, pd_rule: Art. 199(7) }
    findings:
      - { code: unknown-counterparty, severity: warning, names: [Gone] }
      - { code: step-replaced, severity: note, count: 1, amount: 1 }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: Each of two codes under one name may have a row of its own
    origin: "Art. 192(2): 50% x (100 + 50% x 20) and 50% x (200 + 50% x 40)"
    inputs:
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 100 }, { reinsurer: SC/2, recoverables: 200 }]
      reinsurers: [{ reinsurer: SC/1, name: A }, { reinsurer: SC/2, name: A }]
      counterparties:
        - { code: SC/1, encumbered: false, risk_mitigation: 20 }
        - { code: SC/2, encumbered: false, risk_mitigation: 40, group: G }
    rows:
      exposures: [{ group: G, lgd: 55 }, { group: G, lgd: 110 }]

  - name: One row for two codes is shared out between them
    origin: A quarter and three quarters of 40, 8 and 4
    inputs:
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 100 }, { reinsurer: SC/2, recoverables: 300 }]
      reinsurers: [{ reinsurer: SC/1, name: A }, { reinsurer: SC/2, name: A }]
      counterparties: [{ name: A, risk_mitigation: 40, set_off: 8, collateral_adjustment: 4 }]
    rows:
      exposures:
        - { risk_mitigation: 10, set_off: 2, collateral_adjustment: 1 }
        - { risk_mitigation: 30, set_off: 6, collateral_adjustment: 3 }

  - name: Two rows for one counterparty are refused
    origin: One of them would be lost
    inputs:
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 100 }]
      reinsurers: [{ reinsurer: SC/1, name: A }]
      counterparties: [{ code: SC/1, cqs: 1 }, { name: A, cqs: 2 }]
    refused: Another row of counterparties is for the same counterparty

  - name: A row with no code and no name is refused
    origin: It can match nothing
    inputs: { asset_positions: [], counterparties: [{ cqs: 1 }] }
    refused: needs a code or a name

  - name: The terms of reinsurance and of derivatives stay apart
    origin: >-
      Art. 192(2): 50% x (1,000 + 50% x 200) - 100% x (300 - 20) = 270. Art. 192(3b): 90% x (400 + 50% x 60) - 90% x
      50% x 80 = 351
    inputs:
      asset_positions: [{ asset: a, value: 7 }]
      assets: [{ asset: a, issuer: A, cic: XT72 }]
      derivative_positions: [{ derivative: d, value: 400 }]
      derivatives: [{ derivative: d, counterparty: A }]
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 1000, pledged: 300 }]
      reinsurers: [{ reinsurer: SC/1, name: A, risk_mitigation: 999 }]
      counterparties:
        - { name: Gone }
        - { name: A, encumbered: false, risk_mitigation: 200, collateral_terms: pledge, collateral_adjustment: 20,
            full_collateral_factor: true, set_off: 5, clearing: emir, netted: true, derivative_mitigation: 60,
            derivative_collateral: 80, derivative_collateral_terms: title_transfer,
            derivative_collateral_adjustment: 3 }
    rows:
      exposures:
        - { kind: cash, lgd: 7, encumbered: null, risk_mitigation: null, collateral: 0, collateral_terms: null,
            collateral_adjustment: 0, full_collateral_factor: false, set_off: 0, clearing: none, netting_set: null }
        - { kind: derivative, lgd: 351, collateral_terms: title_transfer, collateral_adjustment: 3, netting_set: all }
        - { kind: reinsurance, lgd: 270, collateral_terms: pledge, set_off: 5 }
    findings:
      - { code: unknown-counterparty }
      - { code: near-the-jump }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: Terms for a kind of position that the counterparty does not have get a warning
    origin: A has only a derivative, and B only reinsurance
    inputs:
      derivative_positions: [{ derivative: d, value: 1 }]
      derivatives: [{ derivative: d, counterparty: A }]
      reinsurer_shares: [{ reinsurer: SC/1, recoverables: 1 }]
      reinsurers: [{ reinsurer: SC/1, name: B }]
      counterparties:
        - { name: A, risk_mitigation: 5, derivative_mitigation: 0 }
        - { name: B, derivative_collateral: 5, risk_mitigation: 0, encumbered: false }
    findings:
      - { code: terms-without-reinsurance, severity: warning, names: [A] }
      - { code: terms-without-derivatives, severity: warning, names: [B] }
      - { code: nothing-tied }
      - { code: no-receivables }
      - { code: no-loans }

  - name: An amount stands on the first row of a netting set, and is otherwise shared out by absolute value
    origin: >-
      Art. 192(3c). A is netted: 90% x (300 - 100 + 40). B is not: 90% x (300 + 30), and 0. C has no value to share
      by: 90% x 8, and 0
    inputs:
      derivative_positions: [
        { derivative: a, value: 300 }, { derivative: a, value: -100 }, { derivative: b, value: 300 },
        { derivative: b, value: -100 }, { derivative: c, value: 0 }, { derivative: c, value: 0 } ]
      derivatives: [
        { derivative: a, counterparty: A }, { derivative: b, counterparty: B }, { derivative: c, counterparty: C } ]
      counterparties:
        - { name: A, netted: true, derivative_mitigation: 40 }
        - { name: B, netted: false, derivative_mitigation: 40, derivative_collateral: 20 }
        - { name: C, derivative_mitigation: 8 }
    rows:
      exposures:
        - { risk_mitigation: 40, lgd: 216 }
        - { risk_mitigation: 0, lgd: 0 }
        - { risk_mitigation: 30, collateral: 15, lgd: 297 }
        - { risk_mitigation: 10, collateral: 5, lgd: 0 }
        - { risk_mitigation: 8, lgd: 7.2 }
        - { risk_mitigation: 0, lgd: 0 }

  - name: Two steps in one netting set are refused
    origin: Art. 192(3d)
    inputs:
      derivative_positions: [{ derivative: a, value: 1 }, { derivative: b, value: 1 }]
      derivatives: [{ derivative: a, counterparty: A, step: "1" }, { derivative: b, counterparty: A, step: "2" }]
      counterparties: [{ name: A, netted: true }]
    refused: Give its cqs in the table counterparties

  - name: The rows for counterparties are the user's own and one for each other counterparty
    origin: The rows of the inputs. No step or group of the templates is copied, since it would win in later quarters
    inputs:
      asset_positions: [{ asset: a, value: 1 }, { asset: b, value: 2 }, { asset: c, value: 4 }]
      assets:
        - { asset: a, issuer: A, group: F, cic: XT72 }
        - { asset: b, issuer: B, group: G, step: "2", cic: XT72 }
        - { asset: c, issuer: C, group: H, cic: XT75 }
      derivative_positions: [{ derivative: d, value: 8 }]
      derivatives: [{ derivative: d, counterparty: A, counterparty_code: LEI/A }]
      reinsurer_shares: [{ reinsurer: SC/R, recoverables: 16, pledged: 1 }, { reinsurer: SC/C, recoverables: 32 }]
      reinsurers: [{ reinsurer: SC/R, name: R, step: "1" }, { reinsurer: SC/C, name: C }]
      counterparties: [{ name: R, encumbered: false }, { name: Gone, cqs: 2 }]
    rows:
      counterparty_draft:
        - { name: R, amount: 16, encumbered: false, kinds: reinsurance, filed_step: Credit quality step 1,
            reinsures: true, gives_collateral: true, trades: false, unrated: false, may_be_insurer: false,
            group_is_open: true }
        - { name: Gone, amount: 0, cqs: 2, kinds: null, reinsures: false }
        - { name: A, code: LEI/A, amount: 9, kinds: cash+derivative, reinsures: false, gives_collateral: false,
            trades: true, unrated: true, may_be_insurer: false, group_is_open: false }
        - { name: B, code: null, amount: 2, kinds: cash, group: null, cqs: null, filed_step: Credit quality step 2,
            filed_group: G, group_is_open: false }
        - { name: C, code: SC/C, amount: 36, kinds: cedant_deposit+reinsurance, filed_group: H,
            gives_collateral: false, may_be_insurer: true, group_is_open: false }

equivalent:
  - entry: counterparty_draft
    change: Max to Min in Max(positions, entry)
    reason: If one position of a counterparty has a row in counterparties, all its positions have one.
