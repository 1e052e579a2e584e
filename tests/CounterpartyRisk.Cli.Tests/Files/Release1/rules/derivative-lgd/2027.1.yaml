# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: derivative-lgd
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 192(3) to (3d), 192a and 192b, as amended by (EU) 2026/269

steps:
  protected:
    change: Direct clearing members fall under Art. 192(3)
    title: Cleared with full protection
    source: Art. 192a(1) and 192b
    formula: clearing in ('client_segregated', 'direct_member')
