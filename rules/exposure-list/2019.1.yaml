# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: exposure-list
version: "2019.1"
effective_from: 2019-07-08
title: Type, PD and LGD of a list of exposures
topic: Scope
source: Delegated Regulation (EU) 2015/35, Art. 189, 190, 192 and 199
description: >
  Gives each row of a list of exposures its single name, type, probability of default and collateral, nets the rows that
  form one contract, and gives each contract its loss-given-default.

parameters:
  mapping_date:
    title: First day of the mapping of ratings that is used
    source: Implementing Regulation (EU) 2024/1820
    value: 2024-07-22

inputs:
  exposures:
    title: Exposures
    columns:
      counterparty: { type: text, title: Counterparty, label: true }
      group:
        title: Corporate group
        description: >
          The single name of Art. 190. If blank, the counterparty is its own single name. A placeholder such as 0, none
          or N/A counts as blank.
        type: text
        optional: true
        hints: [
          parent, Konzern, Muttergesellschaft, mère, gruppo, grupo, grupa, skupina, matriz, moedermaatschappij, koncern,
          konsern, moderbolag, moderselskab, morselskap, emoyhtiö ]
        blanks: [
          "9999", "99999", "999999", "9999999", "99999999", "-1", "0000", "00000", "000000", xxx,
          no parent, unassigned, keine Zuordnung, Einzelunternehmen, non renseigné, brak danych,
          "0", "00", "000", "0.0", "0,0", "0.00", "0,00", "-", "--", "---", ".", "/", "?", "#", "#N/A", "#NV", "#N/B",
          "#N/D", N/A, NA, N.A., N.A, N/D, N.D., "null", NaN, nil, "false", "no", none, no group, ungrouped, standalone,
          unknown, not applicable, not available, not assigned, tbd, blank, (blank), (none), empty,
          kein, keine, keiner, keine Gruppe, kein Konzern, keine Angabe, k.A., n.v., entfällt, ohne, nein,
          unbekannt, nicht zugeordnet, (leer), aucun, aucune, aucun groupe, néant, neant, sans objet, sans groupe, s.o.,
          s/o, n.c., non, non applicable, inconnu, (vide), nessuno, nessuna, nessun gruppo, non applicabile,
          sconosciuto, (vuoto), ninguno, ninguna, sin grupo, no aplica, no aplicable, desconocido, (en blanco), nenhum,
          nenhuma, sem grupo, não aplicável, geen, geen groep, n.v.t., nvt, niet van toepassing, onbekend, (leeg),
          ingen, intet, inget, saknas, ej tillämpligt, ikke relevant, okänd, ukendt, ukjent, ei, ei ole, ei mitään,
          ei konsernia, puudub, nėra, brak, nie dotyczy, b.d., žádný, žádná, není, žiadny, žiadna, nincs, nema,
          niciunul, fără, няма, κανένα, καμία,
          other, others, various, misc, miscellaneous, sonstige, sonstiges, diverse, übrige, autre, autres, divers,
          altro, altri, vari, otro, otros, varios, outro, outros, overig, overige, övrigt, övriga, øvrige, andet, annet,
          muu, muut, ei tiedossa, inne, pozostałe, ostatní, ostatné, egyéb, ostalo, altele, други, λοιπά ]
      kind: { like: exposure-type.kind }
      value: { like: exposure-lgd.value }
      nominal: { like: exposure-lgd.nominal }
      risk_mitigation:
        like: derivative-lgd.risk_mitigation
        description: >
          If blank, it is a share of total_reinsurance_mitigation where that applies, and otherwise 0. That of a netting
          set stands on one of its rows.
        optional: true
      cqs: { like: credit-quality-step.cqs }
      rating_sp: { like: credit-quality-step.rating_sp }
      rating_moodys: { like: credit-quality-step.rating_moodys }
      rating_fitch: { like: credit-quality-step.rating_fitch }
      rating_am_best: { like: credit-quality-step.rating_am_best }
      sector: { like: probability-of-default.sector }
      solvency_ratio: { like: probability-of-default.solvency_ratio }
      meets_mcr: { like: probability-of-default.meets_mcr }
      published_sfcr: { like: probability-of-default.published_sfcr }
      encumbered: { like: reinsurance-lgd.encumbered }
      collateral: { like: collateral.collateral }
      collateral_adjustment: { like: collateral.collateral_adjustment }
      collateral_terms: { like: collateral.collateral_terms }
      full_collateral_factor: { like: collateral-factors.full_collateral_factor }
      clearing: { like: derivative-lgd.clearing }
      netting_set:
        like: exposure-list.exposures.group # for its placeholders
        title: Netting set
        description: Derivatives, or type 1 repos, with the same counterparty and netting set are one contract.
      set_off: { like: type1.names.set_off }
      reference:
        title: Reference
        description: Your own name for the row. Findings show it.
        type: text
        optional: true
        label: true
      guarantor:
        like: exposure-list.exposures.group # for its placeholders
        title: Guarantor
        description: The ratings and standing on this row are those of this guarantor, who secures it in full.
        source: Art. 199(10)
        label: true
  like: [exposure-type.elect_type1, collateral.simplified_collateral, reinsurance-lgd.simplified_reinsurance_lgd]
  total_reinsurance_mitigation: { like: risk-mitigation-by-recoverables.total_mitigation, optional: true }
  elect_repos_type1: { like: exposure-type.elect_repos_type1 }

tables:
  counterparties: { from: exposures, group_by: [counterparty], title: Counterparties }
  groups: { from: exposures, where: not IsBlank(group), group_by: [group], title: Corporate groups }
  kinds: { from: exposures, group_by: [kind], title: Kinds of exposure }
  contracts:
    title: Contracts and netting sets
    source: Art. 192(1) and (3d)
    from: exposures
    group_by:
      counterparty: counterparty
      netting_set: netting_set
      row: if(netted, Blank(), RowNumber())
      contract: contract
  type1_contracts: { from: contracts, where: type == 'type 1', title: Type 1 contracts }

steps:
  counterparties.group:
    title: Corporate group
    description: List a counterparty under one group on all its rows, or under none.
    source: Art. 190(1)
    formula: Same(exposures, group)
  exposures.single_name:
    title: Single name
    source: Art. 190(1)
    formula: IfBlank(counterparties.group, counterparty)
  kinds.names:
    title: Single names with this kind of exposure
    source: Art. 189(2)(c) and (d)
    formula: CountDistinct(exposures, single_name)
  exposures.type:
    title: Type
    source: Art. 189
    use: exposure-type
    with: { names_of_kind: kinds.names }
    pass: all
    amount: value
  exposures.pd:
    title: Probability of default
    source: Art. 199
    use: probability-of-default
    when: type == 'type 1'
    pass: all
    amount: lgd

  exposures.ceded:
    title: Reinsurance or a securitisation
    source: Art. 192(2)
    formula: kind in ('reinsurance', 'securitisation')
  exposures.tradable:
    title: A derivative or a type 1 repo
    source: Art. 192(3) and following
    formula: kind == 'derivative' or (kind == 'repo' and type == 'type 1')
  exposures.netted:
    title: Part of a netting set
    source: Art. 192(1)
    formula: tradable and not IsBlank(netting_set)
  exposures.contract:
    title: Netting set, or else the reference
    description: Findings on a contract show it.
    source: Art. 192(1)
    formula: if(netted, netting_set, reference)
    label: true
  exposures.allocated_mitigation:
    title: Share of the total risk-mitigating effect
    source: Art. 107
    use: risk-mitigation-by-recoverables
    when: ceded and IsBlank(risk_mitigation) and value >= 0 and not IsBlank(total_reinsurance_mitigation)
    with:
      total_mitigation: total_reinsurance_mitigation
      recoverables: value
      all_recoverables: Sum(exposures, value, ceded)
  exposures.recognised_collateral:
    title: Risk-adjusted collateral
    source: Art. 197
    use: collateral
    when: ceded or tradable
    pass: all
    else: 0

  contracts.name: { formula: "Same(exposures, single_name)", title: Single name, source: Art. 190(1) }
  contracts.type: { formula: "Same(exposures, type)", title: Type, source: Art. 189 }
  contracts.kind:
    title: Kind
    description: A netting set needs one kind; put these rows in different sets.
    source: Art. 192(1)
    formula: Same(exposures, kind)
  contracts.clearing:
    title: Clearing
    description: A netting set needs one way of clearing; fix the row or put it in another set.
    source: Art. 192(3d)
    formula: Same(exposures, clearing)
  contracts.full_collateral_factor:
    title: The condition of Art. 197(7) holds
    description: A netting set needs one collateral factor; fix the row or put it in another set.
    source: Art. 192(3d)
    formula: Same(exposures, full_collateral_factor)
  contracts.pd:
    title: Probability of default
    description: A netting set needs one PD; give its rows the same ratings and standing.
    source: Art. 199
    formula: Same(exposures, pd)
  contracts.set_off: { formula: "Sum(exposures, set_off)", title: Liabilities that are set off, source: Art. 192(1) }
  contracts.first_row: { formula: "Min(exposures, RowNumber())", title: First row, source: Art. 192(1) }
  contracts.lgd:
    title: Loss-given-default
    source: Art. 192
    use: exposure-lgd
    pass: all
    with:
      value: Sum(exposures, value)
      nominal: Same(exposures, nominal, kind == 'commitment_given')
      risk_mitigation: Sum(exposures, IfBlank(risk_mitigation, IfBlank(allocated_mitigation, 0)))
      collateral: Sum(exposures, recognised_collateral)
      collateral_market_value: Sum(exposures, IfBlank(recognised_collateral.market_value, 0))
      encumbered: Same(exposures, encumbered, ceded)
  exposures.lgd:
    title: LGD (of a netting set on its first row)
    description: Set-off is deducted here for type 2, and from the single name for type 1.
    source: Art. 192
    cases:
      - { when: RowNumber() != contracts.first_row, then: 0 }
      - { when: type == 'type 2', then: "Max(contracts.lgd - set_off, 0)", source: Art. 192(1) }
      - { else: contracts.lgd }
  exposures.rated:
    title: Has a rating or a credit quality step
    source: Art. 199(2)
    formula: CountGiven(cqs, rating_sp, rating_moodys, rating_fitch, rating_am_best) > 0
  contracts.mitigation_known:
    title: The risk-mitigating effect is known
    source: Art. 192(3d) and 196
    formula: Count(exposures, CountGiven(risk_mitigation, allocated_mitigation) > 0) > 0

  type1_lgd:
    title: LGD of type 1 exposures, before set-off
    source: Art. 189(2)
    formula: Sum(type1_contracts, lgd)
  type2_lgd:
    title: LGD of type 2 exposures
    source: Art. 189(3)
    formula: Sum(exposures, lgd, type == 'type 2')
  simplified_lgd_applied:
    title: Art. 112a was applied
    source: Art. 112a
    formula: Count(contracts, Case(lgd) == 'simplified') > 0

outputs: [type1_lgd, type2_lgd, simplified_lgd_applied]

checks:
  - code: group-in-another-group
    each: counterparties
    when: IfBlank(group, counterparty) != counterparty
    require: Count(groups, group == this.counterparty) == 0
    severity: refuse
    source: Art. 190(1)
    message: This counterparty bears the name of one group and is listed under another. Give all their rows one group.
  - code: blank-mitigation
    each: exposures
    when: ceded or kind == 'derivative'
    require: contracts.mitigation_known
    amount: value
    severity: warning
    source: Art. 196
    message: >
      The risk-mitigating effect is blank and was taken as 0, which may understate the LGD. Fill in risk_mitigation.
  - code: mitigation-not-used
    each: exposures
    require: ceded or kind == 'derivative' or IfBlank(risk_mitigation, 0) == 0
    amount: risk_mitigation
    severity: warning
    source: Art. 192
    message: The LGD of this kind of exposure has no risk-mitigating effect in it, so risk_mitigation was not used.
  - code: collateral-not-recognised
    each: exposures
    require: ceded or tradable or collateral == 0
    amount: collateral
    severity: warning
    source: Art. 192(5) and (6)
    message: Collateral is not recognised for this kind of exposure, and was not deducted.
  - code: not-netted
    each: exposures
    require: netted or IsBlank(netting_set)
    amount: value
    severity: warning
    source: Art. 192(1)
    message: Only derivatives and type 1 repos are netted, so this row stands alone in spite of its netting_set.
  - code: several-effects-in-netting-set
    each: contracts
    when: not IsBlank(netting_set) and kind == 'derivative'
    require: Count(exposures, IfBlank(risk_mitigation, 0) > 0) <= 1
    amount: Sum(exposures, IfBlank(risk_mitigation, 0))
    severity: warning
    source: Art. 192(3d)
    message: >
      A netting set has a risk-mitigating effect on several rows, and they were added. The law asks for the effect of
      the set as a whole, which can be far lower. Enter it on one row.
  - code: blank-collateral-adjustment
    each: exposures
    when: recognised_collateral > 0 and not Given(collateral_adjustment)
    require: Case(recognised_collateral) == 'simplified' or Case(contracts.lgd) in ('segregated', 'partial', 'margined')
    amount: collateral
    severity: warning
    source: Art. 197(5)
    message: >
      Collateral has a blank market-risk adjustment, so 0 was used, which may understate the LGD. Fill in
      collateral_adjustment, with 0 if there is none.
  - code: rated-on-some-rows
    each: counterparties
    when: Count(exposures, rated and IsBlank(guarantor)) > 0
    require: Count(exposures, not rated and type == 'type 1') == 0
    amount: Sum(exposures, lgd, not rated and type == 'type 1')
    severity: warning
    source: Art. 199(2) and (10)
    message: >
      A counterparty is rated on some rows and unrated on others, and each row took its own PD. Give the rating on every
      row, or name the guarantor whose rating it is.
  # credit-quality-step applies the earlier mapping. This finds a step 0 that came from elsewhere, such as cqs.
  - code: earlier-rating-mapping
    each: exposures
    when: >
      not IsBlank(rating_am_best) and rating_am_best == 'A++'
      and Given(reporting_date) and reporting_date < mapping_date
    require: IfBlank(pd.quality_step, 1) > 0 or CountGiven(rating_sp, rating_moodys, rating_fitch) > 1
    amount: lgd
    severity: warning
    source: Implementing Regulation (EU) 2016/1800
    message: AM Best's A++ was taken as step 0, but on this date it was still step 1. Give the step in cqs.

presentation:
  headline: [type1_lgd, type2_lgd]
  tables:
    exposures: { columns: [counterparty, kind, value, type, pd, lgd] }
