# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation-by-exposure
version: "2027.1"
effective_from: 2027-01-30
title: Risk-mitigating effect, shared out by exposure
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 107a, inserted by (EU) 2026/269
description: >
  Shares the effect of all reinsurance, securitisations and derivatives on the basic SCR among them, by the size of the
  exposure to each counterparty. Work out both basic SCRs with counterparty default risk at 0. We know the formula only
  from a secondary source, so check it against the Official Journal.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  bscr_without: { type: money, min: 0, title: Basic SCR without the instruments }
  bscr_with: { type: money, min: 0, title: Basic SCR with them }
  instruments:
    title: Instruments
    columns:
      name:
        title: Counterparty
        description: Rows with the same name are summed.
        type: text
        label: true
        aliases: [Instrument]
        fallback_aliases: [Counterparty]
      exposure:
        title: Exposure at default
        description: For reinsurance, the best estimate of recoverables.
        symbol: EAD
        type: money

tables:
  counterparties: { from: instruments, group_by: [name], title: Counterparties }

steps:
  total_mitigation:
    title: Risk-mitigating effect of all instruments
    source: Art. 107a and 196
    use: risk-mitigation
    with: { requirement_without: bscr_without, requirement_with: bscr_with }
  counterparties.exposure:
    title: Exposure to the counterparty
    source: Art. 107a
    symbol: EAD
    formula: Sum(instruments, exposure)
  total_exposure:
    title: Exposures without their signs
    source: Art. 107a
    formula: Sum(counterparties, Abs(exposure))
  counterparties.risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 107a
    symbol: RM
    formula: total_mitigation * (Abs(exposure) / total_exposure)
  counterparties.size:
    title: Its instruments without their signs
    source: Our choice; not in the law
    formula: Sum(instruments, Abs(exposure))
  instruments.risk_mitigation:
    title: Risk-mitigating effect
    description: The law stops at the counterparty. We share its effect among its instruments by their size.
    source: Art. 107a
    symbol: RM
    formula: if(exposure == 0, 0, counterparties.risk_mitigation * (Abs(exposure) / counterparties.size))

outputs: [total_mitigation, total_exposure]

checks:
  - code: no-exposure
    require: total_exposure > 0
    severity: refuse
    message: There is no exposure to share the effect out by.
