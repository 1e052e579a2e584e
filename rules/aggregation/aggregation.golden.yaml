# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: aggregation
as_of: 2026-12-31

cases:
  - name: The sample gives 7,959,899.50
    origin: "Art. 189(1): the root of 36e12 + 21.6e12 + 5.76e12"
    inputs: { scr_type1: 6000000, scr_type2: 2400000 }
    expect:
      scr: 7959899.4968529596
      standalone_sum: 8400000
      diversification: 440100.5031470404
      diversification_share: 0.05239291704131
      type1_share: 0.71428571428571
      type2_share: 0.28571428571429
      correlation: 0.75
    tolerance:
      diversification_share: 0.00000000000001
      type1_share: 0.00000000000001
      type2_share: 0.00000000000001
      scr: 0.0000000001
      diversification: 0.0000000001
    findings: []

  - name: Type 1 alone has no diversification
    origin: "Art. 189(1): the root of 500 squared"
    inputs: { scr_type1: 500, scr_type2: 0 }
    expect: { scr: 500, diversification: 0, type1_share: 100%, type2_share: 0 }
    findings: []

  - name: Type 2 alone has no diversification
    origin: "Art. 189(1): the root of 500 squared"
    inputs: { scr_type1: 0, scr_type2: 500 }
    expect: { scr: 500, diversification: 0, type1_share: 0, type2_share: 100% }
    findings: []

  - name: With no charge every share is 0
    origin: "Art. 189(1): the root of 0"
    inputs: { scr_type1: 0, scr_type2: 0 }
    expect: { scr: 0, diversification_share: 0, type1_share: 0, type2_share: 0 }
    findings: []

  - name: A negative charge is refused
    origin: Art. 189(1) takes capital requirements, which are not negative
    inputs: { scr_type1: -1, scr_type2: 0 }
    refused: 0 or more

  - name: Diversification is not negative where the square of a tiny charge is rounded up
    origin: "Art. 189(1): one charge alone has no diversification"
    inputs: { scr_type1: 0.000000000000013, scr_type2: 0 }
    expect: { diversification: 0 }
    findings: []

  - name: The figures of a.s.r. for 2021 are reproduced
    origin: a.s.r. annual report 2022, figures for 2021, in EUR million
    inputs: { scr_type1: 113, scr_type2: 289 }
    expect: { scr: 381, diversification: 21 }
    tolerance: 1
    findings: []

  - name: The figures of a.s.r. for 2024 are reproduced
    origin: a.s.r. annual report 2024, in EUR million
    inputs: { scr_type1: 159, scr_type2: 234 }
    expect: { scr: 369, diversification: 24 }
    tolerance: 1
    findings: []
