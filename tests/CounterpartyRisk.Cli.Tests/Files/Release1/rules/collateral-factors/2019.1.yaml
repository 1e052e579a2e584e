# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: collateral-factors
version: "2019.1"
effective_from: 2019-07-08
title: Collateral factors
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 197(7)
description: >
  The factors F, F', F'' and F''' by which the LGD formulas weigh collateral, here named f, f1, f2 and f3.

parameters:
  full_factor: { value: 100%, title: Every factor where the condition holds, source: Art. 197(7) }
  reduced_f: { value: 50%, title: F otherwise, source: Art. 197(7) }
  reduced_f1: { value: 18%, title: F' otherwise, source: Art. 197(7) }
  reduced_f2: { value: 16%, title: F'' otherwise, source: Art. 197(7) }
  reduced_f3: { value: 90%, title: F''' otherwise, source: Art. 197(7) }

inputs:
  full_collateral_factor:
    title: The condition of Art. 197(7) holds
    description: In an insolvency, your share of the estate beyond the collateral takes no account of the collateral.
    type: flag
    default: false

steps:
  f:
    title: F
    source: Art. 197(7)
    formula: if(full_collateral_factor, full_factor, reduced_f)
  f1:
    title: F'
    source: Art. 197(7)
    formula: if(full_collateral_factor, full_factor, reduced_f1)
  f2:
    title: F''
    source: Art. 197(7)
    formula: if(full_collateral_factor, full_factor, reduced_f2)
  f3:
    title: F'''
    source: Art. 197(7)
    formula: if(full_collateral_factor, full_factor, reduced_f3)

outputs: [f, f1, f2, f3]

presentation:
  headline: [f, f1, f2, f3]
