# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type1-election
version: "2019.1"
effective_from: 2019-07-08
title: Type 1 charge, by the method elected
topic: Charges
source: Delegated Regulation (EU) 2015/35, Art. 112b and 200
description: >
  Applies the simplification of Art. 112b where it is both elected and available. Otherwise the charge by Art. 200
  stands.

inputs:
  standard_charge: { type: money, min: 0, title: Type 1 charge by Art. 200 }
  like: [type1-simplification]
  simplified_type1: { type: flag, default: false, title: Take the type 1 charge by Art. 112b }

steps:
  threshold:
    title: Threshold for the standard deviation
    description: It does not depend on the standard deviation, so it can be asked for with none.
    source: Art. 112b
    use: type1-simplification
    with: { total_lgd: total_lgd, sigma: 0 }
    output: threshold
  applied:
    title: Art. 112b is applied
    source: Art. 112b
    formula: simplified_type1 and sigma <= threshold
  scr:
    title: Type 1 charge
    source: Art. 200 or 112b
    symbol: SCR_1
    use: type1-simplification
    when: applied
    pass: [total_lgd, sigma]
    else: standard_charge

outputs: [scr, applied]

checks:
  - code: type1-election-not-available
    when: simplified_type1
    require: applied
    severity: warning
    source: Art. 112b
    message: The standard deviation is too large for Art. 112b, so the full result of Art. 200 stands.

presentation:
  headline: [scr, applied]
