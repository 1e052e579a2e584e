# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: probability-of-default
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 199, as amended by (EU) 2026/269

steps:
  protected_derivative:
    change: Direct clearing members fall under Art. 192(3)
    title: A derivative under Art. 192(3)
    source: Art. 192a(1) and 192b
    formula: kind == 'derivative' and clearing in ('client_segregated', 'direct_member')
  protected_contribution:
    change: Default fund contributions become type 1
    title: A default fund contribution with the PD of a cleared derivative
    source: Art. 199(12)
    formula: kind in ('default_fund', 'default_fund_unfunded')
