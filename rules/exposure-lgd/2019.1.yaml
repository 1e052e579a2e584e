# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: exposure-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of any exposure
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 192
description: >
  The loss-given-default of one contract or netting set, by the paragraph for its kind. No LGD is below 0, although
  paragraphs 5 and 6 state no floor. Receivables and loans have rulebooks of their own.

inputs:
  kind: { like: exposure-type.kind }
  value:
    title: Solvency II value
    description: >
      For reinsurance, the recoverables with the related debtors. For a pool, the LGD from the rulebook pool-lgd.
    type: money
  nominal: { type: money, min: 0, optional: true, title: Nominal value of a commitment given }
  risk_mitigation: { like: derivative-lgd.risk_mitigation, default: 0 }
  like:
    - derivative-lgd.collateral
    - derivative-lgd.collateral_market_value
    - collateral-factors.full_collateral_factor
    - reinsurance-lgd.encumbered
    - derivative-lgd.clearing
    - reinsurance-lgd.simplified_reinsurance_lgd
  elect_repos_type1: { like: exposure-type.elect_repos_type1 }

steps:
  reinsurance:
    title: LGD as reinsurance
    source: Art. 192(2)
    use: reinsurance-lgd
    when: kind in ('reinsurance', 'securitisation')
    with: { recoverables: value, securitisation: kind == 'securitisation' }
    pass: all
  derivative:
    title: LGD as a derivative
    source: Art. 192(3) to (3d)
    use: derivative-lgd
    when: kind == 'derivative'
    pass: all
  at_value:
    title: LGD at the Solvency II value
    source: Art. 192(6)
    formula: Max(value, 0)
  repo:
    title: LGD as a repo
    description: Guideline 8 gives no formula, so an elected repo takes that of 2027. That is our reading.
    source: Art. 192(6); Art. 192(3e) if elected
    use: repo-lgd@2027.1
    when: kind == 'repo' and elect_repos_type1
    with: { exposure: value }
    pass: [collateral]
    else: at_value
  default_fund:
    title: LGD as a contribution to a default fund
    source: Art. 192(6)
    formula: if(kind == 'default_fund', at_value, 0)
  lgd:
    title: Loss-given-default
    source: Art. 192
    symbol: LGD
    cases:
      - { when: "kind in ('reinsurance', 'securitisation')", then: reinsurance }
      - { when: kind == 'derivative', then: derivative }
      - { when: kind == 'repo', then: repo }
      - { when: "kind in ('default_fund', 'default_fund_unfunded')", then: default_fund }
      - { when: kind == 'commitment_given', then: "Max(nominal - value, 0)", source: Art. 192(5) }
      - { when: kind == 'pool', then: at_value, source: Art. 193 to 195 }
      - { else: at_value }
  rule:
    title: Paragraph that gives the LGD
    source: Art. 192
    formula: Source(lgd)

outputs: [lgd, rule]

checks:
  - code: no-nominal
    when: kind == 'commitment_given'
    require: not IsBlank(nominal)
    severity: refuse
    source: Art. 192(5)
    message: A commitment given needs its nominal value, in nominal.
  - code: negative-value
    when: kind not in ('reinsurance', 'securitisation', 'derivative', 'commitment_given')
    require: value >= 0
    amount: value
    severity: warning
    source: Art. 192(1) and (6)
    message: A negative value has no LGD and reduces no other. If it would be set off on default, enter it as set_off.
  - code: value-above-nominal
    when: kind == 'commitment_given'
    require: value <= nominal
    amount: value
    severity: warning
    source: Art. 192(5)
    message: A commitment given is valued above its nominal, so it has no LGD. Check that the two are not swapped.

presentation:
  headline: [lgd, rule]
