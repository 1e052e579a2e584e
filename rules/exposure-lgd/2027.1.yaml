# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: exposure-lgd
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 192, as amended by (EU) 2026/269

remove: [elect_repos_type1]

parameters:
  prefunded_loss_rate:
    change: Default fund contributions become type 1
    title: Share of a pre-funded contribution that is lost
    source: Art. 192(7)
    value: 18%

steps:
  repo:
    change: Repos become type 1, net of collateral
    title: LGD as a repo
    source: Art. 192(3e)
    use: repo-lgd
    when: kind == 'repo'
    with: { exposure: value }
    pass: [collateral]
  default_fund:
    change: Default fund contributions become type 1
    title: LGD as a contribution to a default fund
    source: Art. 192(7) and (8)
    cases:
      - { when: kind == 'default_fund', then: prefunded_loss_rate * at_value, source: Art. 192(7) }
      - { else: 0, source: Art. 192(8) }
