# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type1
as_of: 2026-12-31

# The fractions of Art. 201 for the PDs of steps 2 and 3, a = 0.05% and b = 0.24%:
#   K(p, q) = p(1 - p) x q(1 - q) / (1.25 x (p + q) - p x q)      k(p) = 1.5 x p(1 - p) / (2.5 - p)
#   K(a, a) = 0.000199840018003600720144                          k(a) = 0.000299909981996399279856
#   K(a, b) = 0.000330184182350019316739                          k(b) = 0.001437924407431133888533
#   K(b, b) = 0.000956315592568866111467
cases:
  - name: One name of step 2 takes three standard deviations
    origin: "Art. 200(1) and 201: V_inter is K(a, a) x 1,000^2 and V_intra is k(a) x 1,000^2; 3 x the root of their sum"
    inputs: { names: [{ name: A, lgd: 1000, pd: 0.05% }] }
    expect: { scr: 67.065267, total_lgd: 1000, v_inter: 199.840018, v_intra: 299.909982, sigma: 22.355089 }
    tolerance: { scr: 0.000001, v_inter: 0.000001, v_intra: 0.000001, sigma: 0.000001 }
    findings: []

  - name: One name at 0.5% is just into the second band
    origin: "Art. 200(2): 5 x the root of 0.5% x 99.5% x 1,000^2"
    inputs: { names: [{ name: A, lgd: 1000, pd: 0.5% }] }
    expect: { scr: 352.668399, sigma: 70.53368 }
    tolerance: { scr: 0.000001, sigma: 0.000001 }
    findings: [{ code: near-the-jump, severity: warning }]

  - name: One name at 4.2% loses its whole LGD
    origin: "Art. 200(3): sigma is the root of 4.2% x 95.8% x 1,000^2, which is above 20% of 1,000"
    inputs: { names: [{ name: A, lgd: 1000, pd: 4.2% }] }
    expect: { scr: 1000, sigma: 200.589132 }
    tolerance: { sigma: 0.000001 }
    findings: []

  - name: Four names, one of them free of risk
    origin: >-
      Art. 200(1) and 201: V_inter is K(a, a) x 1,500^2 + 2 x K(a, b) x 1,500 x 300 + K(b, b) x 300^2, and V_intra is
      k(a) x (1,000^2 + 500^2) + k(b) x 300^2. The weight of A is 1,000 x (K(a, a) x 1,500 + K(a, b) x 300 +
      k(a) x 1,000) / V, and the others likewise
    inputs:
      names:
        - { name: A, lgd: 1000, pd: 0.05% }
        - { name: B, lgd: 500, pd: 0.05% }
        - { name: C, lgd: 300, pd: 0.24% }
        - { name: D, lgd: 200, pd: 0% }
    expect: { scr: 109.702206, total_lgd: 2000, v_inter: 832.874208, v_intra: 504.300674, sigma: 36.567402 }
    rows:
      single_names:
        - { name: A, weight: 0.52253843012647 }
        - { name: B, weight: 0.20519764469369 }
        - { name: C, weight: 0.27226392517984 }
        - { name: D, weight: 0 }
    tolerance: { scr: 0.000001, v_inter: 0.000001, v_intra: 0.000001,
      sigma: 0.000001, single_names.weight: 0.00000000000001 }
    findings: []

  - name: The variance between names runs over ordered pairs, the diagonal included
    origin: "Art. 1(27) and 201(2): K(a, a) x 1,000^2 + 2 x K(a, b) x 1,000 x 500 + K(b, b) x 500^2"
    inputs:
      names:
        - { name: A, lgd: 1000, pd: 0.05% }
        - { name: B, lgd: 500, pd: 0.24% }
    expect: { v_inter: 769.103098 }
    tolerance: { v_inter: 0.000001 }
    findings: []

  - name: Each name is squared, not the total of its PD
    origin: "Art. 201(2) and (3): K(a, a) x 1,000^2, and k(a) x (600^2 + 400^2)"
    inputs:
      names:
        - { name: A, lgd: 600, pd: 0.05% }
        - { name: B, lgd: 400, pd: 0.05% }
    expect: { v_inter: 199.840018, v_intra: 155.953191 }
    tolerance: { v_inter: 0.000001, v_intra: 0.000001 }
    findings: []

  - name: Contracts are merged into a single name before they are squared
    origin: "Art. 192(1) and 201(3): K(a, a) x 1,000^2 and k(a) x 1,000^2, not k(a) x (600^2 + 400^2)"
    inputs:
      names:
        - { name: A, lgd: 600, pd: 0.05% }
        - { name: a, lgd: 400, pd: 0.05% }
    expect: { v_inter: 199.840018, v_intra: 299.909982 }
    tolerance: { v_inter: 0.000001, v_intra: 0.000001 }
    findings: []

  - name: A name's PD is weighted by LGD, before the set-off
    origin: "Art. 199(1) and 192(1): (750 x 0.01% + 250 x 0.05%) / 1,000, and 1,000 - 200"
    inputs:
      names:
        - { name: A, lgd: 750, pd: 0.01%, set_off: 200 }
        - { name: A, lgd: 250, pd: 0.05% }
    expect: { total_lgd: 800 }
    rows: { single_names: [{ name: A, lgd: 800, pd: 0.02% }] }
    findings: []

  - name: A set-off equal to the LGD leaves 0 and needs no warning
    origin: Art. 192(1); 100 - 100
    inputs:
      names: [{ name: A, lgd: 100, pd: 1%, set_off: 100 }]
    expect: { total_lgd: 0, scr: 0 }
    findings: []

  - name: A set-off above the LGD leaves 0 and reduces no other name
    origin: "Art. 192(1), with our floor: 100 - 150 is below 0"
    inputs:
      names:
        - { name: A, lgd: 100, pd: 0.05%, set_off: 150 }
        - { name: B, lgd: 300, pd: 0% }
        - { name: C, lgd: 0, pd: 4.2% }
    expect: { total_lgd: 300, scr: 0 }
    rows:
      single_names:
        - { lgd: 0, pd: 0, weight: 0 }
        - { lgd: 300, pd: 0, weight: 0 }
        - { lgd: 0, pd: 0, weight: 0 }
    findings: [{ code: set-off-above-lgd, severity: warning, amount: 50, names: [A] }]

  - name: Names free of risk have no variance
    origin: Art. 201(2) and EIOPA Q&A 2530
    inputs:
      names:
        - { name: A, lgd: 100, pd: 0% }
        - { name: B, lgd: 300, pd: 0% }
    expect: { scr: 0, total_lgd: 400, v_inter: 0, v_intra: 0 }
    findings: []

  - name: A certain default has no variance
    origin: "Art. 201: 100% x (1 - 100%) is 0"
    inputs: { names: [{ name: A, lgd: 100, pd: 100% }] }
    expect: { scr: 0, sigma: 0 }
    rows: { single_names: [{ weight: 0 }] }
    findings: []

  - name: An empty list gives 0
    origin: "Art. 200(1): 3 x 0"
    inputs: { names: [] }
    expect: { scr: 0, total_lgd: 0, sigma_ratio: 0 }
    findings: []

equivalent:
  - entry: scr
    change: <= to < in sigma <= upper_limit * total_lgd
    reason: At exactly 20%, five standard deviations are the total LGD.
