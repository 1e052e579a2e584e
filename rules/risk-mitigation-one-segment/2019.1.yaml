# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation-one-segment
version: "2019.1"
effective_from: 2019-07-08
title: Risk-mitigating effect on one segment
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 111a
description: >
  The effect on underwriting risk of an instrument that covers only one segment of non-life or NSLT health business. We
  know the formula only from secondary sources, so check it against the Official Journal.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

parameters:
  premium_multiple: { value: 3, title: Multiple of the standard deviation, source: Art. 111a }
  cross_weight: { value: 1.5, title: Weight of the cross term, source: Art. 111a }

inputs:
  catastrophe_hypothetical: { type: money, min: 0, title: Catastrophe requirement as if the instrument did not exist }
  catastrophe_actual: { type: money, min: 0, title: Actual catastrophe requirement }
  premium_hypothetical: { type: money, min: 0, title: Premium volume as if the instrument did not exist }
  premium_actual: { type: money, min: 0, title: Actual premium volume }
  recoverables: { type: money, title: Recoverables with the related debtors }
  segment_sigma:
    title: Standard deviation of the segment's premium risk
    symbol: sigma_s
    type: rate
    min: 0%
    max: 100%

steps:
  catastrophe:
    title: Effect on catastrophe risk
    source: Art. 111a
    formula: catastrophe_hypothetical - catastrophe_actual
  deviation:
    title: Standard deviation of the volume ceded
    source: Art. 111a
    formula: segment_sigma * (premium_hypothetical - premium_actual + recoverables)
  risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 111a
    symbol: RM
    formula: Sqrt(catastrophe ** 2 + (premium_multiple * deviation) ** 2 + cross_weight * deviation * catastrophe)

outputs: [risk_mitigation]

checks:
  - code: instrument-raises-risk
    require: catastrophe >= 0 and deviation >= 0
    severity: warning
    source: Art. 111a
    message: >
      The instrument raises a risk, which the formula counts as mitigation. Check that hypothetical and actual are not
      swapped.
