# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: collateral-factors
as_of: 2026-12-31

cases:
  - name: The factors are reduced by default
    origin: Art. 197(7)
    inputs: {}
    expect: { f: 50%, f1: 18%, f2: 16%, f3: 90% }
    findings: []

  - name: Every factor is 100% where the estate is shared without regard to the collateral
    origin: Art. 197(7)
    inputs: { full_collateral_factor: true }
    expect: { f: 100%, f1: 100%, f2: 100%, f3: 100% }
    findings: []
