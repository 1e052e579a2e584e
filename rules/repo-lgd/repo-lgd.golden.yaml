# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: repo-lgd
as_of: 2027-01-30

cases:
  - name: Collateral is deducted in full
    origin: "Art. 192(3e): 1,000 - 940"
    inputs: { exposure: 1000, collateral: 940 }
    expect: { lgd: 60 }
    findings: []

  - name: The LGD stops at 0
    origin: "Art. 192(3e): 1,000 - 1,020 is below 0"
    inputs: { exposure: 1000, collateral: 1020 }
    expect: { lgd: 0 }
    findings: []

  - name: There is no such rule on 29 January 2027
    origin: Regulation 2026/269 applies from 30 January 2027
    as_of: 2027-01-29
    inputs: { exposure: 1000 }
    refused: 2027-01-29
