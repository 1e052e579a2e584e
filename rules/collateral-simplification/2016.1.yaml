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
  add-on (Directive 2009/138/EC, Art. 37).

parameters:
  both_met_factor:
    title: Factor where both requirements are met
    source: Art. 112(1)
    type: rate
    value: 0.85
  third_party_unmet_factor:
    title: Factor where the third-party requirement is not met
    source: Art. 112(2)
    type: rate
    value: 0.75

inputs:
  collateral_value: { type: money, min: 0, title: Market value of the collateral }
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
    formula: collateral_value * both_met_factor
  third_party_unmet_value:
    title: Value if the third-party requirement is not met
    source: Art. 112(2)
    formula: collateral_value * third_party_unmet_factor
  recognition_factor:
    title: Factor that applies
    source: Art. 112
    formula: if(recognition_case == 1, both_met_factor, third_party_unmet_factor)
  risk_adjusted_value:
    title: Risk-adjusted value of the collateral
    source: Art. 112
    formula: collateral_value * recognition_factor

outputs: [risk_adjusted_value, both_met_value, third_party_unmet_value, recognition_factor]

presentation:
  headline: [risk_adjusted_value, recognition_factor]
