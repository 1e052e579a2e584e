# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: derivative-lgd
as_of: 2026-12-31

cases:
  - name: A derivative with full cash collateral loses 9 under Art. 192(3)
    origin: The question in EIOPA Q&A 2415
    inputs: { value: 100, risk_mitigation: 0, clearing: client_segregated, collateral: 100,
      collateral_market_value: 100 }
    expect: { lgd: 9 }
    findings: []

  - name: A derivative with full cash collateral loses 8 under Art. 192(3a)
    origin: The question in EIOPA Q&A 2415
    inputs: { value: 100, risk_mitigation: 0, clearing: client_partial, collateral: 100, collateral_market_value: 100 }
    expect: { lgd: 8 }
    findings: []

  - name: A derivative with full cash collateral loses 45 under Art. 192(3b)
    origin: The question in EIOPA Q&A 2415
    inputs: { value: 100, risk_mitigation: 0, clearing: emir, collateral: 100, collateral_market_value: 100 }
    expect: { lgd: 45 }
    findings: []

  - name: A derivative with full cash collateral loses 0 under Art. 192(3c)
    origin: The question in EIOPA Q&A 2415
    inputs: { value: 100, risk_mitigation: 0, clearing: none, collateral: 100, collateral_market_value: 100 }
    expect: { lgd: 0 }
    findings: []

  - name: A fully protected client loses 18%
    origin: "Art. 192(3): 18% x (1,000 + 100) - 50% x 18% x 500"
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500,
      clearing: client_segregated }
    expect: { lgd: 153 }
    findings: []

  - name: A partly protected client loses 16%
    origin: "Art. 192(3a): 16% x (1,000 + 100) - 50% x 16% x 500"
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500,
      clearing: client_partial }
    expect: { lgd: 136 }
    findings: []

  - name: A margined derivative takes half the market value of its collateral
    origin: "Art. 192(3b): 90% x (1,000 + 100) - 50% x 90% x 500"
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500, clearing: emir }
    expect: { lgd: 765 }
    findings: []

  - name: Mitigation is not halved for any other derivative
    origin: "Art. 192(3c): 90% x (1,000 + 200) - 90% x 400; halving would give 630"
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500, clearing: none }
    expect: { lgd: 720 }
    findings: []

  - name: The full factor counts all the collateral
    origin: "Art. 192(3c) and 197(7): 90% x 1,200 - 400"
    inputs:
      value: 1000
      risk_mitigation: 200
      collateral: 400
      collateral_market_value: 500
      clearing: none
      full_collateral_factor: true
    expect: { lgd: 680 }
    findings: []

  - name: A direct member is unprotected on 29 January 2027
    origin: "Art. 192(3c) and EIOPA Q&A 2104: 90% x 1,200 - 90% x 400"
    as_of: 2027-01-29
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500,
      clearing: direct_member }
    expect: { lgd: 720 }
    findings: []

  - name: A direct member is protected from 30 January 2027
    origin: "Art. 192(3) and 192b: 18% x 1,100 - 50% x 18% x 500"
    as_of: 2027-01-30
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500,
      clearing: direct_member }
    expect: { lgd: 153 }
    findings: []

  - name: A fully protected client still loses 18% in 2027
    origin: "Art. 192(3): 18% x 1,100 - 50% x 18% x 500"
    as_of: 2027-01-30
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500,
      clearing: client_segregated }
    expect: { lgd: 153 }
    findings: []

  - name: An uncleared derivative still loses 90% in 2027
    origin: "Art. 192(3c): 90% x 1,200 - 90% x 400"
    as_of: 2027-01-30
    inputs: { value: 1000, risk_mitigation: 200, collateral: 400, collateral_market_value: 500, clearing: none }
    expect: { lgd: 720 }
    findings: []

  - name: A negative value offsets the mitigation
    origin: "Art. 192(3c): 90% x (-100 + 300)"
    inputs: { value: -100, risk_mitigation: 300 }
    expect: { lgd: 180 }
    findings: []

  - name: Art. 192(3c) needs no market value
    origin: "Art. 192(3c): 90% x 1,000 - 90% x 400"
    inputs: { value: 1000, risk_mitigation: 0, collateral: 400 }
    expect: { lgd: 540 }
    findings: []

  - name: The LGD of Art. 192(3) stops at 0
    origin: "Art. 192(3): 18% x -100 is below 0"
    inputs: { value: -100, risk_mitigation: 0, clearing: client_segregated }
    expect: { lgd: 0 }
    findings: []

  - name: A market value below the risk-adjusted one puts their difference at stake
    origin: "Art. 192(3): 18% x 100 - 50% x 18% x 30"
    inputs: { value: 100, risk_mitigation: 0, clearing: client_segregated, collateral: 40, collateral_market_value: 30 }
    expect: { lgd: 15.3 }
    findings: [{ code: market-value-below-adjusted, severity: warning, amount: 10 }]

  - name: Art. 192(3) warns of collateral that has no market value
    origin: "Art. 192(3): 18% x 100, with nothing deducted"
    inputs: { value: 100, risk_mitigation: 0, clearing: client_segregated, collateral: 40 }
    expect: { lgd: 18 }
    findings: [{ code: market-value-below-adjusted, severity: warning }]

  - name: The LGD of Art. 192(3a) stops at 0
    origin: "Art. 192(3a): 16% x -100 is below 0"
    inputs: { value: -100, risk_mitigation: 0, clearing: client_partial }
    expect: { lgd: 0 }
    findings: []

  - name: Art. 192(3a) warns of collateral that has no market value
    origin: "Art. 192(3a): 16% x 100, with nothing deducted"
    inputs: { value: 100, risk_mitigation: 0, clearing: client_partial, collateral: 40 }
    expect: { lgd: 16 }
    findings: [{ code: market-value-below-adjusted, severity: warning }]

  - name: The LGD of Art. 192(3b) stops at 0
    origin: "Art. 192(3b): 90% x -100 is below 0"
    inputs: { value: -100, risk_mitigation: 0, clearing: emir }
    expect: { lgd: 0 }
    findings: []

  - name: Art. 192(3b) warns of collateral that has no market value
    origin: "Art. 192(3b): 90% x 100, with nothing deducted"
    inputs: { value: 100, risk_mitigation: 0, clearing: emir, collateral: 40 }
    expect: { lgd: 90 }
    findings: [{ code: market-value-below-adjusted, severity: warning }]

  - name: The LGD of Art. 192(3c) stops at 0
    origin: "Art. 192(3c): 90% x -100 is below 0"
    inputs: { value: -100, risk_mitigation: 0, clearing: none }
    expect: { lgd: 0 }
    findings: []

  - name: Collateral given only at market value does not count under paragraph 3c, with a warning
    origin: Art. 192(3c); 90% x 100
    inputs: { value: 100, risk_mitigation: 0, collateral_market_value: 100 }
    expect: { lgd: 90 }
    findings: [{ code: adjusted-collateral-is-zero, severity: warning }]
