# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation-proportional
as_of: 2026-12-31

cases:
  - name: The requirement is scaled by ceded over retained
    origin: "Art. 108: 200 / (1,300 - 500) x 600"
    inputs: { recoverables: 200, all_recoverables: 500, requirement: 600, best_estimate: 1300 }
    expect: { risk_mitigation: 150 }
    findings: []

  - name: Nothing retained is refused
    origin: Art. 108 divides by 500 - 500
    inputs: { recoverables: 200, all_recoverables: 500, requirement: 600, best_estimate: 500 }
    refused: not above the recoverables

  - name: Less than nothing retained is refused
    origin: Art. 108 would give a negative effect
    inputs: { recoverables: 200, all_recoverables: 500, requirement: 600, best_estimate: 499 }
    refused: not above the recoverables
