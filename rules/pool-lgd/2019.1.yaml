# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: pool-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of a pool exposure
topic: Pools
source: Delegated Regulation (EU) 2015/35, Art. 193 to 195
description: >
  The loss-given-default on one counterparty of a pool whose members are treated as separate names. Enter the result in
  counterparty-default as the value of a row of kind pool. Which inputs are needed depends on the type of the pool.

parameters:
  recovery_rate: { value: 50%, title: Recovery rate, source: Art. 194 and 195 }
  encumbered_recovery_rate: { value: 10%, title: Recovery rate of an encumbered counterparty, source: Art. 194 and 195 }

inputs:
  pool_type:
    title: Type of the pool exposure
    description: >
      A if you cede to a pool as a non-member; B if you cede to a fellow member; C if your pool cedes to a non-member.
    type: text
    choices: [A, B, C]
  joint_liability:
    title: Each member is liable for the whole
    description: Types A and B.
    type: flag
    optional: true
  contract_lgd: { type: money, min: 0, optional: true, title: LGD by Art. 192, description: Type A. }
  members: { like: pool-risk-share.members, optional: true, description: Type A with joint liability. }
  own_share:
    like: pool-simplification.own_share
    description: Type B with joint liability, and type C.
    optional: true
  member_share: { like: pool-simplification.member_share, description: Type B. }
  ceded_to_pool:
    like: pool-simplification.ceded_to_pool
    description: Type B with several liability, or simplified.
  ceded_to_counterparty:
    title: Best estimate ceded to the counterparty
    description: Type B with joint liability, what you cede to that member. Type C, what the whole pool cedes to it.
    type: money
    optional: true
  risk_mitigation:
    title: Risk-mitigating effect
    description: "Types B and C: the counterparty's part in it."
    type: money
    min: 0
    optional: true
  encumbered:
    title: The counterparty is encumbered
    description: "Types B and C: 60% or more of its assets are pledged."
    type: flag
    optional: true
  collateral: { type: money, min: 0, default: 0, title: Risk-adjusted collateral, description: Types B and C. }
  full_collateral_factor: { like: collateral-factors.full_collateral_factor }
  simplified_pool: { type: flag, default: false, title: Estimate what is blank by Art. 109 }
  ceded_on_for_you: { like: pool-simplification.ceded_on_for_you, description: "Type C, simplified." }
  ceded_to_all_external: { like: pool-simplification.ceded_to_all_external, description: "Type C, simplified." }
  all_external_mitigation: { like: pool-simplification.all_external_mitigation, description: "Type C, simplified." }

steps:
  risk_share_factor:
    title: Risk-share factor
    source: Art. 193(1)
    use: pool-risk-share
    when: pool_type == 'A' and joint_liability
    pass: [members]
    else: 1
  estimate:
    title: Estimate of what is ceded to the member
    source: Art. 109
    use: pool-simplification
    when: simplified_pool
    pass: all
  ceded:
    title: Best estimate ceded to the counterparty
    source: Art. 194 and 195, or 109
    formula: IfBlank(ceded_to_counterparty, if(pool_type == 'B', estimate, estimate.ceded_to_external))
  at_stake:
    title: Best estimate and risk mitigation at stake
    source: Art. 194 and 195
    cases:
      - when: pool_type == 'A'
        then: Blank()
      - when: pool_type == 'C'
        then: own_share * ceded + IfBlank(risk_mitigation, estimate.external_mitigation)
        source: Art. 195
      - when: joint_liability
        then: own_share * ceded / (1 - member_share) + risk_mitigation
        source: Art. 194(1)
      - else: member_share * ceded_to_pool + risk_mitigation
        source: Art. 194(2)
  factor:
    title: Collateral factor
    source: Art. 197(7)
    symbol: F
    use: collateral-factors
    pass: [full_collateral_factor]
  lgd:
    title: Loss-given-default
    source: Art. 193 to 195
    symbol: LGD
    cases:
      - when: pool_type == 'A'
        then: contract_lgd * risk_share_factor
        source: Art. 193
      - else: Max((1 - if(encumbered, encumbered_recovery_rate, recovery_rate)) * at_stake - factor * collateral, 0)
        source: Art. 194 and 195

outputs: [lgd]

checks:
  - code: shares-above-whole
    require: IfBlank(own_share, 0) + IfBlank(member_share, 0) <= 1
    severity: refuse
    message: Your share and the other member's add up to more than the whole pool.
  - code: pool-collateral-not-deducted
    require: pool_type != 'A' or collateral == 0
    amount: collateral
    severity: warning
    source: Art. 193
    message: Collateral was not deducted. In a type A pool it belongs in the LGD by Art. 192.
