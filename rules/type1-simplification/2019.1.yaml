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
  threshold_share: { value: 20%, title: Threshold as a share of the total LGD, symbol: t, source: Art. 112b }
  multiplier: { value: 5, title: Multiple of the standard deviation, symbol: m, source: Art. 112b }

inputs:
  total_lgd:
    title: Total LGD of type 1 exposures
    description: What you would lose if all your type 1 counterparties defaulted, after recoveries and collateral.
    symbol: LGD
    type: money
    min: 0
  sigma:
    title: Standard deviation of the loss
    description: How widely one year's loss from type 1 defaults can vary. It is the root of the variance of Art. 201.
    symbol: sigma
    type: money
    min: 0

steps:
  threshold:
    title: Threshold for the standard deviation
    source: Art. 112b
    symbol: T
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
  charts:
    - kind: contributions
      title: The standard deviation against its threshold
      items:
        - { value: sigma }
        - { value: threshold, label: Threshold, as: total }
  notes:
    Where to get the inputs: >
      Work out the loss-given-default (LGD) of each type 1 exposure by Art. 192, and add them up. The standard deviation
      follows from those LGDs and each name's probability of default. The rulebooks type1 and counterparty-default give
      both figures, as total_lgd and sigma.
    Why the rule is as it is: >
      Art. 200 has three bands. The charge is 3 standard deviations while the standard deviation is at most 7% of the
      total LGD, 5 of them up to 20%, and the whole LGD above that. So a small change near 7% can raise the charge by
      two thirds.

      The simplification takes 5 standard deviations in both lower bands. Where it is available, it is therefore never
      below the full calculation, and it has no jump at 7%.
    Notes:
      - >
        It is for undertakings for which the full calculation would be out of proportion to the nature, scale and
        complexity of their risks (Art. 88).
      - Above the threshold the result is 0, with an error. Never report that 0. Use the full calculation.
      - >
        If your risks differ significantly from what the standard formula assumes, the supervisor may ask for an
        internal model or set a capital add-on (Directive 2009/138/EC, Art. 37).
  sources:
    - title: Art. 112b, Simplified calculation of the capital requirement for type 1 exposures
      in: Delegated Regulation (EU) 2015/35, inserted by (EU) 2019/981
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32019R0981
    - title: Art. 88, Proportionality
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 200, Type 1 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 201, Variance of the loss distribution of type 1 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 101, Calculation of the Solvency Capital Requirement
      in: Directive 2009/138/EC
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32009L0138
    - title: Art. 37, Capital add-on
      in: Directive 2009/138/EC
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32009L0138
    - title: S.25.01.01, Solvency Capital Requirement for undertakings on the standard formula
      in: Implementing Regulation (EU) 2023/894
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32023R0894
  related:
    type1: The full calculation of the type 1 charge
    aggregation: Type 1 and type 2 together
