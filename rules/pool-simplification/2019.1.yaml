# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: pool-simplification
version: "2019.1"
effective_from: 2019-07-08
title: Amounts ceded through a pool, simplified
topic: Simplifications
source: Delegated Regulation (EU) 2015/35, Art. 109
description: >
  Estimates the amounts that Art. 194 and 195 ask for from those that a member of a pool knows. Each result is blank
  unless its inputs are given.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  own_share: { type: rate, min: 0%, max: 100%, title: Your share of the pool's risk, symbol: P_U }
  member_share: { type: rate, min: 0%, max: 100%, optional: true, title: The other member's share, symbol: P_C }
  ceded_to_pool: { type: money, optional: true, title: Best estimate that you cede to the pool, symbol: BE_U }
  ceded_on_for_you:
    title: Best estimate that the pool cedes to the external counterparty for your risks
    symbol: BE_CEP
    type: money
    optional: true
  ceded_to_all_external:
    title: Best estimate that the pool cedes to all external counterparties
    type: money
    optional: true
  all_external_mitigation:
    title: Risk-mitigating effect of all external counterparties
    symbol: RM_CEP
    type: money
    min: 0
    optional: true

steps:
  ceded_to_member:
    title: Best estimate ceded to the other member
    source: Art. 109(a)
    symbol: BE_C
    formula: if(IsBlank(member_share) or IsBlank(ceded_to_pool), Blank(), member_share * ceded_to_pool / own_share)
  ceded_to_external:
    title: Best estimate that the pool cedes to the external counterparty
    source: Art. 109(b)
    symbol: BE_CE
    formula: if(IsBlank(ceded_on_for_you), Blank(), ceded_on_for_you / own_share)
  external_mitigation:
    title: Risk-mitigating effect of the external counterparty
    source: Art. 109(c)
    symbol: RM_CE
    cases:
      - { when: IsBlank(all_external_mitigation), then: Blank() }
      - else: ceded_to_external / ceded_to_all_external * all_external_mitigation

outputs: [ceded_to_member, ceded_to_external, external_mitigation]

checks:
  - code: no-own-share
    require: own_share > 0
    severity: refuse
    message: A member's own share must be above 0.
  - code: mitigation-above-total
    when: not IsBlank(external_mitigation)
    require: external_mitigation <= all_external_mitigation
    amount: external_mitigation - all_external_mitigation
    severity: warning
    source: Art. 109(c)
    message: One external counterparty gets more than the effect of all of them. Check ceded_to_all_external.

presentation:
  headline: [ceded_to_member, ceded_to_external, external_mitigation]
