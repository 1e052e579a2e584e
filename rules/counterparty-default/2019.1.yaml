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

parameters:
  lei_length: { value: 20, type: integer, title: Characters in an LEI, source: ISO 17442 }
  cent_places:
    title: Decimal places of a rounded amount
    source: Our choice; not in the law
    value: 2
    type: integer
  defaulted_loans_apart:
    title: Defaulted and forborne loans have a row of their own
    source: S.26.02.01, R0315
    value: false

inputs:
  exposures:
    like: exposure-list.exposures
    title: Exposures
    description: Reinsurance, derivatives, cash at bank, deposits, commitments, pools, repos and default funds.
    optional: true
    columns:
      lei:
        like: exposure-list.exposures.group # for its placeholders
        title: LEI of the single name
        description: Its 20 characters alone.
        after: group
      currency: { like: single-currency.exposures.currency, after: set_off }
  receivables:
    like: receivable-lgd
    except: [net_receivable_collateral]
    title: Receivables
    description: Amounts due from policyholders, intermediaries and other debtors.
    optional: true
    columns:
      currency: { like: single-currency.receivables.currency, after: collateral }
      debtor: { type: text, optional: true, label: true, title: Debtor, description: Findings show it. }
      reference: { like: exposure-list.exposures.reference }
  loans:
    like: loan-lgd
    except: [euro_rate, in_euro]
    title: Loans
    description: Retail mortgage loans, and defaulted or forborne loans.
    optional: true
    columns:
      currency: { like: single-currency.loans.currency, after: recoveries }
      reference: { like: exposure-list.exposures.reference }
  like:
    - exposure-list.elect_type1
    - exposure-list.simplified_collateral
    - exposure-list.simplified_reinsurance_lgd
    - type1-election.simplified_type1
    - receivable-lgd.net_receivable_collateral
    - exposure-list.total_reinsurance_mitigation
    - exposure-list.elect_repos_type1
    - loan-lgd.euro_rate
  scr_net: { type: money, min: 0, optional: true, title: SCR net of the loss absorbency of technical provisions }
  type2_mortgage_losses:
    title: Losses on type 2 mortgage loans
    source: Art. 191(13)
    type: money
    min: 0
    optional: true
  all_mortgage_losses:
    title: Losses on all mortgage loans
    source: Art. 191(13)
    type: money
    min: 0
    optional: true
  simplified_pools:
    title: A pool's LGD was prepared by Art. 109
    description: It changes no figure, and is reported as code 3.
    type: flag
    default: false
  simplified_grouping:
    title: Single names were grouped by Art. 110
    description: It changes no figure, and is reported as code 4. The ten largest names are then not reported.
    type: flag
    default: false
  simplified_mitigation:
    title: A risk-mitigating effect was prepared by Art. 111
    description: It changes no figure, and is reported as code 7.
    type: flag
    default: false

tables:
  single_names: { from: type1.single_names }
  entities: { from: exposures, where: not IsBlank(lei), group_by: [lei], title: LEIs }
  largest_names:
    title: The ten largest single names
    description: The template leaves them out where Art. 110 or 112b is applied.
    source: S.26.02.01; EIOPA Q&A 2159
    from: single_names
    where: not (simplified_grouping or scr_type1.applied)
    top: 10
    by: lgd

steps:
  # Art. 189(2) to 199: the type, single name, loss-given-default and probability of default of each exposure
  list:
    title: LGD of type 1 exposures, before set-off
    source: Art. 189 to 199
    use: exposure-list
    pass: all
    take:
      - exposures.single_name
      - exposures.type
      - exposures.type_rule: exposures.type.rule
      - exposures.pd
      - exposures.pd_rule: exposures.pd.rule
      - exposures.lgd
      - exposures.lgd_rule: contracts.lgd.rule
  receivables.lgd:
    title: Loss-given-default
    source: Art. 192(6)
    use: receivable-lgd
    pass: all
    take: [overdue_intermediary]
  loans.lgd:
    title: Loss-given-default
    source: Art. 192
    use: loan-lgd
    pass: all
    with: { in_euro: "IfBlank(currency, IfBlank(stated_currency, '')) in ('EUR', '€', 'euro')" }
    take: [treatment]
  loans.lgd_rule:
    title: Paragraph that gives the LGD
    source: Art. 192
    formula: Source(lgd)
  reporting_currency:
    title: Currency of the amounts
    source: Art. 189
    use: single-currency
    pass: [exposures, receivables, loans]
  stated_currency:
    title: Currency of the exposures and receivables
    description: It is also that of a loan that states none.
    source: Art. 191(4)
    formula: >
      IfBlank(First(exposures, currency, not IsBlank(currency)), First(receivables, currency, not IsBlank(currency)))

  # Art. 200 and 201: the charge for type 1
  type1:
    title: Type 1 charge by the three bands
    source: Art. 200 and 201
    use: type1
    with: { names: list.type1_contracts }
    take: [total_lgd, v_inter, v_intra, sigma, sigma_ratio, distance_to_jump]
  scr_type1:
    title: Type 1 charge
    source: Art. 200 or 112b
    symbol: SCR_1
    use: type1-election
    with: { standard_charge: type1 }
    pass: [total_lgd, sigma, simplified_type1]

  # Art. 202: the charge for type 2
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

  # Art. 189(1): the two charges together
  scr:
    title: SCR for counterparty default risk
    source: Art. 189(1)
    symbol: SCR_def
    use: aggregation
    pass: [scr_type1, scr_type2]
    take: [diversification]

  # Not in the law: who contributes how much
  single_names.contribution:
    title: Contribution to the SCR
    source: Euler allocation; not in the law
    formula: if(scr == 0, 0, weight * scr_type1 * (scr_type1 + scr.correlation * scr_type2) / scr)
  type2_contribution:
    title: Contribution of type 2
    source: Euler allocation; not in the law
    formula: if(scr == 0, 0, scr_type2 * (scr_type2 + scr.correlation * scr_type1) / scr)

  # Template S.26.02.01: what is reported
  simplification_codes:
    title: Simplifications applied, as reported
    source: S.26.02.01, R0010
    formula: >
      IfBlank(
        Join(',',
          if(simplified_pools, '3', Blank()),
          if(simplified_grouping, '4', Blank()),
          if(list.simplified_lgd_applied, '5', Blank()),
          if(scr_type1.applied, '6', Blank()),
          if(simplified_mitigation, '7', Blank())),
        '9')
  reported_other_lgd:
    title: Other type 2 LGD as reported
    source: S.26.02.01, R0320
    formula: lgd_other_type2 + if(defaulted_loans_apart, 0, lgd_defaulted_loans)
  reported_diversification:
    title: Diversification as reported
    source: S.26.02.01, R0330
    formula: -diversification
  largest_names.codes:
    title: Number of different LEIs
    source: S.26.02.01, C0030
    formula: CountDistinct(exposures, lei, not IsBlank(lei) and single_name == this.name)
  largest_names.code:
    title: LEI
    source: S.26.02.01, C0030
    formula: if(codes == 1, Same(exposures, lei, not IsBlank(lei) and single_name == this.name), Blank())
  largest_names.code_type:
    title: Type of code
    source: S.26.02.01, C0040
    formula: if(codes == 1, '1', '9')
  largest_names.filed_code:
    title: Code and type of code
    source: S.26.02.01.01, C0030
    formula: if(codes == 1, Join('/', 'LEI', code), 'None')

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
  - code: no-table
    require: Given(exposures) or Given(receivables) or Given(loans)
    severity: refuse
    message: No table is given. Give at least one of exposures, receivables and loans.
  - code: no-exposures
    require: Given(exposures)
    severity: warning
    message: The table exposures is not given and was taken as empty.
  - code: no-receivables
    require: Given(receivables)
    severity: warning
    message: The table receivables is not given and was taken as empty.
  - code: no-loans
    require: Given(loans)
    severity: warning
    message: The table loans is not given and was taken as empty.
  - code: several-leis
    each: largest_names
    require: codes <= 1
    amount: lgd
    severity: warning
    source: S.26.02.01
    message: >
      One of the ten largest single names has several LEIs, so none is reported. Give all its rows that of the group.
  - code: lei-under-several-names
    each: entities
    require: CountDistinct(exposures, single_name) == 1
    amount: Sum(exposures, lgd)
    severity: warning
    source: Art. 190(1)
    message: >
      One LEI stands under several single names, which understates the variance. Give its rows one spelling or one
      group.
  - code: wrong-lei
    each: entities
    require: Len(lei) == lei_length and IfBlank(Mod97(lei), 0) == 1
    amount: Sum(exposures, lgd)
    severity: warning
    source: ISO 17442
    message: >
      An LEI is not valid: its length or its check digits are wrong. Look it up again, and enter its 20 characters
      alone.
  - code: net-above-gross
    when: not IsBlank(scr_net)
    require: scr_net <= Max(scr, Round(scr), Round(scr, cent_places))
    amount: scr_net - scr
    severity: warning
    source: S.26.02.01, R0400
    message: The net SCR is above the gross one, although loss absorbency can only lower it. Check scr_net.
  - code: mortgage-losses-above-total
    when: not IsBlank(type2_mortgage_losses) and not IsBlank(all_mortgage_losses)
    require: type2_mortgage_losses <= all_mortgage_losses
    amount: type2_mortgage_losses - all_mortgage_losses
    severity: warning
    source: Art. 191(13)
    message: >
      The losses on type 2 mortgage loans are above those on all mortgage loans, of which they are a part. Check that
      the two are not swapped.
  - code: euro-rate-for-euro
    when: not IsBlank(euro_rate) and IfBlank(reporting_currency, '') in ('EUR', '€', 'euro')
    require: euro_rate == 1
    severity: refuse
    source: Art. 191(4)
    message: The currency is EUR, but euro_rate is not 1. Leave euro_rate out, or fix the currency.

close:
  match: { exposures: [counterparty, kind, netting_set, reference] }
  movement:
    rules: { label: Rules, takes: [rules] }
    exits: { label: Exposures that have gone, removes: exposures }
    amounts:
      label: Amounts
      takes:
        - exposures.value
        - exposures.nominal
        - exposures.risk_mitigation
        - exposures.set_off
        - total_reinsurance_mitigation
    collateral:
      label: Collateral
      takes:
        - exposures.collateral
        - exposures.collateral_adjustment
        - exposures.collateral_terms
        - exposures.full_collateral_factor
    standing:
      label: Ratings and standing
      takes:
        - exposures.cqs
        - exposures.rating_sp
        - exposures.rating_moodys
        - exposures.rating_fitch
        - exposures.rating_am_best
        - exposures.sector
        - exposures.solvency_ratio
        - exposures.meets_mcr
        - exposures.published_sfcr
        - exposures.encumbered
        - exposures.group
    entries: { label: New exposures, adds: exposures }
    receivables: { label: Receivables, takes: [receivables, reporting_date] }
    loans: { label: Loans, takes: [loans] }
    other: { label: Elections and all the rest }
  movers: { table: single_names, label: name, by: contribution, show: [lgd, pd] }
  watch:
    - { title: The band of type 1, formula: Source(type1) }
    - reporting_currency
  scenarios:
    all_down_one_step:
      title: All rated exposures one step down
      where: not IsBlank(list.exposures.pd.quality_step)
      set:
        exposures.cqs: Min(list.exposures.pd.quality_step + 1, 6) # the lowest step
    reinsurers_down_one_step:
      title: Rated reinsurers one step down
      like: all_down_one_step
      where: kind == 'reinsurance'
    largest_name_down_one_step:
      title: Largest single name one step down
      like: all_down_one_step
      largest: { table: single_names, by: lgd }
      where: single_name == this.name
    no_collateral:
      title: No collateral on exposures
      set: { exposures.collateral: 0, exposures.collateral_adjustment: 0 }
    intermediaries_overdue:
      title: All intermediaries overdue
      where: category == 'intermediary'
      set: { receivables.overdue: true }
    each_name_down_one_step:
      title: One single name one step down
      like: all_down_one_step
      largest: { table: single_names, by: lgd, top: 10 }
      where: single_name == this.name

presentation:
  headline: [scr, scr_type1, scr_type2, diversification]
  disclose: [list.simplified_lgd_applied, scr_type1.applied]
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
    S.26.02.01.01:
      title: Counterparty default risk, basic information
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.8.2
      columns:
        C0020: Name of single name exposure
        C0030: Code and type of code
        C0050: Loss given default
        C0060: Probability of default
        C0070: Net solvency capital requirement
        C0080: Gross solvency capital requirement
      cells:
        - { row: R0100, column: C0080, value: scr_type1, label: Type 1 exposures }
        - label: Single name exposure
          table: largest_names
          rows: [R0110, R0120, R0130, R0140, R0150, R0160, R0170, R0180, R0190, R0200]
          columns: { C0020: name, C0030: filed_code, C0050: lgd, C0060: pd }
        - { row: R0300, column: C0080, value: scr_type2, label: Type 2 exposures }
        - row: R0310
          column: C0050
          value: lgd_overdue_intermediaries
          label: Receivables from intermediaries due for more than 3 months
        - { row: R0320, column: C0050, value: reported_other_lgd, label: All other type 2 exposures }
        - { row: R0330, column: C0080, value: reported_diversification, label: Diversification within the module }
        - { row: R0400, column: C0070, value: scr_net, label: Total counterparty default risk }
        - { row: R0400, column: C0080, value: scr, label: Total counterparty default risk }
    S.26.02.01.02:
      title: Counterparty default risk, simplifications used
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.8.2
      columns: { C0010: Simplifications used }
      cells:
        - { row: R0010, column: C0010, value: simplification_codes, label: Simplifications }
    S.26.02.01.03:
      title: Counterparty default risk, further details on mortgages
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.8.2
      columns: { C0090: Losses }
      cells:
        - { row: R0500, column: C0090, value: type2_mortgage_losses, label: Losses on type 2 mortgage loans }
        - { row: R0510, column: C0090, value: all_mortgage_losses, label: Losses on all mortgage loans }
    S.25.01.01:
      title: Solvency Capital Requirement, standard formula
      source: Implementing Regulation (EU) 2023/894
      columns: { C0030: Net solvency capital requirement, C0040: Gross solvency capital requirement }
      rows: { R0020: Counterparty default risk }
      cells:
        - { row: R0020, column: C0030, value: scr_net, label: "Counterparty default risk, net" }
        - { row: R0020, column: C0040, value: scr, label: "Counterparty default risk, gross" }
