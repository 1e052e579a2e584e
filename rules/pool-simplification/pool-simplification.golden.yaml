# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: pool-simplification
as_of: 2026-12-31

cases:
  - name: A member is ceded its share over ours
    origin: "Art. 109(a): 30% / 20% x 1,000"
    inputs: { own_share: 20%, member_share: 30%, ceded_to_pool: 1000 }
    expect: { ceded_to_member: 1500, ceded_to_external: null, external_mitigation: null }
    findings: []

  - name: What is ceded on for us is grossed up to the pool
    origin: "Art. 109(b): 100 / 20%"
    inputs: { own_share: 20%, ceded_on_for_you: 100 }
    expect: { ceded_to_member: null, ceded_to_external: 500, external_mitigation: null }
    findings: []

  - name: The mitigation is shared by what is ceded
    origin: "Art. 109(c): 500 / 2,000 x 240"
    inputs: { own_share: 20%, ceded_on_for_you: 100, ceded_to_all_external: 2000, all_external_mitigation: 240 }
    expect: { external_mitigation: 60 }
    findings: []

  - name: A member's share alone gives no amount
    origin: Art. 109(a) needs the amount ceded
    inputs: { own_share: 20%, member_share: 30% }
    expect: { ceded_to_member: null }
    findings: []

  - name: An amount ceded alone gives no member's part
    origin: Art. 109(a) needs the member's share
    inputs: { own_share: 20%, ceded_to_pool: 1000 }
    expect: { ceded_to_member: null }
    findings: []

  - name: An own share of 0 is refused
    origin: Art. 109 divides by it
    inputs: { own_share: 0% }
    refused: must be above 0

  - name: The only external counterparty has the whole effect
    origin: Art. 109(b) and (c); 100 / 10% is 1,000 of 1,000
    inputs: { own_share: 10%, ceded_on_for_you: 100, ceded_to_all_external: 1000, all_external_mitigation: 240 }
    expect: { external_mitigation: 240 }
    findings: []

  - name: More than the whole effect gets a warning
    origin: Art. 109(b) and (c); 1,000 / 200 x 240
    inputs: { own_share: 10%, ceded_on_for_you: 100, ceded_to_all_external: 200, all_external_mitigation: 240 }
    expect: { external_mitigation: 1200 }
    findings: [{ code: mitigation-above-total, severity: warning, amount: 960 }]
