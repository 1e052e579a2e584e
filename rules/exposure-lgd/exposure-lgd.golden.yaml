# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: exposure-lgd
as_of: 2026-12-31

cases:
  - name: Reinsurance takes its own formula
    origin: "Art. 192(2): 50% x (1,000 + 100) - 50% x 500"
    inputs: { kind: reinsurance, value: 1000, risk_mitigation: 200, collateral: 500, encumbered: false }
    expect: { lgd: 300, rule: Art. 192(2) }
    findings: []

  - name: Reinsurance of unknown encumbrance is simplified
    origin: "Art. 112a and EIOPA Q&A 2284: 90% x 1,100 - 50% x 500"
    inputs: { kind: reinsurance, value: 1000, risk_mitigation: 200, collateral: 500 }
    expect: { lgd: 740, rule: Art. 112a }
    findings: [{ code: encumbrance-unknown, severity: warning }]

  - name: A securitisation takes the normal formula
    origin: "Art. 192(2): 50% x 1,100 - 50% x 500"
    inputs: { kind: securitisation, value: 1000, risk_mitigation: 200, collateral: 500 }
    expect: { lgd: 300, rule: Art. 192(2) }
    findings: []

  - name: A derivative takes its own formula
    origin: "Art. 192(3c): 90% x 1,200 - 90% x 500"
    inputs: { kind: derivative, value: 1000, risk_mitigation: 200, collateral: 500 }
    expect: { lgd: 630, rule: Art. 192(3c) }
    findings: []

  - name: A commitment given loses its nominal less its value
    origin: "Art. 192(5): 1,000 - 40"
    inputs: { kind: commitment_given, value: 40, nominal: 1000 }
    expect: { lgd: 960, rule: Art. 192(5) }
    findings: []

  - name: A commitment given loses at least 0
    origin: "Art. 192(5), with our floor: 100 - 140 is below 0"
    inputs: { kind: commitment_given, value: 140, nominal: 100 }
    expect: { lgd: 0 }
    findings: [{ code: value-above-nominal, severity: warning }]

  - name: A commitment given with no nominal is refused
    origin: Art. 192(5)
    inputs: { kind: commitment_given, value: 40 }
    refused: needs its nominal value

  - name: Cash loses its value
    origin: Art. 192(6)
    inputs: { kind: cash, value: 700 }
    expect: { lgd: 700, rule: Art. 192(6) }
    findings: []

  - name: A deposit with a cedant loses its value
    origin: Art. 192(6)
    inputs: { kind: cedant_deposit, value: 700 }
    expect: { lgd: 700, rule: Art. 192(6) }
    findings: []

  - name: A commitment received loses its value
    origin: Art. 192(6)
    inputs: { kind: commitment_received, value: 700 }
    expect: { lgd: 700, rule: Art. 192(6) }
    findings: []

  - name: The value of a pool row is its LGD
    origin: Art. 193 to 195
    inputs: { kind: pool, value: 700 }
    expect: { lgd: 700, rule: Art. 193 to 195 }
    findings: []

  - name: An empty account gives no warning
    origin: Art. 192(6)
    inputs: { kind: cash, value: 0 }
    expect: { lgd: 0 }
    findings: []

  - name: An overdraft has no LGD, with a warning
    origin: "Art. 192(1) and (6): it is a liability"
    inputs: { kind: cash, value: -1 }
    expect: { lgd: 0 }
    findings: [{ code: negative-value, severity: warning }]

  - name: Negative recoverables give no warning
    origin: "Art. 192(2): 50% x (-100 + 300)"
    inputs: { kind: reinsurance, value: -100, risk_mitigation: 600, encumbered: false }
    expect: { lgd: 100 }
    findings: []

  - name: A negative securitisation gives no warning
    origin: "Art. 192(2): 50% x (-100 + 300)"
    inputs: { kind: securitisation, value: -100, risk_mitigation: 600 }
    expect: { lgd: 100 }
    findings: []

  - name: A negative derivative gives no warning
    origin: "Art. 192(3c): 90% x (-100 + 600)"
    inputs: { kind: derivative, value: -100, risk_mitigation: 600 }
    expect: { lgd: 450 }
    findings: []

  - name: A commitment given takes its value with its sign
    origin: "Art. 192(5): 1,000 + 40"
    inputs: { kind: commitment_given, value: -40, nominal: 1000 }
    expect: { lgd: 1040 }
    findings: []

  - name: A repo loses its value on 29 January 2027
    origin: Art. 192(6), in our reading
    as_of: 2027-01-29
    inputs: { kind: repo, value: 1000, collateral: 940 }
    expect: { lgd: 1000, rule: Art. 192(6) }
    findings: []

  - name: A repo is net of collateral from 30 January 2027
    origin: "Art. 192(3e): 1,000 - 940"
    as_of: 2027-01-30
    inputs: { kind: repo, value: 1000, collateral: 940 }
    expect: { lgd: 60, rule: Art. 192(3e) }
    findings: []

  - name: A default fund contribution loses its value on 29 January 2027
    origin: Art. 192(6), in our reading
    as_of: 2027-01-29
    inputs: { kind: default_fund, value: 1000 }
    expect: { lgd: 1000 }
    findings: []

  - name: A default fund contribution loses 18% from 30 January 2027
    origin: "Art. 192(7): 18% x 1,000"
    as_of: 2027-01-30
    inputs: { kind: default_fund, value: 1000 }
    expect: { lgd: 180, rule: Art. 192(7) }
    findings: []

  - name: An unfunded contribution loses nothing on 29 January 2027
    origin: "Art. 192(6), in our reading: nothing has been paid"
    as_of: 2027-01-29
    inputs: { kind: default_fund_unfunded, value: 1000 }
    expect: { lgd: 0 }
    findings: []

  - name: An unfunded contribution loses nothing from 30 January 2027
    origin: Art. 192(8)
    as_of: 2027-01-30
    inputs: { kind: default_fund_unfunded, value: 1000 }
    expect: { lgd: 0, rule: Art. 192(8) }
    findings: []

  - name: The clearing of a derivative has no bearing on reinsurance
    origin: "Art. 192(2): 50% x 1,000 - 50% x 500"
    inputs: { kind: reinsurance, value: 1000, collateral: 500, encumbered: false, clearing: emir }
    expect: { lgd: 250 }
    findings: []

  - name: A commitment valued at its nominal has no LGD and needs no warning
    origin: Art. 192(5); 40 - 40
    inputs: { kind: commitment_given, value: 40, nominal: 40 }
    expect: { lgd: 0 }
    findings: []

  - name: An elected repo is net of collateral before 2027
    origin: "Guideline 8 with Art. 192(3e), in our reading: 1,000 - 940"
    inputs: { kind: repo, value: 1000, collateral: 940, elect_repos_type1: true }
    expect: { lgd: 60, rule: Art. 192(3e) }
    findings: []

equivalent:
  - entry: repo
    change: "always true: kind == 'repo'"
    version: "2027.1"
    reason: The step is read only for a repo, and repo-lgd has no checks.
