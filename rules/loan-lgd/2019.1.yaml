# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: loan-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of a loan
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 191, 192(4) and 198
description: >
  Whether a loan is a type 2 exposure, and its loss-given-default if so. By giving a property value you vouch for the
  conditions of Art. 191; only its limit is tested.

parameters:
  mortgage_limit: { value: 1000000, type: money, title: Most that one borrower may owe in euro, source: Art. 191(4) }
  mortgage_share: { value: 80%, title: Share of the risk-adjusted mortgage that counts, source: Art. 192(4) }
  property_shock: { value: 25%, title: Adjustment where none is given, source: Art. 174; using it here is our reading }

inputs:
  value: { type: money, min: 0, title: Solvency II value of the loan }
  status: { type: text, choices: [performing, defaulted, forborne], default: performing, title: Status }
  property_value:
    title: Value of the property
    description: Its market value after prior claims (Art. 198(2)). If blank, it is not a mortgage loan.
    source: Art. 198
    type: money
    min: 0
    optional: true
  property_adjustment:
    title: Market-risk adjustment
    description: If blank, it is the property shock of Art. 174.
    source: Art. 198(3)
    type: money
    min: 0
    optional: true
  guarantee:
    title: Amount that a public guarantor would pay
    description: >
      What the guarantor would have to pay you if the borrower defaulted while the property was worth 80% of its
      risk-adjusted value. The guarantor must be a body of Art. 180(2)(a) to (d), or from 2027 be fully backed by one.
      The guarantee must meet Art. 209, 210 and 215(a) to (e).
    source: Art. 192(4)
    type: money
    min: 0
    default: 0
  recoveries: { type: money, min: 0, default: 0, title: Present value of recoveries on a defaulted or forborne loan }
  borrower_total:
    title: All that the borrower owes
    description: Include connected parties, and what they owe to your related undertakings. If blank, it is the value.
    source: Art. 191(4)
    type: money
    min: 0
    optional: true
    strict_header: false
  euro_rate:
    title: Units of the reporting currency for one euro
    description: It converts the limit for mortgage loans. It is not needed if the currency is EUR.
    source: Art. 191(4)
    type: number
    min: 0.01
    optional: true
  in_euro: { type: flag, default: false, title: The amounts are in euro }

steps:
  limit:
    title: The limit in the reporting currency
    description: With no euro_rate, it is taken as it stands.
    source: Art. 191(4)
    formula: mortgage_limit * IfBlank(euro_rate, 1)
  above_limit:
    title: The borrower owes more than the limit
    source: Art. 191(4)
    formula: IfBlank(borrower_total, value) > limit
  excluded:
    title: Known to be above the limit in euro
    source: Art. 189(6)(d); EIOPA Q&A 1756
    formula: above_limit and (in_euro or not IsBlank(euro_rate))
  treatment:
    title: Treatment
    source: Art. 189(3)(c)
    cases:
      - { when: IsBlank(property_value), then: "'spread risk'" }
      - { when: excluded, then: "'above the limit'", source: Art. 191(4) }
      - { else: "'mortgage'" }
  mortgage:
    title: Risk-adjusted value of the mortgage
    source: Art. 198
    cases:
      - { when: IsBlank(property_value), then: 0 }
      - else: Max(property_value - IfBlank(property_adjustment, property_shock * property_value), 0)
  mortgage_lgd:
    title: LGD as a mortgage loan
    source: Art. 192(4)
    formula: Max(value - (mortgage_share * mortgage + guarantee), 0)
  lgd:
    title: Loss-given-default
    source: Art. 192
    symbol: LGD
    cases:
      - { when: treatment == 'mortgage', then: mortgage_lgd }
      - { when: treatment == 'above the limit', then: 0, source: Art. 191(4) }
      - { else: 0, source: Art. 189(3) }
  defaulted:
    title: Charged as defaulted or forborne
    source: Art. 202, which has no such class
    formula: false

outputs: [lgd, treatment, defaulted]

checks:
  - code: loan-in-spread-risk
    require: treatment != 'spread risk'
    amount: value
    severity: warning
    source: Art. 189(3) and (6)
    message: A loan with no property belongs to spread risk, and was left out of this module.
  - code: mortgage-above-limit
    require: treatment != 'above the limit'
    amount: value
    severity: warning
    source: Art. 189(6)(d) and 191(4)
    message: >
      A borrower owes more than the limit for type 2, so the mortgage loan belongs to spread risk and was left out of
      this module.
  - code: mortgage-limit-unknown
    when: treatment == 'mortgage'
    require: not above_limit
    amount: value
    severity: warning
    source: Art. 191(4)
    message: >
      A mortgage loan is above the limit for type 2, if amounts are in euro. It was included; check that it qualifies.
      To have the limit applied, give euro_rate, which is 1 for euro.
  - code: borrower-total-below-loan
    when: treatment == 'mortgage' and value > limit
    require: above_limit
    amount: value
    severity: warning
    source: Art. 191(4)
    message: >
      A mortgage loan alone is above the limit, but its borrower_total is not, so it was included. Check that
      borrower_total includes this loan.
  - code: blank-property-adjustment
    when: treatment == 'mortgage'
    require: not IsBlank(property_adjustment)
    amount: property_shock * property_value
    severity: note
    source: Art. 174 and 198(3)
    message: A property has no property_adjustment, so the property shock was taken off its value.

presentation:
  headline: [lgd, treatment]
