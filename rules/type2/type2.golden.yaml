# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: type2
as_of: 2026-12-31

cases:
  - name: Overdue intermediaries take 90% and the rest 15%
    origin: "Art. 202: 90% x 40 + 15% x 400"
    inputs: { lgd_overdue_intermediaries: 40, lgd_other_type2: 400 }
    expect: { scr: 96, overdue_charge: 36, other_charge: 60, defaulted_charge: 0 }
    findings: []

  - name: Defaulted loans take 15% on 29 January 2027
    origin: "Art. 202: 36 + 60 + 15% x 200"
    as_of: 2027-01-29
    inputs: { lgd_overdue_intermediaries: 40, lgd_other_type2: 400, lgd_defaulted_loans: 200 }
    expect: { scr: 126, defaulted_charge: 30 }
    findings: []

  - name: Defaulted loans take 100% from 30 January 2027
    origin: "Art. 202, as amended by 2026/269: 36 + 60 + 200"
    as_of: 2027-01-30
    inputs: { lgd_overdue_intermediaries: 40, lgd_other_type2: 400, lgd_defaulted_loans: 200 }
    expect: { scr: 296, defaulted_charge: 200 }
    findings: []
