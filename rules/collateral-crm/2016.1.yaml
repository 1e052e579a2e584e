# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: collateral-crm
version: "2016.1"
effective_from: 2016-01-01
title: Exposure after collateral and credit risk mitigation
topic: Calculators
order: 2
source: Delegated Regulation (EU) 2015/35, in the context of Art. 189 and 200
description: >
  Takes a gross exposure down to the part that neither collateral nor other credit protection covers. The result is an
  input to type 1 or type 2, and is not a capital charge.

  The haircuts and the cover are your own estimates: the regulation prescribes neither these steps nor their values.
  For collateral as Art. 197 values it, use the rulebook collateral.

inputs:
  gross_exposure:
    title: Gross exposure
    description: What the counterparty owes you, before any collateral or other protection.
    symbol: E
    type: money
    min: 0
  collateral_value:
    title: Value of the collateral
    description: The market value of the assets that secure this exposure, before haircuts.
    symbol: C
    type: money
    min: 0
  collateral_eligible:
    title: The collateral is eligible
    description: Yes if the assets are sound, easy to sell, and do not lose their value when the counterparty fails.
    type: flag
  legally_enforceable:
    title: The claim to it is legally enforceable
    description: Yes if you could take or sell the assets promptly after a default, in every country concerned.
    type: flag
  collateral_haircut:
    title: Haircut for the collateral's own risk
    description: The share of its value that the collateral could lose before you have sold it.
    symbol: h_c
    type: rate
    min: 0%
    max: 100%
  mismatch_haircut:
    title: Haircut for a currency or maturity mismatch
    description: A further share, if the collateral is in another currency than the exposure or ends before it.
    symbol: h_m
    type: rate
    min: 0%
    max: 100%
  crm_cover:
    title: Share of the remainder that other protection covers
    description: The share of the exposure after collateral that a guarantee, a letter of credit or the like would pay.
    symbol: p
    type: rate
    min: 0%
    max: 100%

steps:
  eligible_collateral:
    title: Eligible collateral
    source: Context of Art. 189 and 214
    symbol: C_el
    formula: if(collateral_eligible and legally_enforceable, collateral_value, 0)
  total_haircut:
    title: Total haircut
    source: Context of Art. 189 and 197
    symbol: h
    formula: Min(collateral_haircut + mismatch_haircut, 1)
  adjusted_collateral:
    title: Collateral after haircuts
    source: Context of Art. 189 and 197
    symbol: C_adj
    formula: eligible_collateral * (1 - total_haircut)
  residual_exposure:
    title: Exposure after collateral
    source: Context of Art. 189 and 200
    symbol: E_res
    formula: Max(gross_exposure - adjusted_collateral, 0)
  protected_amount:
    title: Amount under other protection
    source: Context of Art. 189 and 200
    symbol: P
    formula: residual_exposure * crm_cover
  net_exposure:
    title: Net exposure
    source: Context of Art. 189 and 200
    symbol: E_net
    formula: Max(residual_exposure - protected_amount, 0)
  excluded_collateral:
    title: Collateral that does not count
    source: Context of Art. 189 and 214
    symbol: C_ex
    formula: Max(collateral_value - eligible_collateral, 0)
  total_mitigation:
    title: Total mitigation
    source: Context of Art. 189 and 200
    symbol: M
    formula: gross_exposure - net_exposure

outputs:
  - net_exposure
  - eligible_collateral
  - total_haircut
  - adjusted_collateral
  - residual_exposure
  - protected_amount
  - excluded_collateral
  - total_mitigation

presentation:
  headline: [net_exposure, total_mitigation]
  charts:
    - kind: waterfall
      title: From the gross to the net exposure
      items:
        - { value: gross_exposure, as: total }
        - { value: adjusted_collateral, as: subtract }
        - { value: residual_exposure, label: After collateral, as: total }
        - { value: protected_amount, label: Other protection, as: subtract }
        - { value: net_exposure, as: total }
  notes:
    Why the rule is as it is: >
      Collateral helps only if you can really take it and it still has its value on that day. So eligibility and
      enforceability come first: if either fails, none of the collateral counts, however small the haircuts are.

      The haircuts then allow for a fall in its value. Other protection applies only to what the collateral leaves, so
      that no part of the exposure is covered twice.
    Notes:
      - The net exposure is not a capital charge. Take it into the type 1 or the type 2 calculation.
      - Collateral above the exposure brings the exposure to 0, and does not reduce any other exposure.
      - >
        The calculator takes your two answers as given. It is no legal analysis of a collateral agreement or of a right
        to net. Art. 209 and 214 state the conditions.
  sources:
    - title: Art. 189, Scope of the counterparty default risk module
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 200, Type 1 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 209, Qualitative criteria for risk mitigation
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 214, Collateral arrangements
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
  related:
    type1: The type 1 charge, for reinsurers, derivatives and cash
    type2-ageing: The type 2 charge, for receivables
    collateral: Collateral as Art. 197 values it
