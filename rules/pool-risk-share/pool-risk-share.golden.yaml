# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: pool-risk-share
as_of: 2026-12-31

cases:
  - name: A member of step 0 has a ratio of 196%
    origin: "Art. 193: exp(-0.15 x (196% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 0, share: 100% }] }
    expect: { pool_ratio: 1.96, risk_share_factor: 0.86588774805921 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 1 has a ratio of 196%
    origin: "Art. 193: exp(-0.15 x (196% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 1, share: 100% }] }
    expect: { pool_ratio: 1.96, risk_share_factor: 0.86588774805921 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 2 has a ratio of 175%
    origin: "Art. 193: exp(-0.15 x (175% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 2, share: 100% }] }
    expect: { pool_ratio: 1.75, risk_share_factor: 0.89359734710852 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 3 has a ratio of 122%
    origin: "Art. 193: exp(-0.15 x (122% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 3, share: 100% }] }
    expect: { pool_ratio: 1.22, risk_share_factor: 0.96753855958903 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 4 has a ratio of 95%
    origin: "Art. 193: exp(-0.15 x (95% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 4, share: 100% }] }
    expect: { pool_ratio: 0.95, risk_share_factor: 1.00752819544453 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 5 has a ratio of 75%
    origin: "Art. 193: exp(-0.15 x (75% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 5, share: 100% }] }
    expect: { pool_ratio: 0.75, risk_share_factor: 1.03821199708183 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A member of step 6 has a ratio of 75%
    origin: "Art. 193: exp(-0.15 x (75% - 1))"
    inputs: { members: [{ name: A, regime: other, cqs: 6, share: 100% }] }
    expect: { pool_ratio: 0.75, risk_share_factor: 1.03821199708183 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: An unrated member in an equivalent regime has a ratio of 100%
    origin: "Art. 193: exp(0)"
    inputs: { members: [{ name: A, regime: equivalent, share: 100% }] }
    expect: { pool_ratio: 100%, risk_share_factor: 1 }
    findings: []

  - name: Any other unrated member has 75%, and the factor is above 1
    origin: "Art. 193: exp(-0.15 x (75% - 1))"
    inputs: { members: [{ name: A, regime: other, share: 100% }] }
    expect: { pool_ratio: 0.75, risk_share_factor: 1.03821199708183 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: The ratio counts up to 196%
    origin: "Art. 193: exp(-0.15 x (196% - 1))"
    inputs: { members: [{ name: A, regime: solvency_ii, solvency_ratio: 250%, own_funds: 100 }] }
    expect: { pool_ratio: 2.5, risk_share_factor: 0.86588774805921 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: Members under Solvency II are weighted by own funds, and the others by share
    origin: "Art. 193: 80% x 800 / (300 + 200) + 20% x 75% is 143%, and the factor is exp(-0.15 x (143% - 1))"
    inputs:
      members:
        - { name: A, regime: solvency_ii, solvency_ratio: 200%, own_funds: 600 }
        - { name: B, regime: solvency_ii, solvency_ratio: 100%, own_funds: 200 }
        - { name: C, regime: other, share: 20% }
    expect: { pool_ratio: 1.43, risk_share_factor: 0.93753611426205 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: A rating wins over a solvency ratio
    origin: "Art. 193: step 2 gives 175%, and the factor is exp(-0.15 x (175% - 1))"
    inputs: { members: [{ name: A, regime: solvency_ii, cqs: 2, solvency_ratio: 120%, own_funds: 175 }] }
    expect: { pool_ratio: 1.75, risk_share_factor: 0.89359734710852 }
    tolerance: { risk_share_factor: 0.00000000000001 }
    findings: []

  - name: Shares above 100% are refused
    origin: "Art. 193: the shares are parts of one pool"
    inputs:
      members:
        - { name: A, regime: other, share: 60% }
        - { name: B, regime: other, share: 41% }
        - { name: C, regime: solvency_ii, cqs: 2, own_funds: 175 }
    refused: do not make up the pool

  - name: Shares below 100% with no other member are refused
    origin: "Art. 193: the shares are parts of one pool"
    inputs: { members: [{ name: A, regime: other, share: 99% }] }
    refused: do not make up the pool

equivalent:
  - entry: shares-not-whole
    change: < to <= in outside_share < 1
    reason: A share of exactly 1 already meets the left side of the 'or'.
