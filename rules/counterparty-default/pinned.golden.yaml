# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default@2027.1

cases:
  - name: A portfolio of 2026 under the rules of 2027 keeps its own ageing
    origin: >-
      The LGDs are those of the second case in portfolio.golden.yaml, and the ages those of its first. Art. 201: sigma
      is the root of 2,980,106,358,009.730024 + 952,524,146,178.33581, which is 1.66% of 119,532,000.95. Art. 200: type
      1 is 3 x sigma = 5,949,258.318286. Art. 202: type 2 is 90% x 1,310,000.1 + 100% x 230,400 + 15% x (3,805,000 of
      receivables + 179,500 of mortgages) = 2,007,075.09. Art. 189(1): the SCR is the root of 5,949,258.318286^2 +
      1.5 x 5,949,258.318286 x 2,007,075.09 + 2,007,075.09^2
    as_of: 2026-12-31
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 7571851.637248, scr_type1: 5949258.318286, scr_type2: 2007075.09,
      lgd_overdue_intermediaries: 1310000.1 }
    tolerance: { scr: 0.000001, scr_type1: 0.000001 }
