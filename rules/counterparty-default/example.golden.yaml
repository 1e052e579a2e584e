# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default

# To check the variance in a spreadsheet, take each single name's LGD and PD as listed. V_inter is the sum over all
# ordered pairs of names of K(PD, PD') x LGD x LGD', and V_intra the sum over all names of k(PD) x LGD^2, where
#   K(p, q) = p(1 - p) x q(1 - q) / (1.25 x (p + q) - p x q)      k(p) = 1.5 x p(1 - p) / (2.5 - p)
# A name's contribution is its terms in these sums over V, times type 1 x (type 1 + 0.75 x type 2) / SCR.
cases:
  - name: The example at the end of 2026
    origin: >-
      Art. 192 and 199 give each row's LGD and PD, as worked out beside it. Art. 201: sigma is the root of
      2,154,409,523,218.726114 + 755,490,771,280.659611, which is 1.5% of 113,391,220.5. Art. 200: type 1 is 3 x sigma =
      5,117,528.959419. Art. 202: type 2 is 90% x 527,500.75 + 15% x (12,750,000 of exposures + 6,590,000.4 of
      receivables + 407,400 of mortgages) = 3,436,860.735. Art. 189(1): the SCR is the root of 5,117,528.959419^2 +
      1.5 x 5,117,528.959419 x 3,436,860.735 + 3,436,860.735^2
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
      exposures:
        - { lgd: 23600000, pd: 0.01% } # 50% x (38,600,000 + 50% x 17,200,000); step 1
        - { lgd: 2680000, pd: 0.05% } # 50% x (7,450,000 + 50% x 3,300,000) - 50% x (4,000,000 - 260,000); step 2
        - { lgd: 13195000.25, pd: 0.05% } # 50% x (21,840,000.5 + 50% x 9,100,000); step 2
        - { lgd: 8604720, pd: 0.24% } # 90% x (9,300,000 + 50% x 2,750,000) - 18% x 90% x (6,500,000 - 310,000); step 3
        - { lgd: 1910000, pd: 0.064% } # 50% x (3,120,000 + 50% x 1,400,000); Art. 199(3)
        - { lgd: 1335000, pd: 0.5% } # 50% x (2,260,000 + 50% x 820,000); Art. 199(6)
        - { lgd: 272500, pd: 4.2% } # 50% x (0 + 50% x 12,000,000) - 50% x (5,500,000 - 45,000); Art. 199(9)
        - { lgd: 26400000.25, pd: 0.05% } # its value; step 2
        - { lgd: 4860000, pd: 0.24% } # 90% x (4,350,000 + 50% x 5,600,000) - 50% x 90% x 3,500,000; step 3
        - { lgd: 0, pd: 0.24% } # netted with the row above; step 3
        - { lgd: 11750000, pd: 0.01% } # its value; step 1
        - { lgd: 12000000, pd: null } # its value; type 2
        - { lgd: 2900000, pd: 0.5% } # its value; Art. 199(7)
        - { lgd: 8000000, pd: 0% } # its value; Art. 199(8)
        - { lgd: 1179000, pd: 0.002% } # 18% x (4,800,000 + 50% x 6,100,000) - 50% x 18% x 2,600,000; Art. 199(12)
        - { lgd: 3510000, pd: 0.01% } # 90% x (2,400,000 + 1,500,000); step 1
        - { lgd: 750000, pd: null } # its value; type 2
        - { lgd: 1980000, pd: 0.01% } # its value; Art. 199(3)
        - { lgd: 2165000, pd: 1.2% } # 2,200,000 - 35,000; step 4
      receivables:
        - { lgd: 3150000, overdue_intermediary: false }
        - { lgd: 410000, overdue_intermediary: false }
        - { lgd: 1870000.4, overdue_intermediary: false }
        - { lgd: 620000, overdue_intermediary: false }
        - { lgd: 385000, overdue_intermediary: true }
        - { lgd: 142500.75, overdue_intermediary: true }
        - { lgd: 540000, overdue_intermediary: false }
      loans:
        - { lgd: 0 } # max(285,000 - 80% x (520,000 - 118,000), 0)
        - { lgd: 118000 } # max(410,000 - 80% x (470,000 - 105,000), 0)
        - { lgd: 169600 } # max(640,000 - 80% x (760,000 - 172,000), 0)
        - { lgd: 0 } # max(230,000 - 80% x (255,000 - 57,000) - 180,000, 0)
        - { lgd: 119800 } # max(355,000 - 80% x (380,000 - 86,000), 0)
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
      - { code: repo-as-type2, severity: warning, count: 1 }
      - { code: collateral-not-recognised, severity: warning, count: 1 }

  - name: The example under the rules of 2027
    origin: >-
      Art. 192 and 199 give each row's LGD and PD, as worked out beside it. Art. 201: sigma is the root of
      1,800,216,452,756.157854 + 679,120,046,736.664486, which is 1.47% of 106,912,100.5. Art. 200: type 1 is 3 x sigma
      = 4,723,772.697266. Art. 202: type 2 is 90% x 3,017,501.15 + 100% x 127,800 + 15% x (4,100,000 of receivables +
      304,350 of mortgages) = 3,504,203.535. Art. 189(1): the SCR is the root of 4,723,772.697266^2 +
      1.5 x 4,723,772.697266 x 3,504,203.535 + 3,504,203.535^2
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
    rows:
      exposures:
        - { lgd: 23600000, pd: 0.01% } # 50% x (38,600,000 + 50% x 17,200,000); step 1
        - { lgd: 2680000, pd: 0.05% } # 50% x (7,450,000 + 50% x 3,300,000) - 50% x (4,000,000 - 260,000); step 2
        - { lgd: 13195000.25, pd: 0.05% } # 50% x (21,840,000.5 + 50% x 9,100,000); step 2
        - { lgd: 4593600, pd: 0.24% } # 90% x (9,300,000 + 50% x 2,750,000) - 90% x 90% x (6,500,000 - 310,000); step 3
        - { lgd: 1910000, pd: 0.064% } # 50% x (3,120,000 + 50% x 1,400,000); Art. 199(3)
        - { lgd: 1335000, pd: 0.5% } # 50% x (2,260,000 + 50% x 820,000); Art. 199(6)
        - { lgd: 272500, pd: 4.2% } # 50% x (0 + 50% x 12,000,000) - 50% x (5,500,000 - 45,000); Art. 199(9)
        - { lgd: 26400000.25, pd: 0.05% } # its value; step 2
        - { lgd: 4860000, pd: 0.24% } # 90% x (4,350,000 + 50% x 5,600,000) - 50% x 90% x 3,500,000; step 3
        - { lgd: 0, pd: 0.24% } # netted with the row above; step 3
        - { lgd: 11750000, pd: 0.01% } # its value; step 1
        - { lgd: 340000, pd: 0.01% } # 12,000,000 - (12,250,000 - 590,000); step 1
        - { lgd: 2900000, pd: 0.5% } # its value; Art. 199(7)
        - { lgd: 8000000, pd: 0% } # its value; Art. 199(8)
        - { lgd: 1179000, pd: 0.002% } # 18% x (4,800,000 + 50% x 6,100,000) - 50% x 18% x 2,600,000; Art. 199(12)
        - { lgd: 567000, pd: 0.002% } # 18% x (2,400,000 + 50% x 1,500,000); Art. 199(12)
        - { lgd: 135000, pd: 0.002% } # 18% x 750,000; Art. 199(12)
        - { lgd: 1980000, pd: 0.01% } # its value; Art. 199(3)
        - { lgd: 2165000, pd: 1.2% } # 2,200,000 - 35,000; step 4
      receivables:
        - { lgd: 3150000, overdue_intermediary: false }
        - { lgd: 410000, overdue_intermediary: false }
        - { lgd: 1870000.4, overdue_intermediary: true }
        - { lgd: 620000, overdue_intermediary: true }
        - { lgd: 385000, overdue_intermediary: true }
        - { lgd: 142500.75, overdue_intermediary: true }
        - { lgd: 540000, overdue_intermediary: false }
      loans:
        - { lgd: 14250 } # max(285,000 - 80% x (520,000 - 118,000), 5% x 285,000)
        - { lgd: 118000 } # max(410,000 - 80% x (470,000 - 105,000), 5% x 410,000)
        - { lgd: 169600 } # max(640,000 - 80% x (760,000 - 172,000), 5% x 640,000)
        - { lgd: 2500 } # max(230,000 - 80% x (255,000 - 57,000) - 180,000, 5% x (230,000 - 180,000))
        - { lgd: 127800 } # max(355,000 - 270,000, 36% x 355,000)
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
