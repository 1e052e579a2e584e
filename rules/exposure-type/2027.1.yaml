# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: exposure-type
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 189(2) to (4), as amended by (EU) 2026/269

steps:
  repo_type:
    change: Repos become type 1, net of collateral
    title: Type of repos and securities lending
    source: Art. 189(2)(g)
    formula: "'type 1'"
  default_fund_type:
    change: Default fund contributions become type 1
    title: Type of contributions to a default fund
    source: Art. 189(2)(h)
    formula: "'type 1'"

checks:
  - code: repo-election-not-needed
    change: Repos become type 1, net of collateral
    when: kind == 'repo'
    require: not elect_repos_type1
    severity: note
    source: Art. 189(2)(g)
    message: Repos are now type 1 by law, so elect_repos_type1 changes nothing.
