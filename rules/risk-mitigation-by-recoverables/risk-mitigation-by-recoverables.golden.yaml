# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation-by-recoverables
as_of: 2026-12-31

cases:
  - name: The total is shared by recoverables
    origin: "Art. 107: 900 x 250 / 1,000"
    inputs: { total_mitigation: 900, recoverables: 250, all_recoverables: 1000 }
    expect: { risk_mitigation: 225 }
    findings: []

  - name: Negative recoverables are refused
    origin: Art. 107 is not available for them
    inputs: { total_mitigation: 900, recoverables: -1, all_recoverables: 1000 }
    refused: 0 or more

  - name: A sum of 0 is refused
    origin: Art. 107 divides by it
    inputs: { total_mitigation: 900, recoverables: 250, all_recoverables: 0 }
    refused: add up to 0 or less

  - name: A negative sum is refused
    origin: Art. 107 would give a negative effect
    inputs: { total_mitigation: 900, recoverables: 250, all_recoverables: -1 }
    refused: add up to 0 or less
