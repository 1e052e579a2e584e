# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type1
version: "2016.1"
effective_from: 2016-01-01
title: Type 1 charge
topic: Charges
source: Delegated Regulation (EU) 2015/35, Art. 200 and 201
description: >
  Merges exposures into single names, works out the variance of their loss, and applies the three bands. It takes the
  LGD and the probability of default of each exposure as given, and shows each single name's share of the charge.

  The figure is calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101), and is gross and stand-alone.

parameters:
  inter_weight: { value: 1.25, title: Weight of the summed PDs between names, source: Art. 201(2) }
  intra_weight: { value: 1.5, title: Weight within a name, source: Art. 201(3) }
  intra_offset: { value: 2.5, title: Offset within a name, source: Art. 201(3) }
  lower_limit: { value: 7%, title: Upper end of the first band, source: Art. 200(1) }
  upper_limit: { value: 20%, title: Upper end of the second band, source: Art. 200(2) }
  lower_multiple: { value: 3, title: Multiple in the first band, source: Art. 200(1) }
  upper_multiple: { value: 5, title: Multiple in the second band, source: Art. 200(2) }
  jump_margin: { value: 0.5%, title: Distance from the jump that gives a warning, source: Our choice; not in the law }

inputs:
  names:
    title: Type 1 exposures
    columns:
      name: { type: text, label: true, title: Single name, description: Rows with the same name are merged. }
      lgd: { type: money, min: 0, title: Loss-given-default, symbol: LGD }
      pd: { type: rate, min: 0%, max: 100%, title: Probability of default, symbol: PD }
      set_off:
        title: Liabilities that are set off on default
        source: Art. 192(1)
        type: money
        min: 0
        default: 0

tables:
  single_names:
    title: Single names
    source: Art. 190(1)
    from: names
    group_by: [name]
  pd_classes:
    title: Single names with the same PD
    description: A PD of 0 adds nothing to the variance, and is left out so that no pair divides by zero.
    source: Art. 201(2)
    from: single_names
    where: pd > 0
    group_by: [pd]

steps:
  single_names.lgd:
    title: Loss-given-default
    source: Art. 192(1)
    symbol: LGD
    formula: Max(Sum(names, lgd - set_off), 0)
  single_names.pd:
    title: Probability of default
    source: Art. 199(1)
    symbol: PD
    formula: if(lgd == 0, 0, Sum(names, pd * lgd) / Sum(names, lgd))
  total_lgd:
    title: Total LGD of type 1
    source: Art. 200
    formula: Sum(single_names, lgd)

  pd_classes.weighted_lgd:
    title: Total LGD at this PD, times the variance of a default
    source: Art. 201(2)
    formula: pd * (1 - pd) * Sum(single_names, lgd)
  pd_classes.pair_sum:
    title: Sum over the pairs that this PD makes with every PD, itself included
    source: Art. 201(2)
    formula: Sum(pd_classes, weighted_lgd / (inter_weight * (this.pd + pd) - this.pd * pd))
  v_inter:
    title: Variance between names
    source: Art. 201(2)
    symbol: V_inter
    formula: Sum(pd_classes, weighted_lgd * pair_sum)
  single_names.own_variance:
    title: Variance within the name
    source: Art. 201(3)
    formula: intra_weight * pd * (1 - pd) / (intra_offset - pd) * lgd * lgd
  v_intra:
    title: Variance within names
    source: Art. 201(3)
    symbol: V_intra
    formula: Sum(single_names, own_variance)
  variance:
    title: Variance of the loss
    source: Art. 201(1)
    symbol: V
    formula: v_inter + v_intra

  sigma:
    title: Standard deviation of the loss
    source: Art. 200(4)
    symbol: sigma
    formula: Sqrt(variance)
  scr:
    title: Type 1 charge
    source: Art. 200
    symbol: SCR_1
    cases:
      - { when: sigma <= lower_limit * total_lgd, then: lower_multiple * sigma, source: Art. 200(1) }
      - { when: sigma <= upper_limit * total_lgd, then: upper_multiple * sigma, source: Art. 200(2) }
      - { else: total_lgd, source: Art. 200(3) }
  sigma_ratio:
    title: Standard deviation over total LGD
    source: Art. 200
    formula: if(total_lgd == 0, 0, sigma / total_lgd)
  distance_to_jump:
    title: Distance to the jump in the charge
    description: The jump lies between the first two bands. The distance is negative once it is passed.
    source: Art. 200(1) and (2)
    formula: lower_limit - sigma_ratio

  single_names.weight:
    title: Share of the type 1 charge
    source: Euler allocation; not in the law
    cases:
      - { when: sigma > upper_limit * total_lgd, then: lgd / total_lgd }
      - { when: pd == 0 or variance == 0, then: 0 }
      - else: (pd * (1 - pd) * lgd * pd_classes.pair_sum + own_variance) / variance

outputs: [scr, total_lgd, v_inter, v_intra, sigma, sigma_ratio, distance_to_jump]

checks:
  - code: near-the-jump
    require: Abs(distance_to_jump) > jump_margin
    severity: warning
    source: Art. 200(1) and (2)
    message: >
      The standard deviation is near the end of the first band, where the type 1 charge jumps by two thirds. A small
      change in the portfolio can move the result a long way.
  - code: set-off-above-lgd
    each: single_names
    require: Sum(names, set_off) <= Sum(names, lgd)
    amount: Sum(names, set_off - lgd)
    severity: warning
    source: Art. 192(1)
    message: >
      A single name's set_off exceeds its LGD, which leaves it none. Those of its rows are added, so enter each
      liability once.

presentation:
  headline: [scr, total_lgd, sigma_ratio]
  tables:
    single_names: { columns: [name, lgd, pd, weight] }
  charts:
    - { kind: contributions, title: Share of each single name, table: single_names, label: name, value: weight }
