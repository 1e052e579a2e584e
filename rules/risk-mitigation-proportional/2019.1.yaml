# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation-proportional
version: "2019.1"
effective_from: 2019-07-08
title: Risk-mitigating effect of proportional reinsurance
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 108
description: >
  Scales the requirement for one underwriting risk by what a proportional treaty takes, against what you retain.
  Recoverables include the related debtors, and those of the treaty may not be negative.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  recoverables: { type: money, min: 0, title: Recoverables from this treaty }
  all_recoverables: { type: money, title: Recoverables from all proportional treaties }
  best_estimate: { type: money, title: Gross best estimate of obligations, symbol: BE }
  requirement: { type: money, min: 0, title: Requirement for the underwriting risk, symbol: SCR_j }

steps:
  retained:
    title: Best estimate that is retained
    source: Art. 108
    formula: best_estimate - all_recoverables
  risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 108
    symbol: RM
    formula: recoverables / retained * requirement

outputs: [risk_mitigation]

checks:
  - code: nothing-retained
    require: retained > 0
    severity: refuse
    source: Art. 108
    message: The best estimate is not above the recoverables, so this simplification has no meaning.
