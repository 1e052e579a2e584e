# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: counterparty-default-qrt
version: "2019.1"
effective_from: 2019-07-08
title: Counterparty default risk, from the reporting templates
topic: The module
order: 2
source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.8.2; our reading
description: >
  The whole module, from the templates that you already file: S.06.02, S.08.01, S.31.01 and the balance sheet, as a
  workbook, as CSV files or as an XBRL instance. It ties the lists to the balance sheet, and shows a filed S.26.02
  beside its own figures.

  The templates do not say all that the module needs. Give the rest in the table counterparties, or the prudent defaults
  apply and the SCR may be several times too high. How a template's row becomes an exposure is our reading.

xbrl:
  namespaces:
    met: http://eiopa.europa.eu/xbrl/s2md/dict/met
    dim: http://eiopa.europa.eu/xbrl/s2c/dict/dim
    s2c_AM: http://eiopa.europa.eu/xbrl/s2c/dict/dom/AM
    s2c_BR: http://eiopa.europa.eu/xbrl/s2c/dict/dom/BR
    s2c_LB: http://eiopa.europa.eu/xbrl/s2c/dict/dom/LB
    s2c_MC: http://eiopa.europa.eu/xbrl/s2c/dict/dom/MC
    s2c_RT: http://eiopa.europa.eu/xbrl/s2c/dict/dom/RT
    s2c_SE: http://eiopa.europa.eu/xbrl/s2c/dict/dom/SE
    s2c_VM: http://eiopa.europa.eu/xbrl/s2c/dict/dom/VM

parameters:
  tie_tolerance:
    title: Share of a balance sheet row by which a list may differ from it
    source: Our choice; not in the law
    value: 0.1%
  cic_length:
    title: Characters in a CIC
    source: Implementing Regulation (EU) 2023/894, Annex V
    type: integer
    value: 4
  rated_steps:
    title: Steps that come from a rating
    source: S.06.02.01.02, C0340
    columns: { step: text, cqs: integer }
    rows:
      - [Credit quality step 0, 0]
      - [Credit quality step 1, 1]
      - [Credit quality step 2, 2]
      - [Credit quality step 3, 3]
      - [Credit quality step 4, 4]
      - [Credit quality step 5, 5]
      - [Credit quality step 6, 6]

inputs:
  asset_positions:
    title: Positions in assets
    aliases: [S.06.02.01.01]
    optional: true
    xbrl: { members: { dim:SU: s2c_MC:x168 }, keys: [dim:NF, dim:MP, dim:IW, dim:PX, dim:VC] }
    columns:
      line:
        title: Line identification
        type: text
        optional: true
        code: C0001
        xbrl: { dimension: dim:XA }
      asset:
        title: Asset ID code and type of code
        source: S.06.02.01.01, C0040
        type: text
        label: true
        code: C0040
        xbrl: { dimension: dim:UI }
      unit_linked:
        title: Held in unit-linked and index-linked contracts
        source: S.06.02.01.01, C0090
        type: text
        optional: true
        choices: [Unit-linked or index-linked, Neither unit-linked nor index-linked]
        choice_aliases:
          Unit-linked or index-linked: [s2c_LB:x119, "1", 1 - Unit-linked or index-linked]
          Neither unit-linked nor index-linked: [s2c_LB:x91, "2", 2 - Neither unit-linked nor index-linked]
        code: C0090
        xbrl: { metric: met:ei1070 }
      value:
        title: Total Solvency II amount
        source: S.06.02.01.01, C0170
        type: money
        code: C0170
        xbrl: { metric: met:mi1131 }
  assets:
    title: Details of assets
    aliases: [S.06.02.01.02]
    optional: true
    xbrl: { members: { dim:SU: s2c_MC:x168 } }
    columns:
      asset:
        like: counterparty-default-qrt.asset_positions.asset
        source: S.06.02.01.02, C0040
        xbrl: { dimension: dim:UI }
      issuer:
        like: exposure-list.exposures.group # for its placeholders
        title: Issuer name
        description: A placeholder such as None or N/A counts as blank.
        source: S.06.02.01.02, C0200
        code: C0200
        xbrl: { metric: met:si1381 }
      issuer_code:
        like: counterparty-default-qrt.assets.issuer
        title: Issuer code and type of code
        description: LEI/ and the LEI, another type and code such as SC/123, or None.
        source: S.06.02.01.02, C0210
        code: C0210
        xbrl: { metric: met:si1552 }
      group:
        like: counterparty-default-qrt.assets.issuer
        title: Issuer group
        source: S.06.02.01.02, C0240
        code: C0240
        xbrl: { metric: met:si1337 }
      group_code:
        like: counterparty-default-qrt.assets.issuer_code
        title: Issuer group code and type of code
        source: S.06.02.01.02, C0250
        code: C0250
        xbrl: { metric: met:si1553 }
      cic:
        title: CIC
        description: The complementary identification code. Its third and fourth characters say what the item is.
        source: S.06.02.01.02, C0290
        type: text
        optional: true
        code: C0290
        xbrl: { metric: met:si1554 }
      step:
        title: Credit quality step
        description: A step that Art. 105a or 176a gives to an unrated asset is no rating here.
        source: S.06.02.01.02, C0340
        type: text
        optional: true
        choices: [
          Credit quality step 0, Credit quality step 1, Credit quality step 2, Credit quality step 3,
          Credit quality step 4, Credit quality step 5, Credit quality step 6, Step of an unrated asset,
          No rating available ]
        choice_aliases:
          Credit quality step 0: [s2c_BR:x22, "0", 0 - Credit quality step 0]
          Credit quality step 1: [s2c_BR:x23, "1", 1 - Credit quality step 1]
          Credit quality step 2: [s2c_BR:x24, "2", 2 - Credit quality step 2]
          Credit quality step 3: [s2c_BR:x25, "3", 3 - Credit quality step 3]
          Credit quality step 4: [s2c_BR:x26, "4", 4 - Credit quality step 4]
          Credit quality step 5: [s2c_BR:x27, "5", 5 - Credit quality step 5]
          Credit quality step 6: [s2c_BR:x28, "6", 6 - Credit quality step 6]
          Step of an unrated asset: [
            s2c_BR:x30, s2c_BR:x31, s2c_BR:x32, 2a, 3a, 3b,
            Credit quality step 2 due to ..., Credit quality step 3 due to ...,
            2a - Credit quality step 2 ..., 3a - Credit quality step 3 ..., 3b - Credit quality step 3 ... ]
          No rating available: [s2c_BR:x29, "9", 9 - No rating available]
        code: C0340
        xbrl: { metric: met:ei2522 }

  derivative_positions:
    title: Positions in derivatives
    aliases: [S.08.01.01.01]
    optional: true
    xbrl: { members: { dim:SU: s2c_MC:x169 }, keys: [dim:NF, dim:MP, dim:IW, dim:PX, dim:VC] }
    columns:
      line: { like: counterparty-default-qrt.asset_positions.line, code: C0440, xbrl: { dimension: dim:XB } }
      derivative:
        title: Derivative ID code and type of code
        source: S.08.01.01.01, C0040
        type: text
        label: true
        code: C0040
        xbrl: { dimension: dim:UI }
      unit_linked:
        like: counterparty-default-qrt.asset_positions.unit_linked
        source: S.08.01.01.01, C0080
        code: C0080
        xbrl: { metric: met:ei1070 }
      value:
        title: Solvency II value
        source: S.08.01.01.01, C0240
        type: money
        code: C0240
        xbrl: { metric: met:mi1127 }
  derivatives:
    title: Details of derivatives
    aliases: [S.08.01.01.02]
    optional: true
    xbrl: { members: { dim:SU: s2c_MC:x169 } }
    columns:
      derivative:
        like: counterparty-default-qrt.derivative_positions.derivative
        source: S.08.01.01.02, C0040
        xbrl: { dimension: dim:UI }
      counterparty:
        like: counterparty-default-qrt.assets.issuer
        title: Counterparty name
        source: S.08.01.01.02, C0260
        code: C0260
        xbrl: { metric: met:si1378 }
      counterparty_code:
        like: counterparty-default-qrt.assets.issuer_code
        title: Counterparty code and type of code
        source: S.08.01.01.02, C0270
        code: C0270
        xbrl: { metric: met:si1558 }
      step:
        like: counterparty-default-qrt.assets.step
        source: S.08.01.01.02, C0310
        code: C0310
        xbrl: { metric: met:ei1866 }
      group:
        like: counterparty-default-qrt.assets.issuer
        title: Counterparty group
        source: S.08.01.01.02, C0330
        code: C0330
        xbrl: { metric: met:si1336 }
      group_code:
        like: counterparty-default-qrt.assets.issuer_code
        title: Counterparty group code and type of code
        source: S.08.01.01.02, C0340
        code: C0340
        xbrl: { metric: met:si1559 }
      cic:
        like: counterparty-default-qrt.assets.cic
        source: S.08.01.01.02, C0380
        code: C0380
        xbrl: { metric: met:si1554 }

  reinsurer_shares:
    title: Shares of reinsurers
    aliases: [S.31.01.01.01]
    optional: true
    xbrl: { members: { dim:VG: s2c_AM:x80 }, keys: [dim:NF, dim:MP, dim:IW, dim:PX, dim:VC] }
    columns:
      line: { like: counterparty-default-qrt.asset_positions.line, xbrl: { dimension: dim:XQ } }
      reinsurer:
        title: Code and type of code of the reinsurer
        source: S.31.01.01.01, C0040
        type: text
        label: true
        code: C0040
        xbrl: { dimension: dim:RF }
      recoverables:
        title: Total reinsurance recoverables
        source: S.31.01.01.01, C0100
        type: money
        default: 0
        code: C0100
        xbrl: { metric: met:mi276 }
      net_receivables:
        title: Net receivables
        source: S.31.01.01.01, C0110
        type: money
        default: 0
        code: C0110
        xbrl: { metric: met:mi1227 }
      pledged:
        title: Assets pledged by reinsurer
        source: S.31.01.01.01, C0120
        type: money
        default: 0
        code: C0120
        xbrl: { metric: met:mi1142 }
      guarantees:
        title: Financial guarantees
        source: S.31.01.01.01, C0130
        type: money
        default: 0
        code: C0130
        xbrl: { metric: met:mi1143 }
      cash_deposits:
        title: Cash deposits
        source: S.31.01.01.01, C0140
        type: money
        default: 0
        code: C0140
        xbrl: { metric: met:mi1144 }
  reinsurers:
    title: Details of reinsurers
    aliases: [S.31.01.01.02]
    optional: true
    columns:
      reinsurer:
        like: counterparty-default-qrt.reinsurer_shares.reinsurer
        source: S.31.01.01.02, C0160
        code: C0160
        xbrl: { dimension: dim:RF }
      name:
        like: counterparty-default-qrt.assets.issuer
        title: Legal name reinsurer
        source: S.31.01.01.02, C0180
        label: true
        code: C0180
        xbrl: { metric: met:si1382 }
      type:
        title: Type of reinsurer
        source: S.31.01.01.02, C0190
        type: text
        optional: true
        choices: [
          Direct life insurer, Direct non-life insurer, Direct composite insurer, Captive insurance undertaking,
          Internal reinsurer, External reinsurer, Reinsurance captive, Special purpose vehicle, Pool entity,
          State pool ]
        choice_aliases:
          Direct life insurer: [s2c_SE:x97, "1", 1 - Direct life insurer]
          Direct non-life insurer: [s2c_SE:x98, "2", 2 - Direct non-life insurer]
          Direct composite insurer: [s2c_SE:x99, "3", 3 - Direct composite insurer]
          Captive insurance undertaking: [s2c_SE:x100, "4", Captive insurer, 4 - Captive ...]
          Internal reinsurer: [s2c_SE:x46, "5", Internal reinsurer ..., 5 - Internal reinsurer ...]
          External reinsurer: [s2c_SE:x24, "6", External reinsurer ..., 6 - External reinsurer ...]
          Reinsurance captive: [s2c_SE:x73, "7", 7 - Reinsurance captive]
          Special purpose vehicle: [s2c_SE:x80, "8", Special purpose vehicle ..., 8 - Special purpose vehicle ...]
          Pool entity: [s2c_SE:x69, "9", Pool entity ..., 9 - Pool entity ...]
          State pool: [s2c_SE:x101, "10", 10 - State pool]
        code: C0190
        xbrl: { metric: met:ei1859 }
      step:
        like: counterparty-default-qrt.assets.step
        source: S.31.01.01.02, C0230
        code: C0230
        xbrl: { metric: met:ei1866 }
      risk_mitigation:
        title: Risk-mitigating effect
        description: It is filed from 2027.
        source: S.31.01.01.02, C0250
        type: money
        min: 0
        optional: true
        code: C0250
        xbrl: { metric: met:mi3032 }
      single_name_code:
        like: counterparty-default-qrt.assets.issuer_code
        title: Code of its single name in S.26.02
        description: It is filed from 2027.
        source: S.31.01.01.02, C0260
        code: C0260
        xbrl: { metric: met:si1495 }

  balance_sheet:
    title: Balance sheet
    aliases: [S.02.01.01.01, S.02.01.02.01]
    optional: true
    columns:
      row: { title: Row, type: text, label: true, choices: [R0190, R0270, R0350, R0360, R0380, R0400, R0410] }
      value: { title: Solvency II value, source: "S.02.01, C0010", type: money, optional: true, code: C0010 }
    xbrl:
      members: { dim:VG: s2c_AM:x80 }
      rows:
        R0190: { metric: met:mi224, members: { dim:BL: s2c_LB:x91 } }
        R0270: { metric: met:mi276 }
        R0350: { metric: met:mi278, members: { dim:TB: s2c_LB:x109 } }
        R0360: { metric: met:mi267 }
        R0380: { metric: met:mi269 }
        R0400: { metric: met:mi225 }
        R0410: { metric: met:mi239 }
  filed_charges:
    title: Charges as they were filed
    description: They are only compared with ours.
    aliases: [S.26.02.01.01]
    optional: true
    columns:
      row: { title: Row, type: text, label: true, choices: [R0100, R0300, R0400] }
      value: { title: Gross charge, source: "S.26.02.01.01, C0080", type: money, optional: true, code: C0080 }
    xbrl:
      members: { dim:VG: s2c_AM:x80, dim:EA: s2c_VM:x20 }
      rows:
        R0100: { metric: met:mi686, members: { dim:RT: s2c_RT:x146 } }
        R0300: { metric: met:mi686, members: { dim:RT: s2c_RT:x147 } }
        R0400: { metric: met:mi686, members: { dim:RT: s2c_RT:x14 } }

  counterparties:
    title: What the templates do not say
    description: One row for a counterparty. What it gives wins over the templates.
    optional: true
    columns:
      code:
        like: counterparty-default-qrt.assets.issuer
        title: Code
        description: The code in the templates, with or without LEI/.
        source: Your own records
      name:
        title: Name
        description: It finds the counterparty where the code does not.
        type: text
        optional: true
        label: true
      amount: { title: Value of its positions, description: For your information., type: money, optional: true }
      kinds: { title: Kinds of its positions, description: For your information., type: text, optional: true }
      filed_step: { like: counterparty-default-qrt.counterparties.kinds, title: Step in the templates }
      filed_group: { like: counterparty-default-qrt.counterparties.kinds, title: Group in the templates }
      group:
        like: exposure-list.exposures.group
        description: The single name of Art. 190. If blank, it is the group in the templates.
      group_lei:
        like: exposure-list.exposures.group # for its placeholders
        title: LEI of the group
        description: Its 20 characters alone, for S.26.02. If blank, it is the one in the templates.
      cqs: { like: credit-quality-step.cqs, description: "If blank, it is the step in the templates." }
      sector:
        like: probability-of-default.sector
        description: >
          An insurer is one under Solvency II, and public is a body of Art. 180(2)(a) to (d). If blank, it is bank for a
          holder of cash.
      solvency_ratio: { like: probability-of-default.solvency_ratio }
      meets_mcr: { like: probability-of-default.meets_mcr }
      published_sfcr: { like: probability-of-default.published_sfcr }
      encumbered: { like: reinsurance-lgd.encumbered }
      risk_mitigation:
        like: derivative-lgd.risk_mitigation
        title: Risk-mitigating effect of its reinsurance
        description: If blank, it is C0250 of S.31.01, or else a share of total_reinsurance_mitigation, or else 0.
        optional: true
      collateral_terms: { like: collateral.collateral_terms, title: Terms of a reinsurer's collateral }
      collateral_adjustment: { like: collateral.collateral_adjustment, optional: true }
      full_collateral_factor: { like: collateral-factors.full_collateral_factor, optional: true }
      set_off: { like: type1.names.set_off, title: Liabilities that are set off against reinsurance, optional: true }
      clearing: { like: derivative-lgd.clearing, optional: true }
      netted:
        title: All its derivatives are one netting set
        description: If blank, each stands alone.
        source: Art. 192(1)
        type: flag
        optional: true
      derivative_mitigation:
        like: derivative-lgd.risk_mitigation
        title: Risk-mitigating effect of its derivatives
        description: For the netting set. With no set, it is shared out by absolute value.
        optional: true
      derivative_collateral:
        like: collateral.collateral
        title: Market value of the collateral for its derivatives
        description: For the netting set. With no set, it is shared out by absolute value.
        optional: true
      derivative_collateral_terms: { like: collateral.collateral_terms, title: Terms of that collateral }
      derivative_collateral_adjustment:
        like: collateral.collateral_adjustment
        title: Market-risk adjustment of that collateral
        optional: true

  other_exposures:
    like: counterparty-default.exposures
    title: Exposures that are not in the templates
    description: Such as commitments, repos and cash in funds. Use the names and groups of the templates.
  like: [{ from: counterparty-default, except: [exposures] }]
  overdue_intermediaries:
    title: Due from intermediaries for more than three months
    description: The part of R0360 that is charged at 90%. It is not needed beside the table receivables.
    source: Art. 202
    type: money
    min: 0
    optional: true
  exclude_unit_linked:
    title: Leave out unit-linked and index-linked positions
    type: flag
    default: false

tables:
  deposit_details: { from: assets, where: "subcategory in ('72', '75')", title: Details of cash and deposits }
  cessions: { from: reinsurer_shares, group_by: [reinsurer], title: "Reinsurers, over all their lines" }
  positions:
    title: Positions in the module
    source: Art. 189(2)(a) to (c) and (f)
    from:
      - from: asset_positions
        where: subcategory in ('72', '75') and included
        pass: [value, linked]
        with:
          kind: if(subcategory == '72', 'cash', 'cedant_deposit')
          reference: asset
          filed_name: Same(deposit_details, issuer, asset == this.asset)
          code: Same(deposit_details, issuer_code, asset == this.asset)
          filed_group: Same(deposit_details, group, asset == this.asset)
          filed_group_code: Same(deposit_details, group_code, asset == this.asset)
          step: Same(deposit_details, step, asset == this.asset)
      - from: derivative_positions
        where: included
        pass: [value, linked]
        with:
          kind: "'derivative'"
          reference: derivative
          filed_name: Same(derivatives, counterparty, derivative == this.derivative)
          code: Same(derivatives, counterparty_code, derivative == this.derivative)
          filed_group: Same(derivatives, group, derivative == this.derivative)
          filed_group_code: Same(derivatives, group_code, derivative == this.derivative)
          step: Same(derivatives, step, derivative == this.derivative)
          cic: Same(derivatives, cic, derivative == this.derivative)
      - from: cessions
        pass: [value]
        with:
          kind: "'reinsurance'"
          reference: reinsurer
          filed_name: Same(reinsurers, name, reinsurer == this.reinsurer)
          code: if(reinsurer == 'None', Blank(), reinsurer)
          filed_group_code: Same(reinsurers, single_name_code, reinsurer == this.reinsurer)
          step: Same(reinsurers, step, reinsurer == this.reinsurer)
          reinsurer_type: Same(reinsurers, type, reinsurer == this.reinsurer)
          filed_mitigation: Same(reinsurers, risk_mitigation, reinsurer == this.reinsurer)
          filed_collateral: collateral
  parties: { from: positions, group_by: [party], title: Counterparties in the templates }

  all_exposures:
    title: Exposures for the module
    from:
      - from: positions
        pass: [
          counterparty, group, lei, kind, value, cqs, sector, solvency_ratio, meets_mcr, published_sfcr, reference,
          encumbered, risk_mitigation, collateral, collateral_terms, collateral_adjustment, full_collateral_factor,
          set_off, clearing, netting_set ]
      - other_exposures
  all_receivables:
    title: Receivables for the module
    description: Without a list of receivables, they are the two rows of the balance sheet.
    source: Art. 189(3)(a) and (b), and 202
    from:
      - receivables
      - from: balance_sheet
        where: stands_for_receivables and row == 'R0360' and not IsBlank(overdue_intermediaries)
        with: { category: "'intermediary'", overdue: true, gross: overdue_intermediaries }
      - from: balance_sheet
        where: stands_for_receivables and row == 'R0360'
        with: { category: "'intermediary'", overdue: false, gross: "value - IfBlank(overdue_intermediaries, 0)" }
      - from: balance_sheet
        where: stands_for_receivables and row == 'R0380'
        with: { category: "'other'", gross: value }
  exposures: { from: scr.exposures }
  single_names: { from: scr.single_names }

  ties:
    title: Ties to the balance sheet
    source: S.02.01
    from:
      - where: Given(balance_sheet)
        with:
          row: "'R0190'"
          item: "'Derivatives'"
          filed: Sum(balance_rows, amount, row == 'R0190')
          listed: Sum(derivative_positions, Max(value, 0), not linked)
          lacks_list: Count(derivative_positions) == 0
      - where: Given(balance_sheet)
        with:
          row: "'R0270'"
          item: "'Reinsurance recoverables'"
          filed: Sum(balance_rows, amount, row == 'R0270')
          listed: Sum(reinsurer_shares, recoverables)
          lacks_list: Count(reinsurer_shares) == 0
      - where: Given(balance_sheet)
        with:
          row: "'R0350'"
          item: "'Deposits to cedants'"
          filed: Sum(balance_rows, amount, row == 'R0350')
          listed: Sum(asset_positions, value, subcategory == '75' and not linked)
          lacks_list: Count(asset_positions) == 0
      - where: Given(balance_sheet) and Given(receivables)
        with:
          row: "'R0360 + R0380'"
          item: "'Receivables'"
          filed: Sum(balance_rows, amount, row in ('R0360', 'R0380'))
          listed: Sum(receivables, gross)
          lacks_list: false
      - where: Given(balance_sheet)
        with:
          row: "'R0400'"
          item: "'Called up and unpaid'"
          filed: Sum(balance_rows, amount, row == 'R0400')
          listed: Sum(other_exposures, value, kind == 'commitment_received')
          lacks_list: false
      - where: Given(balance_sheet)
        with:
          row: "'R0410'"
          item: "'Cash'"
          filed: Sum(balance_rows, amount, row == 'R0410')
          listed: Sum(asset_positions, value, subcategory in ('71', '72') and not linked)
          lacks_list: Count(asset_positions) == 0
  balance_rows: { from: balance_sheet, where: not IsBlank(value), group_by: [row], title: Rows of the balance sheet }
  filed_against_ours:
    title: The filed S.26.02 beside our figures
    source: S.26.02.01.01, C0080
    from: filed_charges
    where: not IsBlank(value)
    group_by: [row]
  reinsurer_report:
    title: Reinsurers, for C0250 and C0260 of S.31.01
    source: S.31.01.01.02, from 2027
    from:
      - from: positions
        where: kind == 'reinsurance'
        with: { reinsurer: reference, name: counterparty }
  counterparty_draft:
    title: Rows for the table counterparties
    description: Your own rows, and one for each other counterparty.
    from:
      - from: counterparties
        pass: [
          party, code, name, group, group_lei, cqs, sector, solvency_ratio, meets_mcr, published_sfcr, encumbered,
          risk_mitigation, collateral_terms, collateral_adjustment, full_collateral_factor, set_off, clearing, netted,
          derivative_mitigation, derivative_collateral, derivative_collateral_terms, derivative_collateral_adjustment ]
      - from: parties
        where: Max(positions, entry) == 0
        pass: [party, name]
        with: { code: "First(positions, code, not IsBlank(code))" }

steps:
  # Which positions enter the module
  assets.subcategory:
    title: Category and subcategory of the CIC
    source: Implementing Regulation (EU) 2023/894, Annex V
    formula: if(not IsBlank(cic) and Len(cic) == cic_length, Mid(cic, 3, 2), 'unknown')
  asset_positions.subcategory:
    title: Category and subcategory of the CIC
    source: S.06.02.01.02, C0290
    formula: IfBlank(Same(assets, subcategory, asset == this.asset), 'no details')
  asset_positions.category:
    title: Category of the CIC
    source: Implementing Regulation (EU) 2023/894, Annex V
    formula: Mid(subcategory, 1, 1)
  asset_positions.linked:
    title: Unit-linked or index-linked
    source: S.06.02.01.01, C0090
    formula: not IsBlank(unit_linked) and unit_linked == 'Unit-linked or index-linked'
  asset_positions.included:
    title: Included
    source: Art. 189; our reading
    formula: not (linked and exclude_unit_linked)
  derivative_positions.linked:
    title: Unit-linked or index-linked
    source: S.08.01.01.01, C0080
    formula: not IsBlank(unit_linked) and unit_linked == 'Unit-linked or index-linked'
  derivative_positions.included:
    title: Included
    source: Art. 189; our reading
    formula: not (linked and exclude_unit_linked)
  cessions.value:
    title: Recoverables and net receivables
    source: Art. 192(2); S.31.01.01.01, C0100 and C0110
    formula: Sum(reinsurer_shares, recoverables + net_receivables)
  cessions.collateral:
    title: Pledged assets and cash deposits
    source: Art. 192(2); S.31.01.01.01, C0120 and C0140
    formula: Sum(reinsurer_shares, pledged + cash_deposits)

  # Who the counterparty is. Positions that share a name or a code are one, and take the number of their first row.
  positions.known_as:
    title: Name on this row
    description: With no name it is the code, and with no code the position's own ID.
    source: Art. 190; our reading
    formula: IfBlank(filed_name, IfBlank(code, reference))
  positions.by_name:
    title: First row with this name
    source: Art. 190; our reading
    formula: Min(positions, RowNumber(), known_as == this.known_as)
  positions.by_code:
    title: First row with this name, or with a name of this code
    source: Art. 190; our reading
    formula: >
      IfBlank(Min(positions, by_name, not IsBlank(code) and not IsBlank(this.code) and code == this.code), by_name)
  positions.by_both:
    title: The same, over all the codes of this name
    source: Art. 190; our reading
    formula: Min(positions, by_code, known_as == this.known_as)
  positions.party:
    title: Number of the counterparty
    source: Art. 190; our reading
    formula: >
      IfBlank(Min(positions, by_both, not IsBlank(code) and not IsBlank(this.code) and code == this.code), by_both)
  parties.name:
    title: Name
    description: Of several spellings, the first.
    source: Art. 190; our reading
    formula: IfBlank(First(positions, filed_name, not IsBlank(filed_name)), First(positions, known_as))
  positions.counterparty:
    title: Counterparty
    source: Art. 190; our reading
    formula: IfBlank(parties.name, known_as)

  # Which row of counterparties speaks of a position
  counterparties.number: { formula: RowNumber(), title: Row, source: Your own records }
  counterparties.filed_code:
    title: Its code in the templates
    source: Your own records
    cases:
      - when: IsBlank(code) or Count(positions, not IsBlank(code) and not IsBlank(this.code) and code == this.code) > 0
        then: code
      - else: Join('/', 'LEI', code)
  counterparties.by_code:
    title: Counterparty with its code
    source: Your own records
    formula: First(positions, party, not IsBlank(code) and not IsBlank(this.code) and code == this.filed_code)
  counterparties.by_name:
    title: Counterparty with its name
    source: Your own records
    formula: First(positions, party, not IsBlank(this.name) and known_as == this.name)
  counterparties.party:
    title: Number of the counterparty
    description: It is 0 if the row matches none.
    source: Your own records
    formula: IfBlank(by_code, IfBlank(by_name, 0))
  positions.own_entry:
    title: Row of counterparties with this code
    source: Your own records
    formula: First(counterparties, number, not IsBlank(code) and not IsBlank(this.code) and filed_code == this.code)
  positions.entry:
    title: Row of counterparties that applies
    description: It is 0 if there is none.
    source: Your own records
    formula: IfBlank(own_entry, IfBlank(First(counterparties, number, party == this.party), 0))

  # Its group. One code is one group, whatever the spelling.
  positions.group_code:
    title: Code of the group on this row
    source: Art. 190(1)
    formula: >
      IfBlank(filed_group_code,
        First(positions, filed_group_code,
          not IsBlank(filed_group_code) and not IsBlank(filed_group) and not IsBlank(this.filed_group)
          and filed_group == this.filed_group))
  positions.group_name:
    title: Group on this row
    description: The first name that its code has as a group, or else as a counterparty, or else the code.
    source: Art. 190(1)
    cases:
      - { when: IsBlank(group_code), then: filed_group }
      - else: >
          IfBlank(
            First(positions, filed_group,
              not IsBlank(filed_group) and not IsBlank(group_code) and not IsBlank(this.group_code)
              and group_code == this.group_code),
            IfBlank(
              First(positions, counterparty,
                not IsBlank(code) and not IsBlank(this.group_code) and code == this.group_code),
              group_code))
  positions.headed_group:
    title: Group that has this counterparty's code
    source: Art. 190(1)
    formula: >
      First(positions, group_name, not IsBlank(group_code) and not IsBlank(this.code) and group_code == this.code)
  positions.given_group:
    title: Group in counterparties
    source: Art. 190(1)
    formula: First(counterparties, group, number == this.entry)
  parties.given_group:
    title: Group in counterparties
    description: Give a counterparty one group in counterparties.
    source: Art. 190(1)
    formula: Same(positions, given_group, not IsBlank(given_group))
  parties.filed_group:
    title: Group in the templates
    source: Art. 190(1)
    formula: >
      IfBlank(
        First(positions, group_name, not IsBlank(group_name)),
        First(positions, headed_group, not IsBlank(headed_group)))
  positions.group:
    title: Corporate group
    source: Art. 190(1)
    formula: IfBlank(parties.given_group, parties.filed_group)
  positions.name_code:
    title: Code of the single name
    source: S.26.02.01.01, C0030
    cases:
      - { when: IsBlank(group), then: code }
      - else: >
          IfBlank(
            First(positions, group_code,
              not IsBlank(group_code) and not IsBlank(this.group) and group_name == this.group),
            First(positions, code, not IsBlank(code) and not IsBlank(this.group) and counterparty == this.group))
  positions.lei:
    title: LEI of the single name
    source: S.26.02.01.01, C0030
    formula: >
      IfBlank(
        First(counterparties, group_lei, number == this.entry),
        if(not IsBlank(name_code) and Mid(name_code, 1, 4) == 'LEI/', Mid(name_code, 5, Len(name_code)), Blank()))

  # Its standing
  positions.filed_cqs:
    title: Credit quality step in the templates
    source: Art. 199(2)
    cases:
      - { when: "IsBlank(step) or step in ('No rating available', 'Step of an unrated asset')", then: Blank() }
      - else: Lookup(rated_steps, cqs, step)
  positions.cqs:
    title: Credit quality step
    source: Art. 199(2)
    formula: IfBlank(First(counterparties, cqs, number == this.entry), filed_cqs)
  parties.holds_cash: { formula: "Count(positions, kind == 'cash') > 0", title: Holds cash, source: Art. 189(2)(b) }
  positions.sector:
    title: Sector
    source: Art. 199(7); our reading
    formula: IfBlank(First(counterparties, sector, number == this.entry), if(parties.holds_cash, 'bank', Blank()))
  positions.solvency_ratio:
    title: Solvency ratio
    source: Art. 199(3)
    formula: First(counterparties, solvency_ratio, number == this.entry)
  positions.meets_mcr:
    title: Meets its MCR
    source: Art. 199(4)
    formula: First(counterparties, meets_mcr, number == this.entry)
  positions.published_sfcr:
    title: Has published an SFCR
    source: Art. 199(5)
    formula: First(counterparties, published_sfcr, number == this.entry)

  # The terms of its reinsurance and its derivatives
  positions.ceded: { formula: kind == 'reinsurance', title: Reinsurance, source: Art. 192(2) }
  positions.traded: { formula: kind == 'derivative', title: A derivative, source: Art. 192(3) }
  positions.netting_set:
    title: Netting set
    source: Art. 192(1)
    formula: if(traded and IfBlank(First(counterparties, netted, number == this.entry), false), 'all', Blank())
  positions.size_of_kind:
    title: Absolute value of the positions that share an amount in counterparties
    source: Our reading
    formula: Sum(positions, Abs(value), entry == this.entry and kind == this.kind)
  positions.share:
    title: Share of an amount in counterparties
    description: That of a netting set stands on its first row. Any other is shared out by absolute value.
    source: Art. 192(3d); our reading
    type: rate
    cases:
      - when: not IsBlank(netting_set) or size_of_kind == 0
        then: if(RowNumber() == Min(positions, RowNumber(), entry == this.entry and kind == this.kind), 1, 0)
      - else: Abs(value) / size_of_kind
  positions.given_mitigation:
    title: Risk-mitigating effect in counterparties
    source: Art. 196
    cases:
      - { when: ceded, then: "First(counterparties, risk_mitigation, number == this.entry)" }
      - { when: traded, then: "First(counterparties, derivative_mitigation, number == this.entry)" }
      - { else: Blank() }
  positions.risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 196
    formula: if(IsBlank(given_mitigation), filed_mitigation, share * given_mitigation)
  positions.collateral:
    title: Market value of the collateral
    source: Art. 197
    cases:
      - { when: traded, then: "share * IfBlank(First(counterparties, derivative_collateral, number == this.entry), 0)" }
      - { else: filed_collateral }
  positions.collateral_terms:
    title: Terms of the collateral
    source: Art. 197
    cases:
      - { when: ceded, then: "First(counterparties, collateral_terms, number == this.entry)" }
      - { when: traded, then: "First(counterparties, derivative_collateral_terms, number == this.entry)" }
      - { else: Blank() }
  positions.given_adjustment:
    title: Market-risk adjustment in counterparties
    source: Art. 197(5)
    cases:
      - { when: ceded, then: "First(counterparties, collateral_adjustment, number == this.entry)" }
      - { when: traded, then: "First(counterparties, derivative_collateral_adjustment, number == this.entry)" }
      - { else: Blank() }
  positions.collateral_adjustment:
    title: Market-risk adjustment
    source: Art. 197(5)
    formula: if(IsBlank(given_adjustment), Blank(), share * given_adjustment)
  positions.encumbered:
    title: The reinsurer is encumbered
    source: Art. 192(2)
    formula: if(ceded, First(counterparties, encumbered, number == this.entry), Blank())
  positions.full_collateral_factor:
    title: The condition of Art. 197(7) holds
    source: Art. 197(7)
    formula: if(ceded, First(counterparties, full_collateral_factor, number == this.entry), Blank())
  positions.set_off:
    title: Liabilities that are set off
    source: Art. 192(1)
    formula: if(ceded, share * IfBlank(First(counterparties, set_off, number == this.entry), 0), Blank())
  positions.clearing:
    title: Clearing
    source: Art. 192(3) to (3c)
    formula: if(traded, First(counterparties, clearing, number == this.entry), Blank())

  # The module
  balance_sheet.stands_for_receivables:
    title: It may stand for the list of receivables
    source: Art. 189(3); our reading
    formula: not Given(receivables) and not IsBlank(value)
  scr:
    title: SCR for counterparty default risk
    source: Art. 189(1)
    symbol: SCR_def
    use: counterparty-default
    with: { exposures: all_exposures, receivables: all_receivables }
    pass: all
    take: all

  # The ties, and the filing
  balance_rows.amount: { formula: "Same(balance_sheet, value)", title: Solvency II value, source: "S.02.01, C0010" }
  ties.difference: { formula: listed - filed, title: Difference, source: S.02.01 }
  ties.differs:
    title: The difference is above the tolerance
    source: Our choice; not in the law
    formula: Abs(difference) > tie_tolerance * Abs(filed)
  filed_against_ours.item:
    title: Charge
    source: S.26.02.01.01
    formula: if(row == 'R0100', 'Type 1', if(row == 'R0300', 'Type 2', 'Total'))
  filed_against_ours.filed: { formula: "Same(filed_charges, value)", title: Filed, source: "S.26.02.01.01, C0080" }
  filed_against_ours.ours:
    title: Ours
    source: S.26.02.01.01, C0080
    formula: if(row == 'R0100', scr_type1, if(row == 'R0300', scr_type2, scr))
  filed_against_ours.difference: { formula: ours - filed, title: Ours less filed, source: "S.26.02.01.01, C0080" }
  filed_scr:
    title: SCR as it was filed
    source: S.26.02.01.01, R0400
    formula: First(filed_against_ours, filed, row == 'R0400')

  positions.allocated_mitigation:
    title: Share of the total risk-mitigating effect
    description: The module shares it out in the same way.
    source: Art. 107
    use: risk-mitigation-by-recoverables
    when: ceded and IsBlank(risk_mitigation) and value >= 0 and not IsBlank(total_reinsurance_mitigation)
    with:
      total_mitigation: total_reinsurance_mitigation
      recoverables: value
      all_recoverables: >
        Sum(positions, value, ceded) + Sum(other_exposures, value, kind in ('reinsurance', 'securitisation'))
  reinsurer_report.risk_mitigation:
    title: Risk-mitigating effect
    source: S.31.01.01.02, C0250
    formula: First(positions, IfBlank(risk_mitigation, allocated_mitigation), ceded and reference == this.reinsurer)
  reinsurer_report.single_name:
    title: Single name
    source: Art. 190(1)
    formula: First(exposures, single_name, counterparty == this.name)
  reinsurer_report.single_name_code:
    title: Code of its single name in S.26.02
    source: S.31.01.01.02, C0260
    cases:
      - when: CountDistinct(exposures, lei, not IsBlank(lei) and single_name == this.single_name) == 1
        then: Join('/', 'LEI', First(exposures, lei, not IsBlank(lei) and single_name == this.single_name))
      - else: "'None'"

  # What the user is asked in the table counterparties
  counterparty_draft.amount:
    title: Value of its positions
    source: Your templates
    formula: Sum(positions, value, party == this.party)
  counterparty_draft.reinsures:
    title: It is a reinsurer
    source: Art. 192(2)
    formula: Count(positions, ceded and party == this.party) > 0
  counterparty_draft.gives_collateral:
    title: It is a reinsurer that gives collateral
    source: Art. 197
    formula: Sum(positions, collateral, ceded and party == this.party) > 0
  counterparty_draft.trades:
    title: It has derivatives
    source: Art. 192(3)
    formula: Count(positions, traded and party == this.party) > 0
  counterparty_draft.unrated:
    title: It has a position with no rating
    source: Art. 199
    formula: Count(positions, IsBlank(cqs) and party == this.party) > 0
  counterparty_draft.may_be_insurer:
    title: It has a position with no rating, and holds no cash
    source: Art. 199(3)
    formula: unrated and not First(parties, holds_cash, party == this.party)
  counterparty_draft.group_is_open:
    title: The templates give it no group, or several
    source: Art. 190(1)
    formula: CountDistinct(positions, group_name, not IsBlank(group_name) and party == this.party) != 1
  counterparty_draft.kinds:
    title: Kinds of its positions
    source: Your templates
    formula: >
      Join('+',
        First(positions, kind, kind == 'cash' and party == this.party),
        First(positions, kind, kind == 'cedant_deposit' and party == this.party),
        if(trades, 'derivative', Blank()),
        if(reinsures, 'reinsurance', Blank()))
  counterparty_draft.filed_step:
    title: Step in the templates
    source: Your templates
    formula: First(positions, step, party == this.party)
  counterparty_draft.filed_group:
    title: Group in the templates
    source: Your templates
    formula: First(parties, filed_group, party == this.party)

outputs:
  - scr
  - scr_type1
  - scr_type2
  - diversification
  - total_lgd
  - v_inter
  - v_intra
  - sigma
  - sigma_ratio
  - distance_to_jump
  - lgd_overdue_intermediaries
  - lgd_defaulted_loans
  - lgd_other_type2
  - type2_contribution
  - filed_scr

checks:
  # The templates
  - code: no-template
    require: >
      Given(asset_positions) or Given(derivative_positions) or Given(reinsurer_shares) or Given(balance_sheet)
      or Given(other_exposures) or Given(receivables) or Given(loans)
    severity: refuse
    message: No table with amounts is given. Give at least the positions of one template, or the balance sheet.
  - code: asset-without-details
    each: asset_positions
    require: subcategory != 'no details'
    amount: value
    source: S.06.02.01.02
    message: A position has no row of details in assets, so it was left out. Add the row, or fix the asset's ID.
  - code: asset-without-cic
    each: asset_positions
    when: subcategory != 'no details'
    require: category in ('0', '1', '2', '3', '4', '5', '6', '7', '8', '9')
    amount: value
    source: S.06.02.01.02, C0290
    message: An asset has no valid CIC, so it was left out. A CIC has four characters, such as XT72.
  - code: derivative-without-details
    each: derivative_positions
    require: Count(derivatives, derivative == this.derivative) > 0
    amount: value
    source: S.08.01.01.02
    message: >
      A position has no row of details in derivatives, so its counterparty is not known. Add the row, or fix the ID.
  - code: reinsurer-without-details
    each: cessions
    require: Count(reinsurers, reinsurer == this.reinsurer) > 0
    amount: value
    source: S.31.01.01.02
    message: A reinsurer has no row of details in reinsurers, so it was taken as unrated. Add the row, or fix the code.
  - code: reinsurer-without-share
    each: reinsurers
    when: IfBlank(risk_mitigation, 0) > 0
    require: Count(cessions, reinsurer == this.reinsurer) > 0
    amount: risk_mitigation
    severity: warning
    source: Art. 192(2)
    message: A reinsurer has a risk-mitigating effect but no line in reinsurer_shares, so it was left out. Add a line.
  - code: blank-recoverables
    each: cessions
    require: Count(reinsurer_shares, Given(recoverables)) > 0
    severity: warning
    source: S.31.01.01.01, C0100
    message: A reinsurer's recoverables are blank on all its lines, and were taken as 0.
  - code: deposits-outside-module
    each: asset_positions
    require: subcategory not in ('71', '73', '74')
    amount: value
    severity: note
    source: Art. 189(2)(b); our reading
    message: Cash in hand and term deposits (CIC 71, 73 and 74) are outside the module, and were left out.
  - code: other-deposits
    each: asset_positions
    when: category == '7'
    require: subcategory in ('71', '72', '73', '74', '75')
    amount: value
    severity: warning
    source: Art. 189(2)(b); our reading
    message: Other cash and deposits (CIC 79) were left out. Enter any cash at bank among them in other_exposures.
  - code: funds-not-looked-through
    each: asset_positions
    require: category != '4'
    amount: value
    severity: note
    source: Art. 84
    message: Funds (CIC category 4) were left out. Enter the cash and derivatives that they hold in other_exposures.
  - code: mortgages-left-out
    each: asset_positions
    require: subcategory != '84'
    amount: value
    severity: note
    source: Art. 191
    message: Mortgages (CIC 84) were left out. Enter the retail mortgage loans among them in loans.
  - code: credit-derivative
    each: positions
    when: not IsBlank(cic)
    require: IfBlank(Mid(cic, 3, 1), 'unknown') != 'F'
    amount: value
    severity: warning
    source: Art. 179 and 189(6)
    message: A credit derivative (CIC category F) was included. Check whether it belongs to spread risk instead.
  - code: guarantees-not-deducted
    each: reinsurer_shares
    require: guarantees == 0
    amount: guarantees
    severity: note
    source: Art. 215
    message: Financial guarantees (C0130) are no collateral, and were not deducted.
  - code: reinsurer-is-pool
    each: positions
    when: not IsBlank(reinsurer_type)
    require: reinsurer_type not in ('Pool entity', 'State pool')
    amount: value
    show: [counterparty]
    severity: warning
    source: Art. 193 to 195
    message: A pool was taken as an ordinary reinsurer. Check whether its LGD should come from pool-lgd instead.
  - code: unit-linked-included
    each: positions
    require: not IfBlank(linked, false)
    amount: value
    severity: note
    source: Art. 189; our reading
    message: Unit-linked and index-linked positions were included. To leave them out, set exclude_unit_linked.

  # The counterparties
  - code: no-counterparty
    each: positions
    require: CountGiven(filed_name, code) > 0
    amount: value
    severity: warning
    source: Art. 190
    message: >
      A position names no counterparty, so it stands alone under its ID, which may understate the variance. Give that ID
      a group in counterparties.
  - code: several-codes
    each: parties
    require: CountDistinct(positions, code, not IsBlank(code)) <= 1
    amount: Sum(positions, value)
    show: [name]
    severity: warning
    source: Art. 190
    message: Several codes stand under one name, and were taken as one counterparty. Check the codes.
  - code: tangled-names
    each: positions
    require: CountDistinct(positions, party, known_as == this.known_as) == 1
    show: [known_as]
    severity: refuse
    source: Art. 190
    message: Too many names and codes are mixed to tell who this counterparty is. Give each code one name.
  - code: two-groups
    each: positions
    when: IsBlank(parties.given_group)
    require: IsBlank(group) or (IfBlank(group_name, group) == group and IfBlank(headed_group, group) == group)
    show: [counterparty, group, group_name]
    severity: refuse
    source: Art. 190(1)
    message: The templates give one counterparty two groups. Give its group in the table counterparties.
  - code: two-steps-in-netting-set
    each: parties
    require: CountDistinct(positions, cqs, not IsBlank(netting_set)) <= 1
    show: [name]
    severity: refuse
    source: Art. 192(3d)
    message: The templates give one netting set two credit quality steps. Give its cqs in the table counterparties.
  - code: no-key
    each: counterparties
    require: CountGiven(code, name) > 0
    severity: refuse
    message: A row of counterparties needs a code or a name.
  - code: second-row
    each: counterparties
    when: party > 0
    require: Count(positions, entry == this.number) > 0
    show: [code]
    severity: refuse
    message: Another row of counterparties is for the same counterparty. Keep one row.
  - code: unknown-counterparty
    each: counterparties
    require: party > 0
    show: [code]
    severity: warning
    message: A row of counterparties matches no counterparty in the templates, and was not used. Check its code or name.
  - code: terms-without-reinsurance
    each: counterparties
    when: party > 0 and Count(positions, ceded and entry == this.number) == 0
    require: >
      CountGiven(encumbered, risk_mitigation, collateral_terms, collateral_adjustment, full_collateral_factor, set_off)
      == 0
    severity: warning
    message: >
      A counterparty has no reinsurance, so its columns for reinsurance were not used. Those for derivatives start with
      derivative_.
  - code: terms-without-derivatives
    each: counterparties
    when: party > 0 and Count(positions, traded and entry == this.number) == 0
    require: CountGiven(derivative_mitigation, derivative_collateral) == 0
    severity: warning
    message: A counterparty has no derivatives, so derivative_mitigation and derivative_collateral were not used.
  - code: step-replaced
    each: positions
    when: not IsBlank(filed_cqs)
    require: cqs == filed_cqs
    amount: value
    severity: note
    source: Art. 199(2)
    message: The step in counterparties replaced another in the templates. Check that it is still right.
  - code: no-counterparties
    when: Count(positions) > 0
    require: Given(counterparties)
    severity: warning
    message: >
      The table counterparties is not given, so the module's defaults apply, and the SCR may be several times too high.
      The template of this rulebook lists your counterparties if it is given your filing.

  # The balance sheet
  - code: repeated-row
    each: balance_rows
    require: Count(balance_sheet) == 1
    severity: refuse
    source: S.02.01
    message: The balance sheet has this row twice. Keep one.
  - code: overdue-beside-receivables
    when: Given(receivables)
    require: IsBlank(overdue_intermediaries)
    severity: refuse
    source: Art. 202
    message: Both overdue_intermediaries and the table receivables say what is overdue. Keep one.
  - code: overdue-above-balance
    when: not Given(receivables) and IfBlank(overdue_intermediaries, 0) > 0
    require: overdue_intermediaries <= Sum(balance_rows, amount, row == 'R0360')
    severity: refuse
    source: S.02.01, R0360
    message: overdue_intermediaries is above R0360 of the balance sheet, of which it is a part.
  - code: overdue-not-given
    each: balance_sheet
    when: stands_for_receivables and row == 'R0360' and value > 0
    require: not IsBlank(overdue_intermediaries)
    amount: value
    severity: warning
    source: Art. 202
    message: >
      overdue_intermediaries is blank, so no receivable was charged at 90%, which may understate the SCR. Give it, with
      0 if nothing is overdue.
  - code: nothing-tied
    require: Given(balance_sheet)
    severity: warning
    source: S.02.01
    message: The balance sheet is not given, so nothing was tied to it, and a missing list would go unnoticed.
  - code: list-missing
    each: ties
    when: lacks_list
    require: filed == 0
    amount: filed
    show: [row, item, filed]
    source: S.02.01
    message: >
      The balance sheet has an amount whose list is not given, so the SCR lacks it. Add the tables of S.06.02 for cash
      and deposits, S.08.01 for derivatives, or S.31.01 for reinsurance.
  - code: tie-differs
    each: ties
    when: not lacks_list
    require: not differs
    amount: difference
    show: [row, item, filed, listed]
    severity: warning
    source: S.02.01
    message: A list does not add up to its row of the balance sheet.

presentation:
  like: scr
  tables:
    single_names: { columns: [name, lgd, pd, contribution] }
    ties: { columns: [row, item, filed, listed, difference], highlight: differs }
    filed_against_ours: { columns: [row, item, filed, ours, difference] }
    exposures: { columns: [counterparty, kind, value, pd, pd_rule, lgd, lgd_rule] }
    reinsurer_report: { columns: [reinsurer, name, risk_mitigation, single_name_code] }
  template:
    table: counterparties
    from: counterparty_draft
    by: amount
    mark:
      group: group_is_open
      cqs: unrated
      sector: may_be_insurer
      solvency_ratio: may_be_insurer
      encumbered: reinsures
      risk_mitigation: reinsures
      collateral_terms: gives_collateral
      collateral_adjustment: gives_collateral
      clearing: trades
      netted: trades
      derivative_mitigation: trades

close: { like: scr }
