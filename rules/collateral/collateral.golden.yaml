# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: collateral
as_of: 2026-12-31

cases:
  - name: A title transfer counts at its value less the adjustment
    origin: "Art. 197(4): 1,000 - 100"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: title_transfer }
    expect: { risk_adjusted_value: 900, market_value: 1000 }
    findings: []

  - name: A pledge counts at its value less the adjustment
    origin: "Art. 197(1): 1,000 - 100"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: pledge }
    expect: { risk_adjusted_value: 900, market_value: 1000 }
    findings: []

  - name: A pledge that fails the third-party requirement keeps 90%
    origin: "Art. 197(2): 90% x (1,000 - 100)"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: pledge_no_third_party }
    expect: { risk_adjusted_value: 810, market_value: 1000 }
    findings: []

  - name: Ineligible collateral counts for nothing
    origin: Art. 197(3)
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: ineligible }
    expect: { risk_adjusted_value: 0, market_value: 0 }
    findings: []

  - name: Collateral with no terms is ineligible, with a warning
    origin: "Art. 197(3): the conditions are not shown to hold"
    inputs: { collateral: 1000 }
    expect: { risk_adjusted_value: 0, market_value: 0 }
    findings: [{ code: blank-collateral-terms, severity: warning }]

  - name: No collateral needs no terms
    origin: "Art. 197: there is nothing to value"
    inputs: { collateral: 0 }
    expect: { risk_adjusted_value: 0 }
    findings: []

  - name: An adjustment above the value leaves 0
    origin: "Art. 197(1), with our floor: 100 - 150 is below 0"
    inputs: { collateral: 100, collateral_adjustment: 150, collateral_terms: pledge }
    expect: { risk_adjusted_value: 0 }
    findings: []

  - name: A simplified pledge keeps 85%, with no adjustment
    origin: "Art. 112: 85% x 1,000"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: pledge, simplified_collateral: true }
    expect: { risk_adjusted_value: 850, market_value: 1000 }
    findings: []

  - name: A simplified pledge that fails the third-party requirement keeps 75%
    origin: "Art. 112: 75% x 1,000, with no further 90%"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: pledge_no_third_party,
      simplified_collateral: true }
    expect: { risk_adjusted_value: 750 }
    findings: []

  - name: The simplification leaves a title transfer alone
    origin: "Art. 112 covers security rights only: 1,000 - 100"
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: title_transfer,
      simplified_collateral: true }
    expect: { risk_adjusted_value: 900 }
    findings: []

  - name: The simplification does not make collateral eligible
    origin: Art. 112 and 197(3)
    inputs: { collateral: 1000, collateral_adjustment: 100, collateral_terms: ineligible, simplified_collateral: true }
    expect: { risk_adjusted_value: 0 }
    findings: []
