# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type2
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 202, as amended by (EU) 2026/269

parameters:
  defaulted_factor:
    change: Defaulted and forborne loans become type 2
    title: Fall in defaulted and forborne loans
    source: Art. 202
    value: 100%

steps:
  defaulted_charge:
    change: Defaulted and forborne loans become type 2
    title: Charge on defaulted and forborne loans
    source: Art. 202
    formula: defaulted_factor * lgd_defaulted_loans
