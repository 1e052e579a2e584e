# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type1-election
as_of: 2026-12-31

cases:
  - name: Without the election the standard charge stands
    origin: "Art. 200(1): 3 x 10"
    inputs: { standard_charge: 30, total_lgd: 200, sigma: 10 }
    expect: { scr: 30, applied: false }
    findings: []

  - name: The election gives five standard deviations
    origin: "Art. 112b: 5 x 10"
    inputs: { standard_charge: 30, total_lgd: 200, sigma: 10, simplified_type1: true }
    expect: { scr: 50, applied: true }
    findings: []

  - name: The election holds at exactly 20%
    origin: "Art. 112b: 5 x 40"
    inputs: { standard_charge: 200, total_lgd: 200, sigma: 40, simplified_type1: true }
    expect: { scr: 200, applied: true }
    findings: []

  - name: Above 20% the full result stands, never 0
    origin: Art. 112b and 200(3)
    inputs: { standard_charge: 200, total_lgd: 200, sigma: 40.01, simplified_type1: true }
    expect: { scr: 200, applied: false }
    findings: [{ code: type1-election-not-available, severity: warning }]

  - name: Above 20% there is no warning without the election
    origin: Art. 200(3)
    inputs: { standard_charge: 200, total_lgd: 200, sigma: 50 }
    expect: { scr: 200, applied: false }
    findings: []
