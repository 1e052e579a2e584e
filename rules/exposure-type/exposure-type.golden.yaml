# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: exposure-type
as_of: 2026-12-31

cases:
  - name: The kind reinsurance is type 1 however many names there are
    origin: Art. 189(2)(a)
    inputs: { kind: reinsurance, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(a) }
    findings: []

  - name: The kind securitisation is type 1 however many names there are
    origin: Art. 189(2)(a)
    inputs: { kind: securitisation, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(a) }
    findings: []

  - name: The kind pool is type 1 however many names there are
    origin: Art. 189(2)(a)
    inputs: { kind: pool, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(a) }
    findings: []

  - name: The kind cash is type 1 however many names there are
    origin: Art. 189(2)(b)
    inputs: { kind: cash, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(b) }
    findings: []

  - name: The kind commitment_given is type 1 however many names there are
    origin: Art. 189(2)(e)
    inputs: { kind: commitment_given, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(e) }
    findings: []

  - name: The kind derivative is type 1 however many names there are
    origin: Art. 189(2)(f)
    inputs: { kind: derivative, names_of_kind: 16 }
    expect: { type: type 1, rule: Art. 189(2)(f) }
    findings: []

  - name: Deposits with 15 names are type 1
    origin: Art. 189(2)(c)
    inputs: { kind: cedant_deposit, names_of_kind: 15 }
    expect: { type: type 1, rule: Art. 189(2)(c) and (d) }
    findings: []

  - name: Deposits with 16 names are type 2
    origin: Art. 189(3)(d)
    inputs: { kind: cedant_deposit, names_of_kind: 16 }
    expect: { type: type 2, rule: Art. 189(3)(d) and (e) }
    findings: [{ code: too-many-names, severity: note }]

  - name: Deposits with 16 names are type 1 by election
    origin: Art. 189(4)
    inputs: { kind: cedant_deposit, names_of_kind: 16, elect_type1: true }
    expect: { type: type 1, rule: Art. 189(4) }
    findings: []

  - name: Commitments from 15 names are type 1
    origin: Art. 189(2)(d)
    inputs: { kind: commitment_received, names_of_kind: 15 }
    expect: { type: type 1, rule: Art. 189(2)(c) and (d) }
    findings: []

  - name: Commitments from 16 names are type 2
    origin: Art. 189(3)(e)
    inputs: { kind: commitment_received, names_of_kind: 16 }
    expect: { type: type 2, rule: Art. 189(3)(d) and (e) }
    findings: [{ code: too-many-names, severity: note }]

  - name: Commitments from 16 names are type 1 by election
    origin: Art. 189(4)
    inputs: { kind: commitment_received, names_of_kind: 16, elect_type1: true }
    expect: { type: type 1, rule: Art. 189(4) }
    findings: []

  - name: A repo is type 2 on 29 January 2027
    origin: Art. 189(3), in our reading
    as_of: 2027-01-29
    inputs: { kind: repo }
    expect: { type: type 2, rule: Art. 189(3) }
    findings: [{ code: repo-as-type2, severity: warning }]

  - name: A repo is type 1 from 30 January 2027
    origin: Art. 189(2)(g)
    as_of: 2027-01-30
    inputs: { kind: repo }
    expect: { type: type 1, rule: Art. 189(2)(g) }
    findings: []

  - name: A default fund contribution is type 2 on 29 January 2027
    origin: Art. 189(3), in our reading
    as_of: 2027-01-29
    inputs: { kind: default_fund }
    expect: { type: type 2, rule: Art. 189(3) }
    findings: []

  - name: A default fund contribution is type 1 from 30 January 2027
    origin: Art. 189(2)(h)
    as_of: 2027-01-30
    inputs: { kind: default_fund }
    expect: { type: type 1, rule: Art. 189(2)(h) }
    findings: []

  - name: An unfunded contribution is type 2 on 29 January 2027
    origin: Art. 189(3), in our reading
    as_of: 2027-01-29
    inputs: { kind: default_fund_unfunded }
    expect: { type: type 2, rule: Art. 189(3) }
    findings: []

  - name: An unfunded contribution is type 1 from 30 January 2027
    origin: Art. 189(2)(h)
    as_of: 2027-01-30
    inputs: { kind: default_fund_unfunded }
    expect: { type: type 1, rule: Art. 189(2)(h) }
    findings: []

  - name: The election does not reach a repo
    origin: Art. 189(4) names only deposits and commitments
    inputs: { kind: repo, elect_type1: true }
    expect: { type: type 2 }
    findings: [{ code: repo-as-type2, severity: warning }]

  - name: A deposit with no count of names is refused
    origin: Art. 189(2)(c) depends on the count
    inputs: { kind: cedant_deposit }
    refused: names_of_kind

  - name: A repo is type 1 by election
    origin: "EIOPA-BoS-14/174, Guideline 8"
    inputs: { kind: repo, elect_repos_type1: true }
    expect: { type: type 1, rule: "EIOPA-BoS-14/174, Guideline 8" }
    findings: []

  - name: In 2027 the election of repos gets no note on other kinds
    origin: "Art. 189(2)(b)"
    as_of: 2027-01-30
    inputs: { kind: cash, elect_repos_type1: true }
    expect: { type: type 1 }
    findings: []

  - name: The election of repos does not reach a default fund
    origin: "Guideline 8 covers securities lending and repos"
    inputs: { kind: default_fund, elect_repos_type1: true }
    expect: { type: type 2 }
    findings: []
