# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: probability-of-default
as_of: 2026-12-31

cases:
  - name: A solvency ratio of 110% is interpolated
    origin: "Art. 199(3): 0.5% - 10 / 22 x 0.26%"
    inputs: { solvency_ratio: 110% }
    expect: { pd: 0.00381818181818 }
    tolerance: { pd: 0.00000000000001 }
    findings: [{ code: sector-assumed, severity: warning }]

  - name: A solvency ratio is interpolated, not banded
    origin: "Art. 199(3): 0.1% - 10 / 25 x 0.05%"
    inputs: { solvency_ratio: 160% }
    expect: { pd: 0.08%, rule: Art. 199(3) }
    findings: [{ code: sector-assumed, severity: warning }]

  - name: A bare ratio of 70 is refused
    origin: "Art. 199(3): 7,000% would take the lowest PD, and 70% the highest"
    inputs: { solvency_ratio: 70 }
    refused: solvency_ratio

  - name: A rating wins over a solvency ratio
    origin: "Art. 199(2): BBB is step 3"
    inputs: { rating_sp: BBB, solvency_ratio: 250% }
    expect: { pd: 0.24%, rule: Art. 199(2), quality_step: 3 }
    findings: []

  - name: An insurer below its MCR takes 4.2% even if rated
    origin: Art. 199(4)
    inputs: { cqs: 1, meets_mcr: false }
    expect: { pd: 4.2%, rule: Art. 199(4) }
    findings: [{ code: sector-assumed, severity: warning }]

  - name: Before its first SFCR an unrated insurer takes 0.5%
    origin: "Art. 199(5): as for a ratio of 100%"
    inputs: { published_sfcr: false, meets_mcr: false, solvency_ratio: 250% }
    expect: { pd: 0.5%, rule: Art. 199(5) }
    findings: [{ code: sector-assumed, severity: warning }]

  - name: Before its first SFCR a rated insurer keeps its rating
    origin: Art. 199(2) and (5)
    inputs: { cqs: 1, published_sfcr: false, meets_mcr: false }
    expect: { pd: 0.01%, rule: Art. 199(2) }
    findings: []

  - name: An unrated insurer with no ratio takes 4.2%, with a warning
    origin: Art. 199(9)
    inputs: { sector: insurer }
    expect: { pd: 4.2%, rule: Art. 199(9) }
    findings: [{ code: no-solvency-ratio, severity: warning }]

  - name: An unrated insurer in an equivalent regime takes 0.5%
    origin: Art. 199(6)
    inputs: { sector: equivalent_insurer }
    expect: { pd: 0.5%, rule: Art. 199(6) }
    findings: []

  - name: Such an insurer that fails its requirements takes 4.2%
    origin: Art. 199(6) and (9)
    inputs: { sector: equivalent_insurer, meets_mcr: false }
    expect: { pd: 4.2%, rule: Art. 199(9) }
    findings: []

  - name: An unrated bank takes 0.5%, whatever its ratio or reports
    origin: Art. 199(7)
    inputs: { sector: bank, solvency_ratio: 250%, published_sfcr: false }
    expect: { pd: 0.5%, rule: Art. 199(7) }
    findings: []

  - name: An unrated bank that fails its requirements takes 4.2%
    origin: Art. 199(7) and (9)
    inputs: { sector: bank, meets_mcr: false }
    expect: { pd: 4.2%, rule: Art. 199(9) }
    findings: []

  - name: A public body takes 0% even if rated
    origin: Art. 199(8)
    inputs: { sector: public, cqs: 3 }
    expect: { pd: 0%, rule: Art. 199(8) }
    findings: []

  - name: Any other counterparty takes 4.2%
    origin: Art. 199(9)
    inputs: {}
    expect: { pd: 4.2%, rule: Art. 199(9), quality_step: null }
    findings: []

  - name: A fully protected derivative takes 0.002%, even with a public body
    origin: Art. 199(12)
    inputs: { kind: derivative, clearing: client_segregated, sector: public }
    expect: { pd: 0.002%, rule: Art. 199(12) }
    findings: []

  - name: A partly protected derivative takes 0.01%, not 0.001%
    origin: Art. 199(13) and EIOPA Q&A 2007
    inputs: { kind: derivative, clearing: client_partial, cqs: 3 }
    expect: { pd: 0.01%, rule: Art. 199(13) }
    findings: []

  - name: Partial protection does not reach cash
    origin: Art. 199(2) and (13)
    inputs: { kind: cash, clearing: client_partial, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: Full protection does not reach cash
    origin: Art. 199(2) and (12)
    inputs: { kind: cash, clearing: client_segregated, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: Full protection does not reach cash in 2027
    origin: Art. 199(2) and (12)
    as_of: 2027-01-30
    inputs: { kind: cash, clearing: client_segregated, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: A fully protected derivative still takes 0.002% in 2027
    origin: Art. 199(12)
    as_of: 2027-01-30
    inputs: { kind: derivative, clearing: client_segregated, cqs: 3 }
    expect: { pd: 0.002% }
    findings: []

  - name: A margined derivative keeps its rating in 2027
    origin: Art. 199(2)
    as_of: 2027-01-30
    inputs: { kind: derivative, clearing: emir, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: A direct member goes by the rating on 29 January 2027
    origin: Art. 199(2)
    as_of: 2027-01-29
    inputs: { kind: derivative, clearing: direct_member, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: A direct member takes 0.002% from 30 January 2027
    origin: Art. 199(12), as amended by 2026/269
    as_of: 2027-01-30
    inputs: { kind: derivative, clearing: direct_member, cqs: 3 }
    expect: { pd: 0.002%, rule: Art. 199(12) }
    findings: []

  - name: A default fund contribution goes by the rating on 29 January 2027
    origin: Art. 199(2)
    as_of: 2027-01-29
    inputs: { kind: default_fund, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: A default fund contribution takes 0.002% from 30 January 2027
    origin: Art. 199(12), as amended by 2026/269
    as_of: 2027-01-30
    inputs: { kind: default_fund, cqs: 3 }
    expect: { pd: 0.002%, rule: Art. 199(12) }
    findings: []

  - name: An unfunded contribution goes by the rating on 29 January 2027
    origin: Art. 199(2)
    as_of: 2027-01-29
    inputs: { kind: default_fund_unfunded, cqs: 3 }
    expect: { pd: 0.24% }
    findings: []

  - name: An unfunded contribution takes 0.002% from 30 January 2027
    origin: Art. 199(12), as amended by 2026/269
    as_of: 2027-01-30
    inputs: { kind: default_fund_unfunded, cqs: 3 }
    expect: { pd: 0.002%, rule: Art. 199(12) }
    findings: []

  - name: A sector that is given needs no warning
    origin: "Art. 199(3): 0.1% - 10 / 25 x 0.05%"
    inputs: { sector: insurer, solvency_ratio: 160% }
    expect: { pd: 0.08% }
    findings: []

  - name: An assumed sector that decides nothing needs no warning
    origin: "Art. 199(4) and (9) both give 4.2%"
    inputs: { meets_mcr: false }
    expect: { pd: 4.2% }
    findings: []

  - name: Nor does it where the rating gives the same PD
    origin: "Art. 199(2) and (4) both give 4.2%"
    inputs: { meets_mcr: false, cqs: 5 }
    expect: { pd: 4.2% }
    findings: []

  - name: Nor for a cleared derivative
    origin: "Art. 199(12)"
    inputs: { kind: derivative, clearing: client_segregated, solvency_ratio: 160% }
    expect: { pd: 0.002% }
    findings: []

  - name: A ratio of 2,000% gets no warning
    origin: "Art. 199(3): above 196%"
    inputs: { sector: insurer, solvency_ratio: 2000% }
    expect: { pd: 0.01% }
    findings: []

  - name: A ratio of 2,001% gets one
    origin: "Art. 199(3): above 196%"
    inputs: { sector: insurer, solvency_ratio: 2001% }
    expect: { pd: 0.01% }
    findings: [{ code: implausible-solvency-ratio, severity: warning }]
