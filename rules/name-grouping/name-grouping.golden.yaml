# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: name-grouping
as_of: 2026-12-31

cases:
  - name: A group has the summed LGD and the highest PD
    origin: "Art. 110: 100 + 50 + 30, at the highest of the three PDs"
    inputs:
      names:
        - { name: A, lgd: 100, pd: 0.05% }
        - { name: B, lgd: 50, pd: 1.2% }
        - { name: C, lgd: 30, pd: 0.24% }
    expect: { group_lgd: 180, group_pd: 1.2% }
    findings: []

  - name: A group of one is that name
    origin: Art. 110
    inputs: { names: [{ name: A, lgd: 100, pd: 0.05% }] }
    expect: { group_lgd: 100, group_pd: 0.05% }
    findings: []

  - name: An empty group is refused
    origin: "Art. 110: it has no highest PD"
    inputs: { names: [] }
    refused: at least one single name
