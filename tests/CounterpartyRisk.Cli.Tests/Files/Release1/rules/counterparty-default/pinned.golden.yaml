# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 1
rulebook: counterparty-default@2027.1

cases:
  - name: A portfolio of 2026 under the rules of 2027 keeps its own ageing
    origin: Separate implementation in 50-digit decimals
    as_of: 2026-12-31
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 7571851.637248, scr_type1: 5949258.318286, scr_type2: 2007075.09, lgd_overdue_intermediaries: 1310000.1 }
    tolerance: { scr: 0.000001, scr_type1: 0.000001 }
