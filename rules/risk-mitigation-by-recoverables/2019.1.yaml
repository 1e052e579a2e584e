# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation-by-recoverables
version: "2019.1"
effective_from: 2019-07-08
title: Risk-mitigating effect, shared out by recoverables
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 107
description: >
  Gives one reinsurance arrangement or securitisation its share of the effect of all of them. Recoverables include the
  related debtors, and those of the arrangement may not be negative.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  total_mitigation:
    title: Risk-mitigating effect of all reinsurance and securitisations
    description: >
      The requirement for underwriting risk without any of them, less the actual one. It is shared out by Art. 107.
    type: money
    min: 0
  recoverables: { type: money, min: 0, title: Recoverables from this arrangement }
  all_recoverables: { type: money, title: Recoverables from all arrangements }

steps:
  risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 107
    symbol: RM
    formula: total_mitigation * (recoverables / all_recoverables)

outputs: [risk_mitigation]

checks:
  - code: no-recoverables
    require: all_recoverables > 0
    severity: refuse
    source: Art. 107
    message: >
      The recoverables from all arrangements add up to 0 or less, so the total effect cannot be shared out by them.
