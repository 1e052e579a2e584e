# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: counterparty-default
version: "2019.1"
effective_from: 2019-07-08
title: Counterparty default risk
topic: The module
order: 1
source: Delegated Regulation (EU) 2015/35, Art. 189 to 202, as amended by (EU) 2019/981
description: >
  The whole module of the standard formula, from your lists of exposures, receivables and loans to the capital
  requirement, each single name's part in it, and the cells of S.26.02.01. All amounts are in one currency.

  The figure is calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101). It is gross and stand-alone: before
  diversification in the basic SCR, and before loss absorbency. Where the law leaves a point open, the rulebooks follow
  our reading. No supervisor has approved them.

inputs:
  exposures:
    title: Exposures
    description: Reinsurance, derivatives, cash at bank, deposits, commitments, pools, repos and default funds.
    optional: true
    columns:
      counterparty: { like: exposure-list.exposures.counterparty }
      group: { like: exposure-list.exposures.group }
      lei: { type: text, optional: true, title: LEI of the single name }
      kind: { like: exposure-list.exposures.kind }
      value: { like: exposure-list.exposures.value }
      nominal: { like: exposure-list.exposures.nominal }
      risk_mitigation: { like: exposure-list.exposures.risk_mitigation }
      cqs: { like: exposure-list.exposures.cqs }
      rating_sp: { like: exposure-list.exposures.rating_sp }
      rating_moodys: { like: exposure-list.exposures.rating_moodys }
      rating_fitch: { like: exposure-list.exposures.rating_fitch }
      rating_am_best: { like: exposure-list.exposures.rating_am_best }
      sector: { like: exposure-list.exposures.sector }
      solvency_ratio: { like: exposure-list.exposures.solvency_ratio }
      meets_mcr: { like: exposure-list.exposures.meets_mcr }
      published_sfcr: { like: exposure-list.exposures.published_sfcr }
      encumbered: { like: exposure-list.exposures.encumbered }
      collateral: { like: exposure-list.exposures.collateral }
      collateral_adjustment: { like: exposure-list.exposures.collateral_adjustment }
      collateral_terms: { like: exposure-list.exposures.collateral_terms }
      full_collateral_factor: { like: exposure-list.exposures.full_collateral_factor }
      clearing: { like: exposure-list.exposures.clearing }
      netting_set: { like: exposure-list.exposures.netting_set }
      set_off: { like: exposure-list.exposures.set_off }
      currency: { type: text, optional: true, title: Currency, description: Nothing is converted; two currencies are refused. }
  receivables:
    title: Receivables
    description: Amounts due from policyholders, intermediaries and other debtors.
    optional: true
    columns:
      category: { like: receivable-lgd.category }
      overdue: { like: receivable-lgd.overdue }
      due_date: { like: receivable-lgd.due_date }
      gross: { like: receivable-lgd.gross }
      collateral: { like: receivable-lgd.collateral }
      currency: { like: counterparty-default.exposures.currency }
  loans:
    title: Loans
    description: Retail mortgage loans, and defaulted or forborne loans.
    optional: true
    columns:
      value: { like: loan-lgd.value }
      status: { like: loan-lgd.status }
      property_value: { like: loan-lgd.property_value }
      property_adjustment: { like: loan-lgd.property_adjustment }
      guarantee: { like: loan-lgd.guarantee }
      recoveries: { like: loan-lgd.recoveries }
      currency: { like: counterparty-default.exposures.currency }
  elect_type1: { like: exposure-list.elect_type1 }
  simplified_collateral: { like: exposure-list.simplified_collateral }
  simplified_reinsurance_lgd: { like: exposure-list.simplified_reinsurance_lgd }
  simplified_type1: { like: type1-election.simplified_type1 }
  net_receivable_collateral: { like: receivable-lgd.net_receivable_collateral }
  total_reinsurance_mitigation: { like: exposure-list.total_reinsurance_mitigation }
  scr_net: { type: money, min: 0, optional: true, title: SCR net of the loss absorbency of technical provisions }
  type2_mortgage_losses: { type: money, min: 0, optional: true, title: Losses on type 2 mortgage loans, source: Art. 191(13) }
  all_mortgage_losses: { type: money, min: 0, optional: true, title: Losses on all mortgage loans, source: Art. 191(13) }

tables:
  single_names: { from: type1.single_names, title: Single names }
  entities: { from: exposures, where: not IsBlank(lei), group_by: [lei], title: LEIs }
  largest_names:
    title: The ten largest single names
    description: The template leaves them out where Art. 112b is applied.
    source: S.26.02.01; EIOPA Q&A 2159
    from: single_names
    where: not scr_type1.applied
    top: 10
    by: lgd

steps:
  list:
    title: LGD of type 1 exposures, before set-off
    source: Art. 189 to 199
    use: exposure-list
    pass: [exposures, elect_type1, simplified_collateral, simplified_reinsurance_lgd, total_reinsurance_mitigation]
  exposures.single_name: { formula: list.exposures.single_name, title: Single name, source: Art. 190 }
  exposures.type: { formula: list.exposures.type, title: Type, source: Art. 189 }
  exposures.type_rule: { formula: list.exposures.type.rule, title: Paragraph that gives the type, source: Art. 189 }
  exposures.pd: { formula: list.exposures.pd, title: Probability of default, source: Art. 199 }
  exposures.pd_rule: { formula: list.exposures.pd.rule, title: Paragraph that gives the PD, source: Art. 199 }
  exposures.lgd: { formula: list.exposures.lgd, title: LGD (of a netting set on its first row), source: Art. 192 }
  exposures.lgd_rule: { formula: list.contracts.lgd.rule, title: Paragraph that gives the LGD, source: Art. 192 }

  type1:
    title: Type 1 charge by the three bands
    source: Art. 200 and 201
    use: type1
    with: { names: list.type1_contracts }
  total_lgd: { formula: type1.total_lgd, title: Total LGD of type 1, source: Art. 200 }
  v_inter: { formula: type1.v_inter, title: Variance between names, source: Art. 201(2), symbol: V_inter }
  v_intra: { formula: type1.v_intra, title: Variance within names, source: Art. 201(3), symbol: V_intra }
  sigma: { formula: type1.sigma, title: Standard deviation of the loss, source: Art. 200(4), symbol: sigma }
  sigma_ratio: { formula: type1.sigma_ratio, title: Standard deviation over total LGD, source: Art. 200 }
  distance_to_jump: { formula: type1.distance_to_jump, title: Distance to the jump in the charge, source: Art. 200(1) and (2) }
  scr_type1:
    title: Type 1 charge
    source: Art. 200 or 112b
    symbol: SCR_1
    use: type1-election
    with: { standard_charge: type1 }
    pass: [total_lgd, sigma, simplified_type1]

  receivables.lgd:
    title: Loss-given-default
    source: Art. 192(6)
    use: receivable-lgd
    pass: [category, overdue, due_date, gross, collateral, net_receivable_collateral]
  receivables.overdue_intermediary: { formula: lgd.overdue_intermediary, title: Overdue from an intermediary, source: Art. 202 }
  loans.lgd:
    title: Loss-given-default
    source: Art. 192
    use: loan-lgd
    pass: [value, status, property_value, property_adjustment, guarantee, recoveries]
  loans.treatment: { formula: lgd.treatment, title: Treatment, source: Art. 189(3) }
  loans.lgd_rule: { formula: Source(lgd), title: Paragraph that gives the LGD, source: Art. 192 }
  lgd_overdue_intermediaries:
    title: LGD of overdue intermediaries
    source: Art. 202
    formula: Sum(receivables, lgd, overdue_intermediary)
  lgd_defaulted_loans:
    title: LGD of defaulted and forborne loans
    source: Art. 202
    formula: Sum(loans, lgd, lgd.defaulted)
  lgd_other_type2:
    title: LGD of other type 2 exposures
    source: Art. 202
    formula: list.type2_lgd + Sum(receivables, lgd, not overdue_intermediary) + Sum(loans, lgd, not lgd.defaulted)
  scr_type2:
    title: Type 2 charge
    source: Art. 202
    symbol: SCR_2
    use: type2
    pass: [lgd_overdue_intermediaries, lgd_defaulted_loans, lgd_other_type2]

  scr:
    title: SCR for counterparty default risk
    source: Art. 189(1)
    symbol: SCR_def
    use: aggregation
    pass: [scr_type1, scr_type2]
  diversification: { formula: scr.diversification, title: Diversification, source: Art. 189(1) }
  type2_contribution:
    title: Contribution of type 2
    source: Euler allocation; not in the law
    formula: if(scr == 0, 0, scr_type2 * (scr_type2 + scr.correlation * scr_type1) / scr)
  single_names.contribution:
    title: Contribution to the SCR
    source: Euler allocation; not in the law
    formula: if(scr == 0, 0, weight * scr_type1 * (scr_type1 + scr.correlation * scr_type2) / scr)

  simplification_codes:
    title: Simplifications applied, as reported
    source: S.26.02.01, R0010
    cases:
      - { when: list.simplified_lgd_applied and scr_type1.applied, then: "'5,6'" }
      - { when: list.simplified_lgd_applied, then: "'5'" }
      - { when: scr_type1.applied, then: "'6'" }
      - { else: "'9'" }
  reported_other_lgd: { formula: lgd_defaulted_loans + lgd_other_type2, title: Other type 2 LGD as reported, source: "S.26.02.01, R0320" }
  reported_diversification: { formula: -diversification, title: Diversification as reported, source: "S.26.02.01, R0330" }
  largest_names.codes:
    title: Number of different LEIs
    source: S.26.02.01, C0030
    formula: CountDistinct(exposures, lei, single_name == this.name and not IsBlank(lei))
  largest_names.code:
    title: LEI
    source: S.26.02.01, C0030
    formula: if(codes == 1, Same(exposures, lei, single_name == this.name and not IsBlank(lei)), Blank())
  largest_names.code_type: { formula: "if(codes == 1, '1', '9')", title: Type of code, source: "S.26.02.01, C0040" }
  reporting_currency:
    title: Currency of the amounts
    source: Art. 189
    use: single-currency
    pass: [exposures, receivables, loans]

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

checks:
  - require: Given(exposures) or Given(receivables) or Given(loans)
    severity: refuse
    message: No table is given. Give at least one of exposures, receivables and loans.
  - { require: Given(exposures), severity: warning, message: The table exposures is not given and was taken as empty. }
  - { require: Given(receivables), severity: warning, message: The table receivables is not given and was taken as empty. }
  - { require: Given(loans), severity: warning, message: The table loans is not given and was taken as empty. }
  - each: largest_names
    require: codes <= 1
    severity: warning
    source: S.26.02.01
    message: One of the ten largest single names has several LEIs, so none is reported. Give all its rows that of the group.
  - each: entities
    require: CountDistinct(exposures, single_name) == 1
    severity: warning
    source: Art. 190(1)
    message: One LEI stands under several single names, which understates the variance. Give its rows one spelling or one group.

presentation:
  headline: [scr, scr_type1, scr_type2, diversification]
  tables:
    single_names: { columns: [name, lgd, pd, contribution] }
    exposures: { columns: [counterparty, type, type_rule, pd, pd_rule, lgd, lgd_rule] }
    receivables: { columns: [category, due_date, gross, lgd], highlight: overdue_intermediary }
    loans: { columns: [value, status, property_value, treatment, lgd, lgd_rule] }
  charts:
    - kind: waterfall
      title: From the two charges to the SCR
      items:
        - { value: scr_type1, label: Type 1 }
        - { value: scr_type2, label: Type 2 }
        - { value: diversification, as: subtract }
        - { value: scr, label: SCR, as: total }
    - kind: contributions
      title: Contributions to the SCR
      table: single_names
      label: name
      value: contribution
      items: [{ value: type2_contribution, label: Type 2 exposures }]
  forms:
    S.26.02.01:
      title: Solvency Capital Requirement, counterparty default risk
      source: Implementing Regulation (EU) 2023/894
      cells:
        - { row: R0010, column: C0010, value: simplification_codes, label: Simplifications used }
        - { row: R0100, column: C0080, value: scr_type1, label: "Type 1, gross" }
        - label: Single name
          table: largest_names
          rows: [R0110, R0120, R0130, R0140, R0150, R0160, R0170, R0180, R0190, R0200]
          columns: { C0020: name, C0030: code, C0040: code_type, C0050: lgd, C0060: pd }
        - { row: R0300, column: C0080, value: scr_type2, label: "Type 2, gross" }
        - { row: R0310, column: C0050, value: lgd_overdue_intermediaries }
        - { row: R0320, column: C0050, value: reported_other_lgd, label: LGD of all other type 2 exposures }
        - { row: R0330, column: C0080, value: reported_diversification, label: "Diversification, gross" }
        - { row: R0400, column: C0070, value: scr_net, label: "Total, net" }
        - { row: R0400, column: C0080, value: scr, label: "Total, gross" }
        - { row: R0500, column: C0090, value: type2_mortgage_losses }
        - { row: R0510, column: C0090, value: all_mortgage_losses }
    S.25.01.01:
      title: Solvency Capital Requirement, standard formula
      source: Implementing Regulation (EU) 2023/894
      cells:
        - { row: R0020, column: C0030, value: scr_net, label: "Counterparty default risk, net" }
        - { row: R0020, column: C0040, value: scr, label: "Counterparty default risk, gross" }
