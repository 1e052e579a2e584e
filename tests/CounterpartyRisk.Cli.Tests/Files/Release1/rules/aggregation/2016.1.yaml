# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: aggregation
version: "2016.1"
effective_from: 2016-01-01
title: Aggregation of type 1 and type 2
topic: Calculators
order: 4
source: Delegated Regulation (EU) 2015/35, Art. 189(1)
description: >
  Combines the charges for type 1 and type 2 exposures into the capital requirement for counterparty default risk, and
  shows how much their imperfect correlation saves. It takes both charges as given.

  The figure is calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101). It is gross and stand-alone: before
  diversification in the basic SCR, and before loss absorbency. It supports template S.25.01.01.

parameters:
  cross_term: { value: 1.5, title: Weight of the cross term, source: Art. 189(1) }
  cross_pairs:
    title: Times that the correlation enters the cross term
    source: Art. 189(1), read as a correlation matrix with two cells off its diagonal
    value: 2

inputs:
  scr_type1: { type: money, min: 0, title: Type 1 charge, symbol: SCR_1 }
  scr_type2: { type: money, min: 0, title: Type 2 charge, symbol: SCR_2 }

steps:
  standalone_sum:
    title: Sum of the two charges
    source: Art. 189(1)
    formula: scr_type1 + scr_type2
  scr:
    title: SCR for counterparty default risk
    source: Art. 189(1)
    symbol: SCR_def
    formula: Sqrt(scr_type1 ** 2 + cross_term * scr_type1 * scr_type2 + scr_type2 ** 2)
  diversification:
    title: Diversification
    source: Art. 189(1)
    formula: Max(standalone_sum - scr, 0)
  diversification_share:
    title: Diversification as a share of the sum
    source: Art. 189(1)
    formula: if(standalone_sum == 0, 0, diversification / standalone_sum)
  type1_share:
    title: Share of type 1
    source: Art. 189(1)
    formula: if(standalone_sum == 0, 0, scr_type1 / standalone_sum)
  type2_share:
    title: Share of type 2
    source: Art. 189(1)
    formula: if(standalone_sum == 0, 0, scr_type2 / standalone_sum)
  correlation:
    title: Correlation between the types
    source: Art. 189(1)
    formula: cross_term / cross_pairs

outputs: [scr, standalone_sum, diversification, diversification_share, type1_share, type2_share, correlation]

presentation:
  headline: [scr, diversification, diversification_share]
  charts:
    - kind: waterfall
      title: From the two charges to the SCR
      items:
        - { value: scr_type1, label: Type 1 }
        - { value: scr_type2, label: Type 2 }
        - { value: standalone_sum, label: Sum, as: total }
        - { value: diversification, as: subtract }
        - { value: scr, label: SCR, as: total }
    - kind: shares
      title: Share of each type
      items:
        - { value: scr_type1, label: Type 1 }
        - { value: scr_type2, label: Type 2 }
    - kind: matrix
      title: Correlation
      labels: [Type 1, Type 2]
      cells:
        - [1, correlation]
        - [correlation, 1]
