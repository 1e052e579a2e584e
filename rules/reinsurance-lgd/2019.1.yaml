# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: reinsurance-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of reinsurance
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 192(2)
description: >
  The loss-given-default of a reinsurance arrangement or an insurance securitisation. Negative recoverables enter with
  their sign, and only the whole LGD is floored at 0.

parameters:
  loss_rate: { value: 50%, title: Share that is lost, source: Art. 192(2) }
  encumbered_loss_rate: { value: 90%, title: Share that is lost with an encumbered reinsurer, source: Art. 192(2) }
  mitigation_share: { value: 50%, title: Share of the risk-mitigating effect, source: Art. 192(2) }

inputs:
  like: [reinsurance-lgd-simplification]
  encumbered:
    title: The reinsurer is encumbered
    description: 60% or more of its own assets are pledged. If blank, that is unknown, and Art. 112a applies.
    type: flag
    optional: true
  securitisation: { type: flag, default: false, title: It is an insurance securitisation }
  simplified_reinsurance_lgd: { type: flag, default: false, title: Take the LGD of reinsurance by Art. 112a }

steps:
  factor:
    title: Collateral factor
    source: Art. 197(7)
    symbol: F
    use: collateral-factors
    pass: [full_collateral_factor]
  encumbered_factor:
    title: Collateral factor with an encumbered reinsurer
    description: The paragraph names F', which the amendment of 2019 lowered for the sake of cleared derivatives.
    source: Art. 192(2)
    use: collateral-factors
    pass: [full_collateral_factor]
    output: f1
  exposure:
    title: Recoverables and risk mitigation at stake
    source: Art. 192(2)
    formula: recoverables + mitigation_share * risk_mitigation
  formula_used:
    title: Formula that applies
    source: Art. 192(2) and 112a
    cases:
      - { when: securitisation, then: "if(simplified_reinsurance_lgd, 'simplified', 'normal')" }
      - { when: IsBlank(encumbered), then: "'simplified'", source: EIOPA Q&A 2284 }
      - { when: encumbered, then: "'encumbered'" }
      - { when: simplified_reinsurance_lgd, then: "'simplified'" }
      - { else: "'normal'" }
  simplified_lgd:
    title: Simplified LGD
    source: Art. 112a
    use: reinsurance-lgd-simplification
    when: formula_used == 'simplified'
    pass: all
  lgd:
    title: Loss-given-default
    source: Art. 192(2)
    symbol: LGD
    cases:
      - name: simplified
        when: formula_used == 'simplified'
        then: simplified_lgd
        source: Art. 112a
      - name: encumbered
        when: formula_used == 'encumbered'
        then: Max(encumbered_loss_rate * exposure - encumbered_factor * collateral, 0)
        source: Art. 192(2), encumbered
      - name: normal
        else: Max(loss_rate * exposure - factor * collateral, 0)
        source: Art. 192(2)

outputs: [lgd, formula_used]

checks:
  - code: encumbrance-unknown
    require: securitisation or not IsBlank(encumbered)
    amount: lgd
    severity: warning
    source: EIOPA Q&A 2284
    message: It is not known whether the reinsurer is encumbered, so Art. 112a was applied. Fill in encumbered.
