# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type1-simplification
as_of: 2026-12-31

cases:
  - name: The sample gives five standard deviations
    origin: "Art. 112b: 22 is below 20% x 200, and 5 x 22 is 110"
    inputs: { total_lgd: 200, sigma: 22 }
    expect: { scr: 110, threshold: 40, eligible: true }
    findings: []

  - name: Exactly 20% is eligible
    origin: "Art. 112b: 5 x 40"
    inputs: { total_lgd: 200, sigma: 40 }
    expect: { scr: 200, eligible: true }
    findings: []

  - name: Just above 20% gives 0 and an error
    origin: "Art. 112b: 40.01 is above 20% x 200"
    inputs: { total_lgd: 200, sigma: 40.01 }
    expect: { scr: 0, eligible: false }
    findings: [{ code: type1-simplification-not-available, severity: error }]

  - name: No exposure gives 0 and no error
    origin: "Art. 112b: 0 is at most 20% x 0"
    inputs: { total_lgd: 0, sigma: 0 }
    expect: { scr: 0, eligible: true }
    findings: []
