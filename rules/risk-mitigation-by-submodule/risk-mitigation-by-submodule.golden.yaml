# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation-by-submodule
as_of: 2026-12-31

cases:
  - name: Sub-modules are summed with no correlation, before the floor
    origin: "Art. 111: (500 + 100) - (380 + 130)"
    inputs:
      submodules:
        - { name: Catastrophe, requirement_without: 500, requirement_with: 380 }
        - { name: Currency, requirement_without: 100, requirement_with: 130 }
    expect: { risk_mitigation: 90 }
    findings: []

  - name: The effect stops at 0
    origin: "Art. 111 and 196: 100 - 130 is below 0"
    inputs: { submodules: [{ name: Currency, requirement_without: 100, requirement_with: 130 }] }
    expect: { risk_mitigation: 0 }
    findings: []
