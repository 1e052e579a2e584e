# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: pool-lgd
as_of: 2026-12-31

cases:
  - name: Type A with several liability keeps the LGD of the contract
    origin: Art. 193
    inputs: { pool_type: A, joint_liability: false, contract_lgd: 1000 }
    expect: { lgd: 1000 }
    findings: []

  - name: Type A with joint liability takes the risk-share factor
    origin: "Art. 193: 1,000 x exp(-0.15 x (143% - 1)), where 143% is 80% x 800 / (300 + 200) + 20% x 75%"
    inputs:
      pool_type: A
      joint_liability: true
      contract_lgd: 1000
      members:
        - { name: A, regime: solvency_ii, solvency_ratio: 200%, own_funds: 600 }
        - { name: B, regime: solvency_ii, solvency_ratio: 100%, own_funds: 200 }
        - { name: C, regime: other, share: 20% }
    expect: { lgd: 937.536114 }
    tolerance: { lgd: 0.000001 }
    findings: []

  - name: Type B with joint liability grosses up our share
    origin: "Art. 194(1): 50% x (20% / 80% x 1,000 + 60) - 50% x 100"
    inputs:
      pool_type: B
      joint_liability: true
      own_share: 20%
      member_share: 20%
      ceded_to_counterparty: 1000
      risk_mitigation: 60
      collateral: 100
      encumbered: false
    expect: { lgd: 105 }
    findings: []

  - name: Type B with several liability takes the member's share, as a product
    origin: "Art. 194(2): 50% x (30% x 1,000 + 60) - 50% x 100"
    inputs:
      pool_type: B
      joint_liability: false
      member_share: 30%
      ceded_to_pool: 1000
      risk_mitigation: 60
      collateral: 100
      encumbered: false
    expect: { lgd: 130 }
    findings: []

  - name: An encumbered member recovers 10%, and its collateral still counts at 50%
    origin: "Art. 194(2): 90% x 360 - 50% x 100"
    inputs:
      pool_type: B
      joint_liability: false
      member_share: 30%
      ceded_to_pool: 1000
      risk_mitigation: 60
      collateral: 100
      encumbered: true
    expect: { lgd: 274 }
    findings: []

  - name: The full factor counts all the collateral
    origin: "Art. 194(2) and 197(7): 50% x 360 - 100"
    inputs:
      pool_type: B
      joint_liability: false
      member_share: 30%
      ceded_to_pool: 1000
      risk_mitigation: 60
      collateral: 100
      encumbered: false
      full_collateral_factor: true
    expect: { lgd: 80 }
    findings: []

  - name: Type C takes our share of what the pool cedes, and all the mitigation
    origin: "Art. 195: 50% x (20% x 1,000 + 60) - 50% x 100"
    inputs: { pool_type: C, own_share: 20%, ceded_to_counterparty: 1000, risk_mitigation: 60, collateral: 100,
      encumbered: false }
    expect: { lgd: 80 }
    findings: []

  - name: The LGD stops at 0
    origin: "Art. 195: 50% x (20% x 100 + 60) - 50% x 100 is below 0"
    inputs: { pool_type: C, own_share: 20%, ceded_to_counterparty: 100, risk_mitigation: 60, collateral: 100,
      encumbered: false }
    expect: { lgd: 0 }
    findings: []

  - name: Type B may estimate what is ceded to the member
    origin: "Art. 109(a) and 194(1): 50% x (10% / 80% x 2,000 + 60) - 50% x 100"
    inputs:
      pool_type: B
      joint_liability: true
      simplified_pool: true
      own_share: 10%
      member_share: 20%
      ceded_to_pool: 1000
      risk_mitigation: 60
      collateral: 100
      encumbered: false
    expect: { lgd: 105 }
    findings: []

  - name: Type C may estimate what is ceded and the mitigation
    origin: "Art. 109(b), (c) and 195: 50% x (20% x 500 + 60)"
    inputs:
      pool_type: C
      simplified_pool: true
      own_share: 20%
      ceded_on_for_you: 100
      ceded_to_all_external: 2000
      all_external_mitigation: 240
      encumbered: false
    expect: { lgd: 80 }
    findings: []

  - name: Unknown liability is refused
    origin: Art. 193 depends on it
    inputs: { pool_type: A, contract_lgd: 1000 }
    refused: joint_liability

  - name: Unknown encumbrance is refused
    origin: Art. 194 depends on it
    inputs: { pool_type: B, joint_liability: false, member_share: 30%, ceded_to_pool: 1000, risk_mitigation: 60 }
    refused: encumbered

  - name: Shares above the whole pool are refused
    origin: 80% + 30% is more than 100%
    inputs: { pool_type: B, joint_liability: true, own_share: 80%, member_share: 30%, ceded_to_counterparty: 1000,
      risk_mitigation: 0, encumbered: false }
    refused: more than the whole pool

  - name: Two members may make up the whole pool
    origin: Art. 194(1); 50% x 80% / (1 - 20%) x 1,000
    inputs: { pool_type: B, joint_liability: true, own_share: 80%, member_share: 20%, ceded_to_counterparty: 1000,
      risk_mitigation: 0, encumbered: false }
    expect: { lgd: 500 }

  - name: Type A deducts no collateral, and says so
    origin: Art. 193
    inputs: { pool_type: A, joint_liability: false, contract_lgd: 100, collateral: 30 }
    expect: { lgd: 100 }
    findings: [{ code: pool-collateral-not-deducted, severity: warning }]
