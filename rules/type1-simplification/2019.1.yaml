# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type1-simplification
version: "2019.1"
effective_from: 2019-07-08
title: Type 1 charge, simplified
topic: Calculators
order: 6
source: Delegated Regulation (EU) 2015/35, Art. 112b
description: >
  Gives the type 1 charge as one multiple of the standard deviation of the loss, in place of the bands of Art. 200. It
  takes that standard deviation and the total LGD as given. Above the threshold it is not available: the result is
  then 0, with an error, and is not a capital figure.

  It may be used only after the proportionality assessment of Art. 88. A poor fit to the risk may lead to a capital
  add-on (Directive 2009/138/EC, Art. 37).

  The figure is calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101). It is gross and stand-alone: before
  diversification in the basic SCR, and before loss absorbency. It supports template S.25.01.01.

parameters:
  threshold_share: { value: 20%, title: Threshold as a share of the total LGD, source: Art. 112b }
  multiplier: { value: 5, title: Multiple of the standard deviation, source: Art. 112b }

inputs:
  total_lgd: { type: money, min: 0, title: Total LGD of type 1 exposures }
  sigma: { type: money, min: 0, title: Standard deviation of the loss, symbol: sigma }

steps:
  threshold:
    title: Threshold for the standard deviation
    source: Art. 112b
    formula: total_lgd * threshold_share
  eligible:
    title: The simplification is available
    source: Art. 112b
    formula: sigma <= threshold
  scr:
    title: Type 1 charge
    source: Art. 112b
    symbol: SCR_1
    formula: if(eligible, multiplier * sigma, 0)

outputs: [scr, threshold, eligible]

checks:
  - code: type1-simplification-not-available
    require: eligible
    severity: error
    source: Art. 112b
    message: >
      The standard deviation is above the threshold, so the simplification is not available and the 0 is not a capital
      figure. Use the full calculation of Art. 200, in the rulebook type1.

presentation:
  headline: [scr, eligible, threshold]
