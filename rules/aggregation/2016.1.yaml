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
  cross_term: { value: 1.5, title: Weight of the cross term, symbol: k, source: Art. 189(1) }
  cross_pairs:
    title: Times that the correlation enters the cross term
    source: Art. 189(1), read as a correlation matrix with two cells off its diagonal
    symbol: n
    value: 2

inputs:
  scr_type1:
    title: Type 1 charge
    description: The capital for the default of reinsurers, derivative counterparties and banks, by Art. 200.
    symbol: SCR_1
    type: money
    min: 0
  scr_type2:
    title: Type 2 charge
    description: The capital for the default of policyholders, intermediaries and mortgage borrowers, by Art. 202.
    symbol: SCR_2
    type: money
    min: 0

steps:
  standalone_sum:
    title: Sum of the two charges
    source: Art. 189(1)
    symbol: S
    formula: scr_type1 + scr_type2
  scr:
    title: SCR for counterparty default risk
    source: Art. 189(1)
    symbol: SCR_def
    formula: Sqrt(scr_type1 ** 2 + cross_term * scr_type1 * scr_type2 + scr_type2 ** 2)
  diversification:
    title: Diversification
    source: Art. 189(1)
    symbol: D
    formula: Max(standalone_sum - scr, 0)
  diversification_share:
    title: Diversification as a share of the sum
    source: Art. 189(1)
    symbol: d
    formula: if(standalone_sum == 0, 0, diversification / standalone_sum)
  type1_share:
    title: Share of type 1
    source: Art. 189(1)
    symbol: s_1
    formula: if(standalone_sum == 0, 0, scr_type1 / standalone_sum)
  type2_share:
    title: Share of type 2
    source: Art. 189(1)
    symbol: s_2
    formula: if(standalone_sum == 0, 0, scr_type2 / standalone_sum)
  correlation:
    title: Correlation between the types
    source: Art. 189(1)
    symbol: rho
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
  notes:
    The two types: >
      Type 1 is a small number of counterparties, most of them rated: reinsurers, derivative counterparties and the
      banks that hold your cash. Its charge depends on each one's probability of default (PD), on the loss if it
      defaults (LGD), and on how much of the total rests on a few names (Art. 200 and 201).

      Type 2 is a large number of small debts, most of them unrated, such as those of policyholders and intermediaries.
      Its charge is a fixed share of their value (Art. 202).
    Why the rule is as it is: >
      A bad year raises defaults of both types, but the two worst losses need not come together. So the charges are not
      simply added. The weight of the cross term is twice their correlation, and 1.5 stands for a correlation of 0.75.

      The result always lies between the larger charge and the sum. The saving is largest when the two charges are
      equal, and there is none when one of them is 0.
    Notes:
      - >
        All counterparties of one corporate group count as a single name. They are taken to default together, which
        raises the type 1 charge.
      - Collateral lowers a charge only if the arrangement meets the criteria of Art. 209.
      - >
        This module covers default. A loss of market value because credit spreads widen belongs to spread risk
        (Art. 175), and is not counted here.
      - >
        If your risks differ significantly from what the standard formula assumes, the supervisor may ask for an
        internal model or set a capital add-on (Directive 2009/138/EC, Art. 37).
  sources:
    - title: Art. 189, Scope of the counterparty default risk module
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 200, Type 1 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 201, Variance of the loss distribution of type 1 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 202, Type 2 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 209, Qualitative criteria for risk mitigation
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 175, Scope of the spread risk sub-module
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
    type1: The type 1 charge, from PDs and LGDs
    type2-ageing: The type 2 charge, by age of debt
    counterparty-default: The whole module, from your lists of exposures
