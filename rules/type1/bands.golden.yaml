# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type1
as_of: 2026-12-31

cases:
  - name: Just over half a point below the jump there is no warning
    origin: "Art. 200(1) and 201: at a PD of 50%, sigma is half of 12.9998, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 12.9998, pd: 50% }
        - { name: B, lgd: 87.0002, pd: 0% }
    expect: { sigma: 6.4999, scr: 19.4997, sigma_ratio: 6.4999%, distance_to_jump: 0.5001% }
    findings: []

  - name: Half a point below the jump there is a warning
    origin: "Art. 200(1) and 201: at a PD of 50%, sigma is half of 13, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 13, pd: 50% }
        - { name: B, lgd: 87, pd: 0% }
    expect: { sigma: 6.5, scr: 19.5, sigma_ratio: 6.5%, distance_to_jump: 0.5% }
    findings: [{ code: near-the-jump, severity: warning }]

  - name: Exactly 7% takes three standard deviations
    origin: "Art. 200(1) and 201: at a PD of 50%, sigma is half of 14, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 14, pd: 50% }
        - { name: B, lgd: 86, pd: 0% }
    expect: { sigma: 7, scr: 21, sigma_ratio: 7%, distance_to_jump: 0% }
    findings: [{ code: near-the-jump, severity: warning }]

  - name: Just above 7% takes five
    origin: "Art. 200(2) and 201: at a PD of 50%, sigma is half of 14.002, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 14.002, pd: 50% }
        - { name: B, lgd: 85.998, pd: 0% }
    expect: { sigma: 7.001, scr: 35.005, sigma_ratio: 7.001%, distance_to_jump: -0.001% }
    findings: [{ code: near-the-jump, severity: warning }]

  - name: Half a point above the jump there is a warning
    origin: "Art. 200(2) and 201: at a PD of 50%, sigma is half of 15, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 15, pd: 50% }
        - { name: B, lgd: 85, pd: 0% }
    expect: { sigma: 7.5, scr: 37.5, sigma_ratio: 7.5%, distance_to_jump: -0.5% }
    findings: [{ code: near-the-jump, severity: warning }]

  - name: Just over half a point above the jump there is no warning
    origin: "Art. 200(2) and 201: at a PD of 50%, sigma is half of 15.0002, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 15.0002, pd: 50% }
        - { name: B, lgd: 84.9998, pd: 0% }
    expect: { sigma: 7.5001, scr: 37.5005, sigma_ratio: 7.5001%, distance_to_jump: -0.5001% }
    findings: []

  - name: Just below 20% takes five standard deviations
    origin: "Art. 200(2) and 201: at a PD of 50%, sigma is half of 39.998, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 39.998, pd: 50% }
        - { name: B, lgd: 60.002, pd: 0% }
    expect: { sigma: 19.999, scr: 99.995, sigma_ratio: 19.999%, distance_to_jump: -12.999% }
    findings: []

  - name: Exactly 20% is still in the second band
    origin: "Art. 200(2) and 201: at a PD of 50%, sigma is half of 40, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 40, pd: 50% }
        - { name: B, lgd: 60, pd: 0% }
    expect: { sigma: 20, scr: 100, sigma_ratio: 20%, distance_to_jump: -13% }
    rows:
      single_names:
        - { weight: 1 }
        - { weight: 0 }
    findings: []

  - name: Just above 20% takes the total LGD
    origin: "Art. 200(3) and 201: at a PD of 50%, sigma is half of 40.002, and the total LGD is 100"
    inputs:
      names:
        - { name: A, lgd: 40.002, pd: 50% }
        - { name: B, lgd: 59.998, pd: 0% }
    expect: { sigma: 20.001, scr: 100, sigma_ratio: 20.001%, distance_to_jump: -13.001% }
    rows:
      single_names:
        - { weight: 0.40002 }
        - { weight: 0.59998 }
    findings: []

  - name: 37 equal names lie just above the jump
    origin: "Tests of the GitHub project jonmaestro10/Actuarial: a total LGD of 1,000 at a PD of 1.2%"
    inputs: { names: cases/37-names.csv }
    expect: { scr: 350.046 }
    tolerance: 0.0005
    findings: [{ code: near-the-jump, severity: warning }]

  - name: 38 equal names lie just below the jump
    origin: "Tests of the GitHub project jonmaestro10/Actuarial: a total LGD of 1,000 at a PD of 1.2%"
    inputs: { names: cases/38-names.csv }
    expect: { scr: 209.918 }
    tolerance: 0.0005
    findings: [{ code: near-the-jump, severity: warning }]

  - name: A total LGD of 2e14 does not overflow
    origin: >-
      Art. 200(1) and 201, with K and k as in type1.golden.yaml: 3 x 1e12 x the root of K(a, a) x 120^2 + 2 x K(a,
      b) x 120 x 80 + K(b, b) x 80^2 + k(a) x 120^2 + k(b) x 80^2
    inputs:
      names:
        - { name: A, lgd: 120000000000000, pd: 0.05% }
        - { name: B, lgd: 80000000000000, pd: 0.24% }
    expect: { scr: 16116192190157.181727, total_lgd: 200000000000000, sigma: 5372064063385.727242 }
    tolerance: { scr: 0.000001, sigma: 0.000001 }
    findings: []

  - name: Nor does one name of 2e14 with the greatest variance
    origin: "Art. 200(3) and 201: at a PD of 50%, sigma is half the LGD"
    inputs: { names: [{ name: A, lgd: 200000000000000, pd: 50% }] }
    expect: { scr: 200000000000000, sigma: 100000000000000 }
    findings: []

  - name: A PD above 100% is refused
    origin: "Art. 199: it is a probability"
    inputs: { names: [{ name: A, lgd: 100, pd: 101% }] }
    refused: 101%
