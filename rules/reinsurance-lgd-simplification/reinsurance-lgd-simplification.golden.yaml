# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: reinsurance-lgd-simplification
as_of: 2026-12-31

cases:
  - name: The loss is 90%, and collateral counts at 50%
    origin: "Art. 112a: 90% x (1,000 + 100) - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500 }
    expect: { lgd: 740 }
    findings: []

  - name: The full factor counts all the collateral
    origin: "Art. 112a and 197(7): 90% x 1,100 - 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, full_collateral_factor: true }
    expect: { lgd: 490 }
    findings: []

  - name: The LGD stops at 0
    origin: "Art. 112a: 90% x 100 - 50% x 500 is below 0"
    inputs: { recoverables: 100, risk_mitigation: 0, collateral: 500 }
    expect: { lgd: 0 }
    findings: []
