# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: exposure-type
version: "2019.1"
effective_from: 2019-07-08
title: Type of an exposure
topic: Scope
source: Delegated Regulation (EU) 2015/35, Art. 189(2) to (4)
description: >
  Whether an exposure is type 1 or type 2. Deposits with cedants and commitments received are each counted apart, and
  all of a kind move together.

parameters:
  name_limit:
    title: Most single names that are still type 1
    source: Art. 189(2)(c) and (d)
    value: 15
    type: integer

inputs:
  kind:
    title: Kind of exposure
    description: >
      Cash is cash at bank. A repo may also be securities lending or borrowing. For a contribution to a default fund,
      the central counterparty must be a qualifying one.
    type: text
    choices:
      - reinsurance
      - securitisation
      - derivative
      - cash
      - cedant_deposit
      - commitment_received
      - commitment_given
      - pool
      - repo
      - default_fund
      - default_fund_unfunded
    choice_aliases: { securitisation: [securitization], cash: [cash at bank] }
  names_of_kind:
    title: Single names with this kind of exposure
    description: Needed for deposits with cedants and for commitments received.
    type: integer
    min: 1
    optional: true
  elect_type1:
    title: Keep deposits and commitments in type 1, even with many names
    source: Art. 189(4)
    type: flag
    default: false
  elect_repos_type1:
    title: Take repos as type 1 before 2027
    description: Their LGD is then net of collateral, as under Art. 192(3e). From 2027 they are type 1 in any case.
    source: EIOPA-BoS-14/174, Guideline 8
    type: flag
    default: false

steps:
  repo_type:
    title: Type of repos and securities lending
    source: Art. 189(3)
    cases:
      - { when: elect_repos_type1, then: "'type 1'", source: "EIOPA-BoS-14/174, Guideline 8" }
      - { else: "'type 2'" }
  default_fund_type:
    title: Type of contributions to a default fund
    source: Art. 189(3)
    formula: "'type 2'"
  type:
    title: Type
    source: Art. 189
    cases:
      - { when: "kind in ('reinsurance', 'securitisation', 'pool')", then: "'type 1'", source: Art. 189(2)(a) }
      - { when: kind == 'cash', then: "'type 1'", source: Art. 189(2)(b) }
      - { when: kind == 'commitment_given', then: "'type 1'", source: Art. 189(2)(e) }
      - { when: kind == 'derivative', then: "'type 1'", source: Art. 189(2)(f) }
      - { when: kind == 'repo', then: repo_type }
      - { when: "kind in ('default_fund', 'default_fund_unfunded')", then: default_fund_type }
      - { when: names_of_kind <= name_limit, then: "'type 1'", source: Art. 189(2)(c) and (d) }
      - { when: elect_type1, then: "'type 1'", source: Art. 189(4) }
      - { else: "'type 2'", source: Art. 189(3)(d) and (e) }
  rule:
    title: Paragraph that gives the type
    source: Art. 189
    formula: Source(type)

outputs: [type, rule]

checks:
  - code: repo-as-type2
    when: kind == 'repo'
    require: type == 'type 1'
    severity: warning
    source: EIOPA-BoS-14/174, Guideline 8
    message: >
      Repos are taken as type 2, at their value, until the amendment of 2027 makes them type 1. That is our reading:
      EIOPA's Guideline 8 treats lent assets as type 1 already. To follow it, set elect_repos_type1.
  - code: too-many-names
    when: kind in ('cedant_deposit', 'commitment_received')
    require: type == 'type 1'
    severity: note
    source: Art. 189(3) and (4)
    message: >
      This kind of exposure has too many single names for type 1, so all of it is type 2. Every name that is listed
      counts.

presentation:
  headline: [type, rule]
