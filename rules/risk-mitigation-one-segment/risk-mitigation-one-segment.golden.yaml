# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation-one-segment
as_of: 2026-12-31

cases:
  - name: A negative catastrophe term enters with its sign
    origin: "Art. 111a: the root of 9 + 9 - 4.5, as in the GitHub project rds0001/solvency2-python"
    inputs:
      catastrophe_hypothetical: 7
      catastrophe_actual: 10
      premium_hypothetical: 26
      premium_actual: 20
      recoverables: 4
      segment_sigma: 10%
    expect: { risk_mitigation: 3.674235 }
    tolerance: { risk_mitigation: 0.000001 }
    findings: [{ code: instrument-raises-risk, severity: warning }]

  - name: Both terms and their cross term count
    origin: "Art. 111a: the root of 50 x 50 + 60 x 60 + 1.5 x 20 x 50"
    inputs:
      catastrophe_hypothetical: 80
      catastrophe_actual: 30
      premium_hypothetical: 500
      premium_actual: 360
      recoverables: 60
      segment_sigma: 10%
    expect: { risk_mitigation: 87.177979 }
    tolerance: { risk_mitigation: 0.000001 }
    findings: []

  - name: With no catastrophe effect it is three standard deviations
    origin: "Art. 111a: 3 x 10% x (500 - 360 + 60)"
    inputs:
      catastrophe_hypothetical: 30
      catastrophe_actual: 30
      premium_hypothetical: 500
      premium_actual: 360
      recoverables: 60
      segment_sigma: 10%
    expect: { risk_mitigation: 60 }
    findings: []

  - name: An instrument that changes nothing has no effect and needs no warning
    origin: Art. 111a; both terms are 0
    inputs: { catastrophe_hypothetical: 5, catastrophe_actual: 5, premium_hypothetical: 9, premium_actual: 9,
      recoverables: 0, segment_sigma: 10% }
    expect: { risk_mitigation: 0 }
    findings: []
