# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: collateral
version: "2019.1"
effective_from: 2019-07-08
title: Risk-adjusted collateral
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 197(1) to (5)
description: >
  The value at which collateral reduces an LGD. You work out the market-risk adjustment, as the requirement for market
  risk with the collateral less that without it, and you vouch for Art. 214.

parameters:
  no_third_party_share: { value: 90%, title: Share kept where the third-party requirement fails, source: Art. 197(2) }
  pledges:
    title: Recognition case of each kind of pledge
    source: Art. 112
    columns: { terms: text, recognition_case: integer }
    rows:
      - [pledge, 1]
      - [pledge_no_third_party, 2]

inputs:
  collateral:
    title: Market value of the collateral
    type: money
    min: 0
    default: 0
    hints: [
      Sicherheit, sûreté, nantissement, garanzi, garantía, onderpand, zekerheid, zekerheden, säkerhet, sikkerhed,
      sikkerhet, vakuus, vakuudet, zabezpiecz, zajištění, biztosíték ]
  collateral_adjustment: { type: money, min: 0, default: 0, title: Market-risk adjustment, source: Art. 197(5) }
  collateral_terms:
    title: Terms of the collateral
    description: >
      A pledge meets the counterparty and third-party requirements; pledge_no_third_party meets only the first. If
      blank, the collateral is ineligible.
    type: text
    choices: [title_transfer, pledge, pledge_no_third_party, ineligible]
    optional: true
  simplified_collateral: { type: flag, default: false, title: Value pledges by Art. 112 }

steps:
  terms:
    title: Terms that apply
    source: Art. 197(3)
    formula: IfBlank(collateral_terms, 'ineligible')
  market_value:
    title: Market value that is recognised
    source: Art. 192(3) to (3b)
    formula: if(terms == 'ineligible', 0, collateral)
  adjusted_value:
    title: Market value less the adjustment
    source: Art. 197(1) and (4)
    formula: Max(collateral - collateral_adjustment, 0)
  simplified_value:
    title: Simplified value of a pledge
    source: Art. 112
    use: collateral-simplification
    when: simplified_collateral and terms in ('pledge', 'pledge_no_third_party')
    with:
      collateral_value: collateral
      recognition_case: Lookup(pledges, recognition_case, terms)
  risk_adjusted_value:
    title: Risk-adjusted value of the collateral
    source: Art. 197
    cases:
      - { name: ineligible, when: terms == 'ineligible', then: 0, source: Art. 197(3) }
      - { name: simplified, when: not IsBlank(simplified_value), then: simplified_value, source: Art. 112 }
      - { when: terms == 'pledge_no_third_party', then: no_third_party_share * adjusted_value, source: Art. 197(2) }
      - { else: adjusted_value, source: Art. 197(1) and (4) }

outputs: [risk_adjusted_value, market_value]

checks:
  - code: blank-collateral-terms
    when: collateral > 0
    require: not IsBlank(collateral_terms)
    amount: collateral
    severity: warning
    source: Art. 197(3)
    message: Collateral has no collateral_terms, so it was taken as ineligible.
