# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: reinsurance-lgd
as_of: 2026-12-31

cases:
  - name: The normal formula loses half
    origin: "Art. 192(2): 50% x (1,000 + 100) - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: false }
    expect: { lgd: 300, formula_used: normal }
    findings: []

  - name: An encumbered reinsurer loses 90%, and its collateral counts at 18%
    origin: "Art. 192(2): 90% x 1,100 - 18% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: true }
    expect: { lgd: 900, formula_used: encumbered }
    findings: []

  - name: The simplification may be elected
    origin: "Art. 112a: 90% x 1,100 - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: false,
      simplified_reinsurance_lgd: true }
    expect: { lgd: 740, formula_used: simplified }
    findings: []

  - name: The simplification does not replace the encumbered formula
    origin: "Art. 192(2): 90% x 1,100 - 18% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: true,
      simplified_reinsurance_lgd: true }
    expect: { lgd: 900, formula_used: encumbered }
    findings: []

  - name: Unknown encumbrance bars the normal formula
    origin: "EIOPA Q&A 2284 and Art. 112a: 90% x 1,100 - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500 }
    expect: { lgd: 740, formula_used: simplified }
    findings: [{ code: encumbrance-unknown, severity: warning }]

  - name: A securitisation needs no word on encumbrance
    origin: "Art. 192(2): 50% x 1,100 - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, securitisation: true }
    expect: { lgd: 300, formula_used: normal }
    findings: []

  - name: A securitisation is never encumbered
    origin: "Art. 192(2) keeps the second formula for reinsurance: 50% x 1,100 - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, securitisation: true, encumbered: true }
    expect: { lgd: 300 }
    findings: []

  - name: A securitisation may be simplified
    origin: "Art. 112a: 90% x 1,100 - 50% x 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, securitisation: true,
      simplified_reinsurance_lgd: true }
    expect: { lgd: 740 }
    findings: []

  - name: The full factor counts all the collateral
    origin: "Art. 192(2) and 197(7): 50% x 1,100 - 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: false,
      full_collateral_factor: true }
    expect: { lgd: 50 }
    findings: []

  - name: The full factor holds for an encumbered reinsurer too
    origin: "Art. 192(2) and 197(7): 90% x 1,100 - 500"
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: true,
      full_collateral_factor: true }
    expect: { lgd: 490 }
    findings: []

  - name: Negative recoverables offset the mitigation
    origin: "Art. 192(2): 50% x (-100 + 300)"
    inputs: { recoverables: -100, risk_mitigation: 600, encumbered: false }
    expect: { lgd: 100 }
    findings: []

  - name: The normal formula stops at 0
    origin: "Art. 192(2): 50% x 100 - 50% x 500 is below 0"
    inputs: { recoverables: 100, risk_mitigation: 0, collateral: 500, encumbered: false }
    expect: { lgd: 0 }
    findings: []

  - name: The encumbered formula stops at 0
    origin: "Art. 192(2): 90% x 100 - 18% x 600 is below 0"
    inputs: { recoverables: 100, risk_mitigation: 0, collateral: 600, encumbered: true }
    expect: { lgd: 0 }
    findings: []

  - name: Encumbered collateral counts at 18% on 29 January 2027
    origin: "Art. 192(2): 90% x (100 + 20) - 18% x 50"
    as_of: 2027-01-29
    inputs: { recoverables: 100, risk_mitigation: 40, collateral: 50, encumbered: true }
    expect: { lgd: 99 }
    findings: []

  - name: Encumbered collateral counts at 90% from 30 January 2027
    origin: "Art. 192(2), as amended by 2026/269: 90% x (100 + 20) - 90% x 50"
    as_of: 2027-01-30
    inputs: { recoverables: 100, risk_mitigation: 40, collateral: 50, encumbered: true }
    expect: { lgd: 63 }
    findings: []

  - name: The normal formula is the same in 2027
    origin: "Art. 192(2): 50% x 1,100 - 50% x 500"
    as_of: 2027-01-30
    inputs: { recoverables: 1000, risk_mitigation: 200, collateral: 500, encumbered: false }
    expect: { lgd: 300 }
    findings: []

equivalent:
  - entry: simplified_lgd
    change: "always true: formula_used == 'simplified'"
    reason: The step is read only under the same condition, and reinsurance-lgd-simplification has no checks.
