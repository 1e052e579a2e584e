# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: collateral-simplification
version: "2016.1"
effective_from: 2016-01-01
title: Risk-adjusted collateral, simplified
topic: Calculators
order: 3
source: Delegated Regulation (EU) 2015/35, Art. 112
description: >
  Values pledged collateral at a flat share of its market value, in place of the market-risk adjustment of Art. 197.
  It is not for collateral whose title is transferred.

  It may be used only after the proportionality assessment of Art. 88. A poor fit to the risk may lead to a capital
  add-on (Directive 2009/138/EC, Art. 37). The value is not a capital charge: it lowers a loss-given-default, and so
  enters the figure in template S.25.01.01.

parameters:
  both_met_factor:
    title: Factor where both requirements are met
    source: Art. 112(1)
    symbol: f_1
    type: rate
    value: 0.85
  third_party_unmet_factor:
    title: Factor where the third-party requirement is not met
    source: Art. 112(2)
    symbol: f_2
    type: rate
    value: 0.75

inputs:
  collateral_value:
    title: Market value of the collateral
    description: What the pledged assets are worth on the reporting date, before any deduction.
    symbol: MV
    type: money
    min: 0
  recognition_case:
    title: Recognition case
    description: >
      1 if the counterparty and third-party requirements are both met; 2 if the third-party requirement is not.
    type: integer
    choices: [1, 2]

steps:
  both_met_value:
    title: Value if both requirements are met
    source: Art. 112(1)
    symbol: V_1
    formula: collateral_value * both_met_factor
  third_party_unmet_value:
    title: Value if the third-party requirement is not met
    source: Art. 112(2)
    symbol: V_2
    formula: collateral_value * third_party_unmet_factor
  recognition_factor:
    title: Factor that applies
    source: Art. 112
    symbol: f
    formula: if(recognition_case == 1, both_met_factor, third_party_unmet_factor)
  risk_adjusted_value:
    title: Risk-adjusted value of the collateral
    source: Art. 112
    symbol: V
    formula: collateral_value * recognition_factor

outputs: [risk_adjusted_value, both_met_value, third_party_unmet_value, recognition_factor]

presentation:
  headline: [risk_adjusted_value, recognition_factor]
  charts:
    - kind: contributions
      title: The value in each case
      items:
        - { value: collateral_value, label: Market value, as: total }
        - { value: both_met_value, label: "Case 1: both requirements are met" }
        - { value: third_party_unmet_value, label: "Case 2: the third-party requirement is not met" }
  notes:
    The two requirements: >
      The counterparty requirement is met if you can sell or keep the collateral in good time when the counterparty
      defaults. The third-party requirement is met if you can do so also when the custodian, or whoever else holds the
      collateral, fails.

      Case 2 still needs the counterparty requirement and the conditions of Art. 214. Without them, neither case
      applies.
    Why the rule is as it is: >
      Art. 197 deducts the market risk of the collateral from its value, and that takes a second calculation of market
      risk. Art. 112 makes a flat deduction instead. The deduction is larger in case 2, because the failure of a third
      party could also keep the collateral from you.
    Notes:
      - >
        The case is not a free choice. It follows from the terms of the collateral and custody agreements, so keep the
        documents that show it.
      - >
        The result serves as the risk-adjusted value of Art. 197. Where the conditions of Art. 88 are not met, it does
        not replace that article's calculation.
      - The formula for the loss-given-default still applies its own factor F to this value.
      - >
        If your risks differ significantly from what the standard formula assumes, the supervisor may ask for an
        internal model or set a capital add-on (Directive 2009/138/EC, Art. 37).
  sources:
    - title: Art. 112, Simplified calculation of the risk-adjusted value of collateral
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 88, Proportionality
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 197, Risk-adjusted value of collateral
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 214, Collateral arrangements
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 37, Capital add-on
      in: Directive 2009/138/EC
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32009L0138
    - title: S.25.01.01, Solvency Capital Requirement for undertakings on the standard formula
      in: Implementing Regulation (EU) 2023/894
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32023R0894
  related:
    collateral: Collateral as Art. 197 values it
    reinsurance-lgd: The loss-given-default of reinsurance, which deducts this value
