# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 1
rulebook: counterparty-default

cases:
  - name: The example at the end of 2026
    origin: Separate implementation in 50-digit decimals
    as_of: 2026-12-31
    inputs: { exposures: example/exposures.csv, receivables: example/receivables.csv, loans: example/loans.csv }
    expect:
      scr: 8023930.824325
      scr_type1: 5117528.959419
      scr_type2: 3436860.735
      diversification: 530458.870094
      total_lgd: 113391220.5
      v_inter: 2154409523218.726114
      v_intra: 755490771280.659611
      sigma: 1705842.986473
      sigma_ratio: 0.01504387181786
      type2_contribution: 3116077.146581
      lgd_overdue_intermediaries: 527500.75
      lgd_defaulted_loans: 0
      lgd_other_type2: 19747400.4
    rows:
      single_names:
        - { name: Lodestar Group, lgd: 25330000, pd: 0.00014079147641, contribution: 442380.267622 }
        - { name: Tidewater Re, lgd: 13195000.25, pd: 0.0005, contribution: 520356.437911 }
        - { name: Farrow Specialty Re, lgd: 8604720, pd: 0.0024, contribution: 783831.613901 }
        - { name: Granary Mutual Re, lgd: 1910000, pd: 0.00064, contribution: 74544.809934 }
        - { name: Kestrel Re Zurich, lgd: 1335000, pd: 0.005, contribution: 128973.685175 }
        - { name: Beacon Cat Vehicle, lgd: 272500, pd: 0.042, contribution: 38836.984936 }
        - { name: Quayside Holding, lgd: 31260000.25, pd: 0.00079539347173, contribution: 2116340.370998 }
        - { name: Millbrook Bank, lgd: 11750000, pd: 0.0001, contribution: 138841.787461 }
        - { name: Orchard Savings Bank, lgd: 2900000, pd: 0.005, contribution: 303062.502242 }
        - { name: Central Bank, lgd: 8000000, pd: 0, contribution: 0 }
        - { name: Sextant Clearing, lgd: 1179000, pd: 0.00002, contribution: 3121.871966 }
        - { name: Meridian CCP, lgd: 3510000, pd: 0.0001, contribution: 38548.626383 }
        - { name: Heathland Insurance, lgd: 1980000, pd: 0.0001, contribution: 21438.833228 }
        - { name: Wharf Estates, lgd: 2165000, pd: 0.012, contribution: 297575.885985 }
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      v_inter: 0.000001
      v_intra: 0.000001
      sigma: 0.000001
      sigma_ratio: 0.00000000000001
      type2_contribution: 0.000001
      single_names.pd: 0.00000000000001
      single_names.contribution: 0.000001
    findings:
      - { severity: warning, message: Guideline 8, count: 1 }
      - { severity: warning, message: Collateral is not recognised, count: 1 }

  - name: The example under the rules of 2027
    origin: Separate implementation in 50-digit decimals
    as_of: 2027-03-31
    inputs: { exposures: example/exposures.csv, receivables: example/receivables.csv, loans: example/loans.csv }
    expect:
      scr: 7708635.572304
      scr_type1: 4723772.697266
      scr_type2: 3504203.535
      diversification: 519340.659962
      total_lgd: 106912100.5
      v_inter: 1800216452756.157854
      v_intra: 679120046736.664486
      sigma: 1574590.899089
      sigma_ratio: 0.01472790162877
      type2_contribution: 3203451.236124
      lgd_overdue_intermediaries: 3017501.15
      lgd_defaulted_loans: 127800
      lgd_other_type2: 4404350
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      v_inter: 0.000001
      v_intra: 0.000001
      sigma: 0.000001
      sigma_ratio: 0.00000000000001
      type2_contribution: 0.000001
    findings: []
