# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: probability-of-default
version: "2019.1"
effective_from: 2019-07-08
title: Probability of default
topic: Probability of default
source: Delegated Regulation (EU) 2015/35, Art. 199
description: >
  The probability of default of one type 1 exposure, from the counterparty's rating, solvency ratio or sector. The law
  ranks only some of its paragraphs, so the order of the tests is partly our reading. To take a guarantor's PD under
  Art. 199(10), enter the guarantor's standing.

parameters:
  rated:
    title: PD by credit quality step
    source: Art. 199(2)
    columns: { step: integer, pd: rate }
    rows:
      - [0, 0.002%]
      - [1, 0.01%]
      - [2, 0.05%]
      - [3, 0.24%]
      - [4, 1.2%]
      - [5, 4.2%]
      - [6, 4.2%]
  unrated_insurers:
    title: PD by solvency ratio
    source: Art. 199(3)
    columns: { ratio: rate, pd: rate }
    rows:
      - [196%, 0.01%]
      - [175%, 0.05%]
      - [150%, 0.1%]
      - [125%, 0.2%]
      - [122%, 0.24%]
      - [100%, 0.5%]
      - [95%, 1.2%]
      - [75%, 4.2%]
  below_mcr_pd: { value: 4.2%, title: PD of an insurer that does not meet its MCR, source: Art. 199(4) }
  undisclosed_ratio: { value: 100%, title: Solvency ratio assumed before the first SFCR, source: Art. 199(5) }
  equivalent_insurer_pd: { value: 0.5%, title: PD of an unrated insurer in an equivalent regime, source: Art. 199(6) }
  bank_pd: { value: 0.5%, title: PD of an unrated credit or financial institution, source: Art. 199(7) }
  public_pd: { value: 0%, title: PD of the public bodies of Art. 180(2), source: Art. 199(8) }
  other_pd: { value: 4.2%, title: PD of any other counterparty, source: Art. 199(9) }
  segregated_pd: { value: 0.002%, title: PD of a cleared derivative with full protection, source: Art. 199(12) }
  partial_pd: { value: 0.01%, title: PD of a cleared derivative with partial protection, source: Art. 199(13) }
  plausible_ratio: { value: 2000%, title: Highest solvency ratio with no warning, source: Our choice; not in the law }

inputs:
  kind: { like: exposure-type.kind, default: reinsurance }
  like: [derivative-lgd.clearing, credit-quality-step]
  sector:
    title: Sector
    description: >
      An insurer is one under Solvency II, and public is a body of Art. 180(2)(a) to (d). If blank, it is insurer where
      solvency_ratio, meets_mcr or published_sfcr is given, and otherwise other.
    type: text
    choices: [insurer, equivalent_insurer, bank, public, other]
    optional: true
  solvency_ratio:
    title: Solvency ratio
    description: Eligible own funds over the SCR, as 163% or 1.63.
    type: rate
    min: 0%
    bare_max: 10
    optional: true
  meets_mcr:
    title: Meets its MCR
    description: For a bank or an equivalent insurer, whether it meets its own requirements. If blank, it does.
    type: flag
    optional: true
  published_sfcr:
    title: Has published an SFCR
    description: If blank, it has.
    type: flag
    optional: true

steps:
  quality_step:
    title: Credit quality step
    source: Art. 4
    use: credit-quality-step
    pass: all
  standing:
    title: Sector that applies
    source: Art. 199
    formula: IfBlank(sector, if(CountGiven(solvency_ratio, meets_mcr, published_sfcr) > 0, 'insurer', 'other'))
  solvent:
    title: Meets its capital requirements
    source: Art. 199(4), (6) and (7)
    formula: IfBlank(meets_mcr, true)
  disclosed:
    title: Has disclosed its solvency
    source: Art. 199(5)
    formula: IfBlank(published_sfcr, true)

  counterparty_pd:
    title: PD by the counterparty's standing
    source: Art. 199(2) to (9)
    cases:
      - name: public
        when: standing == 'public'
        then: public_pd
        source: Art. 199(8)
      - name: below_mcr
        when: standing == 'insurer' and disclosed and not solvent
        then: below_mcr_pd
        source: Art. 199(4)
      - name: rated
        when: not IsBlank(quality_step)
        then: Lookup(rated, pd, quality_step)
        source: Art. 199(2)
      - name: undisclosed
        when: standing == 'insurer' and not disclosed
        then: Interpolate(unrated_insurers, pd, undisclosed_ratio)
        source: Art. 199(5)
      - name: solvency_ratio
        when: standing == 'insurer' and not IsBlank(solvency_ratio)
        then: Interpolate(unrated_insurers, pd, solvency_ratio)
        source: Art. 199(3)
      - name: equivalent_insurer
        when: standing == 'equivalent_insurer' and solvent
        then: equivalent_insurer_pd
        source: Art. 199(6)
      - name: bank
        when: standing == 'bank' and solvent
        then: bank_pd
        source: Art. 199(7)
      - name: no_standing
        else: other_pd
        source: Art. 199(9)

  protected_derivative:
    title: A derivative under Art. 192(3)
    source: Art. 192a(1)
    formula: kind == 'derivative' and clearing == 'client_segregated'
  protected_contribution:
    title: A default fund contribution with the PD of a cleared derivative
    source: Art. 199(12), which names none
    formula: false
  pd:
    title: Probability of default
    source: Art. 199
    symbol: PD
    cases:
      - { when: kind == 'derivative' and clearing == 'client_partial', then: partial_pd, source: Art. 199(13) }
      - { when: protected_derivative or protected_contribution, then: segregated_pd, source: Art. 199(12) }
      - { else: counterparty_pd }
  rule:
    title: Paragraph that gives the PD
    source: Art. 199
    formula: Source(pd)

outputs: [pd, rule, quality_step]

checks:
  - code: no-solvency-ratio
    when: Case(pd) == 'no_standing'
    require: standing != 'insurer'
    severity: warning
    source: Art. 199(3) and (9)
    message: An unrated insurer has no solvency ratio, so it takes the highest PD. Give its solvency_ratio.
  - code: sector-assumed
    when: IsBlank(sector) and Case(pd) in ('below_mcr', 'undisclosed', 'solvency_ratio')
    require: pd == if(IsBlank(quality_step), other_pd, Lookup(rated, pd, quality_step))
    severity: warning
    source: Art. 199(3) to (6)
    message: >
      The sector is blank, so the counterparty was taken as an insurer under Solvency II, and that decided its PD. This
      is wrong for an insurer in a third country. Fill in sector.
  - code: implausible-solvency-ratio
    when: not IsBlank(solvency_ratio)
    require: solvency_ratio <= plausible_ratio
    severity: warning
    source: Art. 199(3)
    message: A solvency ratio is too high to be likely. Check that it is not written as 16,300% for 163%.

presentation:
  headline: [pd, rule]
