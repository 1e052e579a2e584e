# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation-by-submodule
version: "2019.1"
effective_from: 2019-07-08
title: Risk-mitigating effect, from sub-modules
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 111
description: >
  Adds up the underwriting and market sub-modules that an instrument affects, with no correlations, and compares the
  sums without and with it. Flooring the result as Art. 196 does is our reading.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  submodules:
    title: Sub-modules that the instrument affects
    columns:
      name: { type: text, title: Sub-module, label: true }
      requirement_without: { like: risk-mitigation.requirement_without }
      requirement_with: { like: risk-mitigation.requirement_with }

steps:
  risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 111
    symbol: RM
    use: risk-mitigation
    with:
      requirement_without: Sum(submodules, requirement_without)
      requirement_with: Sum(submodules, requirement_with)

outputs: [risk_mitigation]
