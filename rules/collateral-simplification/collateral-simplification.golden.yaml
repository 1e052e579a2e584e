# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: collateral-simplification
as_of: 2026-12-31

cases:
  - name: The sample keeps 85% where both requirements are met
    origin: "Art. 112: 85% and 75% of 14,000,000"
    inputs: { collateral_value: 14000000, recognition_case: 1 }
    expect: { risk_adjusted_value: 11900000, both_met_value: 11900000, third_party_unmet_value: 10500000,
      recognition_factor: 0.85 }
    findings: []

  - name: Without the third-party requirement 75% is kept
    origin: "Art. 112: 75% of 14,000,000"
    inputs: { collateral_value: 14000000, recognition_case: 2 }
    expect: { risk_adjusted_value: 10500000, recognition_factor: 0.75 }
    findings: []

  - name: A third case is refused
    origin: Art. 112 has two cases
    inputs: { collateral_value: 14000000, recognition_case: 3 }
    refused: recognition_case
