# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation
as_of: 2026-12-31

cases:
  - name: The effect is the fall in the requirement
    origin: "Art. 196: 970 - 880"
    inputs: { requirement_without: 970, requirement_with: 880 }
    expect: { risk_mitigation: 90 }
    findings: []

  - name: A contract that adds risk has no effect
    origin: "Art. 196: 880 - 970 is below 0"
    inputs: { requirement_without: 880, requirement_with: 970 }
    expect: { risk_mitigation: 0 }
    findings: []
