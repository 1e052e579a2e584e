# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: pool-risk-share
version: "2019.1"
effective_from: 2019-07-08
title: Risk-share factor of a pool
topic: Pools
source: Delegated Regulation (EU) 2015/35, Art. 193
description: >
  The factor on the LGD of a type A pool whose members are each liable for the whole. The article does not define EOF;
  we read it as eligible own funds.

parameters:
  sensitivity: { value: 0.15, title: Sensitivity to the solvency ratio, source: Art. 193(1) }
  ratio_cap: { value: 196%, title: Highest solvency ratio that counts, source: Art. 193(1) }
  equivalent_ratio: { value: 100%, title: Ratio of an unrated member in an equivalent regime, source: Art. 193(1) }
  other_ratio: { value: 75%, title: Ratio of any other unrated third-country member, source: Art. 193(1) }
  rated:
    title: Solvency ratio by credit quality step
    source: Art. 193(1)
    columns: { step: integer, ratio: rate }
    rows:
      - [0, 196%]
      - [1, 196%]
      - [2, 175%]
      - [3, 122%]
      - [4, 95%]
      - [5, 75%]
      - [6, 75%]

inputs:
  members:
    title: Members of the pool
    columns:
      name: { type: text, title: Member, label: true }
      regime:
        title: Regime
        description: A regime is equivalent if it is so under Art. 172 of Directive 2009/138/EC.
        type: text
        choices: [solvency_ii, equivalent, other]
      cqs: { like: credit-quality-step.cqs, description: "If blank, the member is unrated." }
      solvency_ratio:
        title: Solvency ratio
        description: Needed for an unrated member under Solvency II.
        type: rate
        min: 0%
        bare_max: 10
        optional: true
      own_funds:
        title: Eligible own funds
        description: Needed under Solvency II.
        type: money
        min: 0
        optional: true
      share:
        title: Share of the pool's risk
        description: Needed outside Solvency II.
        type: rate
        min: 0%
        max: 100%
        optional: true

tables:
  inside: { from: members, where: regime == 'solvency_ii', title: Members under Solvency II }
  outside: { from: members, where: regime != 'solvency_ii', title: Other members }

steps:
  members.ratio:
    title: Solvency ratio that applies
    source: Art. 193(1)
    symbol: SR
    cases:
      - { when: not IsBlank(cqs), then: "Lookup(rated, ratio, cqs)" }
      - { when: regime == 'solvency_ii', then: solvency_ratio }
      - { when: regime == 'equivalent', then: equivalent_ratio }
      - { else: other_ratio }
  outside_share:
    title: Share of the members outside Solvency II
    source: Art. 193(1)
    symbol: P
    formula: Sum(outside, share)
  inside_ratio:
    title: Joint ratio of the members under Solvency II
    source: Art. 193(1)
    formula: if(Count(inside) == 0, 0, Sum(inside, own_funds) / Sum(inside, own_funds / ratio))
  pool_ratio:
    title: Solvency ratio of the pool
    source: Art. 193(1)
    formula: (1 - outside_share) * inside_ratio + Sum(outside, share * ratio)
  risk_share_factor:
    title: Risk-share factor
    source: Art. 193(1)
    formula: Exp(-sensitivity * (Min(pool_ratio, ratio_cap) - 1))

outputs: [risk_share_factor, pool_ratio]

checks:
  - code: shares-not-whole
    require: outside_share == 1 or (outside_share < 1 and Count(inside) > 0)
    severity: refuse
    message: >
      The members' shares do not make up the pool. Those outside Solvency II may have 100% at most, and the rest needs a
      member under it.

presentation:
  headline: [risk_share_factor, pool_ratio]
  tables: { members: {} }
