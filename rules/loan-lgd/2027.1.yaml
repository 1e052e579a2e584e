# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: loan-lgd
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 191, 192(4), 192(4a) and 198, as amended by (EU) 2026/269

parameters:
  mortgage_limit:
    change: The limit for mortgage loans rises
    title: Most that one borrower may owe in euro
    source: Art. 191(4)
    type: money
    value: 1350000
  mortgage_floor:
    change: The LGD of a mortgage loan gets a floor
    title: Least share of the unguaranteed loan that is lost
    source: Art. 192(4)
    value: 5%
  defaulted_floor:
    change: Defaulted and forborne loans become type 2
    title: Least share of a defaulted or forborne loan that is lost
    source: Art. 192(4a)
    value: 36%

steps:
  mortgage_lgd:
    change: The LGD of a mortgage loan gets a floor
    title: LGD as a mortgage loan
    source: Art. 192(4)
    formula: Max(value - (mortgage_share * mortgage + guarantee), mortgage_floor * Max(value - guarantee, 0))
  defaulted:
    change: Defaulted and forborne loans become type 2
    title: Charged as defaulted or forborne
    source: Art. 189(3)(ca) and 202
    formula: status != 'performing'
  treatment:
    change: Defaulted and forborne loans become type 2
    title: Treatment
    source: Art. 189(3)(c) and (ca)
    cases:
      - { when: defaulted, then: "'defaulted or forborne'", source: Art. 189(3)(ca) }
      - { when: IsBlank(property_value), then: "'spread risk'" }
      - { when: excluded, then: "'above the limit'", source: Art. 191(4) }
      - { else: "'mortgage'", source: Art. 189(3)(c) }
  lgd:
    change: Defaulted and forborne loans become type 2
    title: Loss-given-default
    source: Art. 192
    symbol: LGD
    cases:
      - { when: defaulted, then: "Max(value - recoveries, defaulted_floor * value)", source: Art. 192(4a) }
      - { when: treatment == 'mortgage', then: mortgage_lgd }
      - { when: treatment == 'above the limit', then: 0, source: Art. 191(4) }
      - { else: 0, source: Art. 189(3) }

checks:
  - code: blank-recoveries
    change: Defaulted and forborne loans become type 2
    when: defaulted
    require: Given(recoveries)
    amount: value
    severity: warning
    source: Art. 192(4a)
    message: >
      The recoveries on a defaulted or forborne loan are blank and were taken as 0, so the whole loan is lost. Fill in
      recoveries.
