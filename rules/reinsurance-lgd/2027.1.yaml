# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: reinsurance-lgd
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 192(2), as amended by (EU) 2026/269

steps:
  encumbered_factor:
    change: Collateral from an encumbered reinsurer counts for more
    title: Collateral factor with an encumbered reinsurer
    source: Art. 192(2)
    use: collateral-factors
    pass: [full_collateral_factor]
    output: f3
