# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: risk-mitigation-by-exposure
as_of: 2027-01-30

cases:
  - name: The total is shared by the size of each exposure, whatever its sign
    origin: "Art. 107a: 970 - 880, shared as 60, 20 and 40 of 120; a sixth and a third have no exact decimal"
    inputs:
      bscr_without: 970
      bscr_with: 880
      instruments:
        - { name: A, exposure: 60 }
        - { name: B, exposure: -20 }
        - { name: C, exposure: 40 }
    expect: { total_mitigation: 90, total_exposure: 120 }
    rows:
      instruments:
        - { risk_mitigation: 45 }
        - { risk_mitigation: 15 }
        - { risk_mitigation: 30 }
    tolerance: { instruments.risk_mitigation: 0.00000000000000000001 }
    findings: []

  - name: Instruments that add risk have no effect
    origin: "Art. 107a and 196: 880 - 970 is below 0"
    inputs:
      bscr_without: 880
      bscr_with: 970
      instruments:
        - { name: A, exposure: 60 }
        - { name: B, exposure: -20 }
        - { name: C, exposure: 40 }
    expect: { total_mitigation: 0 }
    findings: []

  - name: No exposure is refused
    origin: Art. 107a divides by it
    inputs: { bscr_without: 970, bscr_with: 880, instruments: [{ name: A, exposure: 0 }] }
    refused: no exposure to share

  - name: The rows of one counterparty are summed before the sign is dropped
    origin: >-
      Art. 107a: A has 75 - 25, B has -40 and C nothing, so they share 90 as 50 to 40. A splits its 50 as 75 to 25
    inputs:
      bscr_without: 970
      bscr_with: 880
      instruments:
        - { name: A, exposure: 75 }
        - { name: B, exposure: -40 }
        - { name: A, exposure: -25 }
        - { name: C, exposure: 0 }
    expect: { total_mitigation: 90, total_exposure: 90 }
    rows:
      counterparties:
        - { name: A, exposure: 50, risk_mitigation: 50 }
        - { name: B, exposure: -40, risk_mitigation: 40 }
        - { name: C, exposure: 0, risk_mitigation: 0 }
      instruments:
        - { risk_mitigation: 37.5 }
        - { risk_mitigation: 40 }
        - { risk_mitigation: 12.5 }
        - { risk_mitigation: 0 }
    tolerance: 0.00000000000000000001
    findings: []
