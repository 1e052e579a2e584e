# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: name-grouping
version: "2019.1"
effective_from: 2019-07-08
title: Grouping of single names
topic: Simplifications
source: Delegated Regulation (EU) 2015/35, Art. 110
description: >
  Treats several single names as one, with the highest of their probabilities of default. Enter the result as one row of
  the rulebook type1.

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

inputs:
  names:
    like: type1.names
    except: [set_off]
    title: Single names in the group

steps:
  group_lgd:
    title: LGD of the group
    source: Art. 110
    formula: Sum(names, lgd)
  group_pd:
    title: PD of the group
    source: Art. 110
    formula: Max(names, pd)

outputs: [group_lgd, group_pd]

checks:
  - code: empty-group
    require: Count(names) > 0
    severity: refuse
    message: A group needs at least one single name.

presentation:
  headline: [group_lgd, group_pd]
