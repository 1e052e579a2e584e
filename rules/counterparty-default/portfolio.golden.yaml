# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: counterparty-default

# To check the variance in a spreadsheet, take each single name's LGD and PD as listed. V_inter is the sum over all
# ordered pairs of names of K(PD, PD') x LGD x LGD', and V_intra the sum over all names of k(PD) x LGD^2, where
#   K(p, q) = p(1 - p) x q(1 - q) / (1.25 x (p + q) - p x q)      k(p) = 1.5 x p(1 - p) / (2.5 - p)
# A name's contribution is its terms in these sums over V, times type 1 x (type 1 + 0.75 x type 2) / SCR.
cases:
  - name: A portfolio with every kind of exposure, at the end of 2026
    origin: >-
      Art. 192 and 199 give each row's LGD and PD, as worked out beside it. Art. 201: sigma is the root of
      3,522,750,651,829.043209 + 1,077,906,327,694.220321, which is 1.68% of 127,572,800.95. Art. 200: type 1 is
      3 x sigma = 6,434,742.637877. Art. 202: type 2 is 90% x 1,310,000.1 + 15% x (21,000,000 of exposures + 3,805,000
      of receivables + 304,000 of mortgages) = 4,945,350.09. Art. 189(1): the SCR is the root of 6,434,742.637877^2 +
      1.5 x 6,434,742.637877 x 4,945,350.09 + 4,945,350.09^2
    as_of: 2026-12-31
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect:
      scr: 10658118.1713
      total_lgd: 127572800.95
      v_inter: 3522750651829.043209
      v_intra: 1077906327694.220321
      sigma: 2144914.212626
      scr_type1: 6434742.637877
      scr_type2: 4945350.09
      diversification: 721974.556577
      sigma_ratio: 0.0168132564046
      type2_contribution: 4533917.53108
      lgd_overdue_intermediaries: 1310000.1
      lgd_defaulted_loans: 0
      lgd_other_type2: 25109000
    rows:
      exposures:
        - { lgd: 29475000, pd: 0.01% } # 50% x (48,200,000 + 50% x 21,500,000); step 1
        - { lgd: 3500000, pd: 0.05% } # 50% x (9,600,000 + 50% x 4,100,000) - 50% x (5,000,000 - 350,000); step 2
        - { lgd: 10875000.2, pd: 0.05% } # 50% x (17,350,000.4 + 50% x 8,800,000); step 2
        # 90% x (12,400,000 + 50% x 3,000,000) - 18% x 90% x (8,000,000 - 400,000); step 3
        - { lgd: 11278800, pd: 0.24% }
        - { lgd: 5115000, pd: 0.074% } # 90% x (6,100,000 + 50% x 2,500,000) - 100% x 1,500,000; Art. 199(3)
        - { lgd: 455000, pd: 4.2% } # 50% x (850,000 + 50% x 120,000); Art. 199(4)
        - { lgd: 450000, pd: 0.5% } # 50% x (-300,000 + 50% x 2,400,000); Art. 199(5)
        - { lgd: 1600000, pd: 0.5% } # 50% x (2,750,000 + 50% x 900,000); Art. 199(6)
        - { lgd: 780000, pd: 4.2% } # 50% x (0 + 50% x 15,000,000) - 50% x (6,000,000 - 60,000); Art. 199(9)
        - { lgd: 31250000.75, pd: 0.05% } # its value; step 2
        - { lgd: 5085000, pd: 0.24% } # 90% x (4,500,000 + 50% x 6,300,000) - 50% x 90% x 4,000,000; step 3
        - { lgd: 0, pd: 0.24% } # netted with the row above; step 3
        - { lgd: 1647000, pd: 0.05% } # 90% x (1,800,000 + 950,000) - 90% x (1,000,000 - 80,000); step 2
        - { lgd: 0, pd: 0.05% } # 90% x (-2,500,000 + 400,000), which is below 0; step 2
        - { lgd: 20000000, pd: null } # its value; type 2
        - { lgd: 1368000, pd: 0.002% } # 18% x (5,600,000 + 50% x 7,000,000) - 50% x 18% x 3,000,000; Art. 199(12)
        - { lgd: 344000, pd: 0.01% } # 16% x (2,100,000 + 50% x 600,000) - 50% x 16% x 500,000; Art. 199(13)
        - { lgd: 4770000, pd: 0.01% } # 90% x (3,300,000 + 2,000,000); step 1
        - { lgd: 1000000, pd: null } # its value; type 2
        - { lgd: 0, pd: null } # unfunded; type 2
        - { lgd: 4200000, pd: 0.5% } # its value; Art. 199(7)
        - { lgd: 0, pd: 0.5% } # its value, which is below 0; Art. 199(7)
        - { lgd: 10000000, pd: 0% } # its value; Art. 199(8)
        - { lgd: 2300000, pd: 0.01% } # its value; Art. 199(3)
        - { lgd: 600000, pd: 4.2% } # its value; Art. 199(9)
        - { lgd: 2960000, pd: 1.2% } # 3,000,000 - 40,000; step 4
        - { lgd: 720000, pd: 0.05% } # its value; step 2
      receivables:
        - { lgd: 2400000, overdue_intermediary: false }
        - { lgd: 900000, overdue_intermediary: true }
        - { lgd: 650000, overdue_intermediary: false }
        - { lgd: 350000, overdue_intermediary: false }
        - { lgd: 410000.1, overdue_intermediary: true }
        - { lgd: 275000, overdue_intermediary: false }
        - { lgd: 130000, overdue_intermediary: false }
        - { lgd: 0, overdue_intermediary: false }
      loans:
        - { lgd: 0 } # max(320,000 - 80% x (610,000 - 120,000), 0)
        - { lgd: 162000 } # max(450,000 - 80% x (480,000 - 120,000), 0)
        - { lgd: 0 } # max(280,000 - 80% x (300,000 - 60,000) - 250,000, 0)
        - { lgd: 142000 } # max(390,000 - 80% x (400,000 - 90,000), 0)
        - { lgd: 0 } # spread risk
        - { lgd: 0 } # spread risk
      single_names:
        - { name: Alder Group, lgd: 31775000, pd: 0.00014245640637, contribution: 527576.804048 }
        - { name: Birch Re, lgd: 10875000.2, pd: 0.0005, contribution: 391535.691326 }
        - { name: Cedar Re, lgd: 11278800, pd: 0.0024, contribution: 1057592.019924 }
        - { name: Dogwood Captive, lgd: 5115000, pd: 0.00074, contribution: 220564.157336 }
        - { name: Elm Mutual Re, lgd: 455000, pd: 0.042, contribution: 81682.407216 }
        - { name: Fir New Re, lgd: 450000, pd: 0.005, contribution: 44043.3819 }
        - { name: Ginkgo Re Zurich, lgd: 1600000, pd: 0.005, contribution: 163924.594364 }
        - { name: Hazel Cat Vehicle, lgd: 780000, pd: 0.042, contribution: 148312.73141 }
        - { name: Juniper Holding, lgd: 36335000.75, pd: 0.00076590064127, contribution: 2293282.575629 }
        - { name: Larch Bank, lgd: 1647000, pd: 0.0005, contribution: 53229.738227 }
        - { name: Maple Clearing, lgd: 1368000, pd: 0.00002, contribution: 3230.118433 }
        - { name: Nutmeg Clearing, lgd: 344000, pd: 0.0001, contribution: 3372.304113 }
        - { name: Oak CCP, lgd: 4770000, pd: 0.0001, contribution: 48447.414632 }
        - { name: Pine Savings Bank, lgd: 4200000, pd: 0.005, contribution: 473779.702908 }
        - { name: National Central Bank, lgd: 10000000, pd: 0, contribution: 0 }
        - { name: Rowan Insurance, lgd: 2300000, pd: 0.0001, contribution: 22906.677368 }
        - { name: Spruce Members, lgd: 600000, pd: 0.042, contribution: 110556.693818 }
        - { name: Teak Property, lgd: 2960000, pd: 0.012, contribution: 457160.257071 }
        - { name: Willow Pool Member, lgd: 720000, pd: 0.0005, contribution: 23003.370499 }
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      type2_contribution: 0.000001
      v_inter: 0.000001
      v_intra: 0.000001
      sigma: 0.000001
      single_names.contribution: 0.000001
      sigma_ratio: 0.00000000000001
      single_names.pd: 0.00000000000001
    findings:
      - { code: sector-assumed, severity: warning, names: [Dogwood Captive, Rowan Insurance] }
      - { code: several-effects-in-netting-set, severity: warning, names: [Juniper Markets / N1] }
      - { code: blank-collateral-adjustment, severity: warning, names: [Dogwood Captive] }
      - { code: repo-as-type2, severity: warning }
      - { code: collateral-not-recognised, severity: warning }
      - { code: receivable-collateral-not-deducted, severity: warning }
      - { code: loan-in-spread-risk, severity: warning, count: 2 }
      - { code: encumbrance-unknown, severity: warning, count: 1 }
      - { code: negative-value, severity: warning, count: 1 }
      - { code: credit-balance, severity: warning, count: 1 }
      - { code: blank-property-adjustment, severity: note, count: 1 }

  - name: The same portfolio under the rules of 2027
    origin: >-
      Art. 192 and 199 give each row's LGD and PD, as worked out beside it. Art. 201: sigma is the root of
      2,980,106,358,009.730024 + 952,524,146,178.33581, which is 1.66% of 119,532,000.95. Art. 200: type 1 is 3 x sigma
      = 5,949,258.318286. Art. 202: type 2 is 90% x 1,585,000.1 + 100% x 230,400 + 15% x (3,530,000 of receivables +
      179,500 of mortgages) = 2,213,325.09. Art. 189(1): the SCR is the root of 5,949,258.318286^2 +
      1.5 x 5,949,258.318286 x 2,213,325.09 + 2,213,325.09^2
    as_of: 2027-03-31
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect:
      scr: 7748802.910505
      total_lgd: 119532000.95
      v_inter: 2980106358009.730024
      v_intra: 952524146178.33581
      sigma: 1983086.106095
      scr_type1: 5949258.318286
      scr_type2: 2213325.09
      diversification: 413780.497781
      sigma_ratio: 0.01659042005768
      type2_contribution: 1906686.768489
      lgd_overdue_intermediaries: 1585000.1
      lgd_defaulted_loans: 230400
      lgd_other_type2: 3709500
    rows:
      exposures:
        - { lgd: 29475000, pd: 0.01% } # 50% x (48,200,000 + 50% x 21,500,000); step 1
        - { lgd: 3500000, pd: 0.05% } # 50% x (9,600,000 + 50% x 4,100,000) - 50% x (5,000,000 - 350,000); step 2
        - { lgd: 10875000.2, pd: 0.05% } # 50% x (17,350,000.4 + 50% x 8,800,000); step 2
        - { lgd: 6354000, pd: 0.24% } # 90% x (12,400,000 + 50% x 3,000,000) - 90% x 90% x (8,000,000 - 400,000); step 3
        - { lgd: 5115000, pd: 0.074% } # 90% x (6,100,000 + 50% x 2,500,000) - 100% x 1,500,000; Art. 199(3)
        - { lgd: 455000, pd: 4.2% } # 50% x (850,000 + 50% x 120,000); Art. 199(4)
        - { lgd: 450000, pd: 0.5% } # 50% x (-300,000 + 50% x 2,400,000); Art. 199(5)
        - { lgd: 1600000, pd: 0.5% } # 50% x (2,750,000 + 50% x 900,000); Art. 199(6)
        - { lgd: 780000, pd: 4.2% } # 50% x (0 + 50% x 15,000,000) - 50% x (6,000,000 - 60,000); Art. 199(9)
        - { lgd: 31250000.75, pd: 0.05% } # its value; step 2
        - { lgd: 5085000, pd: 0.24% } # 90% x (4,500,000 + 50% x 6,300,000) - 50% x 90% x 4,000,000; step 3
        - { lgd: 0, pd: 0.24% } # netted with the row above; step 3
        - { lgd: 1647000, pd: 0.05% } # 90% x (1,800,000 + 950,000) - 90% x (1,000,000 - 80,000); step 2
        - { lgd: 0, pd: 0.05% } # 90% x (-2,500,000 + 400,000), which is below 0; step 2
        - { lgd: 700000, pd: 0.05% } # 20,000,000 - (20,400,000 - 1,100,000); step 2
        - { lgd: 1368000, pd: 0.002% } # 18% x (5,600,000 + 50% x 7,000,000) - 50% x 18% x 3,000,000; Art. 199(12)
        - { lgd: 344000, pd: 0.01% } # 16% x (2,100,000 + 50% x 600,000) - 50% x 16% x 500,000; Art. 199(13)
        - { lgd: 774000, pd: 0.002% } # 18% x (3,300,000 + 50% x 2,000,000); Art. 199(12)
        - { lgd: 180000, pd: 0.002% } # 18% x 1,000,000; Art. 199(12)
        - { lgd: 0, pd: 0.002% } # unfunded; Art. 199(12)
        - { lgd: 4200000, pd: 0.5% } # its value; Art. 199(7)
        - { lgd: 0, pd: 0.5% } # its value, which is below 0; Art. 199(7)
        - { lgd: 10000000, pd: 0% } # its value; Art. 199(8)
        - { lgd: 2300000, pd: 0.01% } # its value; Art. 199(3)
        - { lgd: 600000, pd: 4.2% } # its value; Art. 199(9)
        - { lgd: 2960000, pd: 1.2% } # 3,000,000 - 40,000; step 4
        - { lgd: 720000, pd: 0.05% } # its value; step 2
      receivables:
        - { lgd: 2400000, overdue_intermediary: false }
        - { lgd: 900000, overdue_intermediary: true }
        - { lgd: 650000, overdue_intermediary: false }
        - { lgd: 350000, overdue_intermediary: false }
        - { lgd: 410000.1, overdue_intermediary: true }
        - { lgd: 275000, overdue_intermediary: true }
        - { lgd: 130000, overdue_intermediary: false }
        - { lgd: 0, overdue_intermediary: false }
      loans:
        - { lgd: 16000 } # max(320,000 - 80% x (610,000 - 120,000), 5% x 320,000)
        - { lgd: 162000 } # max(450,000 - 80% x (480,000 - 120,000), 5% x 450,000)
        - { lgd: 1500 } # max(280,000 - 80% x (300,000 - 60,000) - 250,000, 5% x (280,000 - 250,000))
        - { lgd: 140400 } # max(390,000 - 300,000, 36% x 390,000)
        - { lgd: 90000 } # max(150,000 - 60,000, 36% x 150,000)
        - { lgd: 0 } # spread risk
      single_names:
        - { name: Alder Group, lgd: 31775000, pd: 0.00014245640637, contribution: 556798.168255 }
        - { name: Birch Re, lgd: 10875000.2, pd: 0.0005, contribution: 408039.285184 }
        - { name: Cedar Re, lgd: 6354000, pd: 0.0024, contribution: 552481.429946 }
        - { name: Dogwood Captive, lgd: 5115000, pd: 0.00074, contribution: 228087.473423 }
        - { name: Elm Mutual Re, lgd: 455000, pd: 0.042, contribution: 85310.18823 }
        - { name: Fir New Re, lgd: 450000, pd: 0.005, contribution: 44837.281463 }
        - { name: Ginkgo Re Zurich, lgd: 1600000, pd: 0.005, contribution: 167597.026852 }
        - { name: Hazel Cat Vehicle, lgd: 780000, pd: 0.042, contribution: 155492.788469 }
        - { name: Juniper Holding, lgd: 36335000.75, pd: 0.00076590064127, contribution: 2427855.405949 }
        - { name: Larch Bank, lgd: 2347000, pd: 0.0005, contribution: 79144.042122 }
        - { name: Maple Clearing, lgd: 1368000, pd: 0.00002, contribution: 3354.476271 }
        - { name: Nutmeg Clearing, lgd: 344000, pd: 0.0001, contribution: 3503.464054 }
        - { name: Oak CCP, lgd: 954000, pd: 0.00002, contribution: 2332.265186 }
        - { name: Pine Savings Bank, lgd: 4200000, pd: 0.005, contribution: 488462.495271 }
        - { name: National Central Bank, lgd: 10000000, pd: 0, contribution: 0 }
        - { name: Rowan Insurance, lgd: 2300000, pd: 0.0001, contribution: 23825.290885 }
        - { name: Spruce Members, lgd: 600000, pd: 0.042, contribution: 115670.392856 }
        - { name: Teak Property, lgd: 2960000, pd: 0.012, contribution: 475567.198148 }
        - { name: Willow Pool Member, lgd: 720000, pd: 0.0005, contribution: 23757.469452 }
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      type2_contribution: 0.000001
      v_inter: 0.000001
      v_intra: 0.000001
      sigma: 0.000001
      single_names.contribution: 0.000001
      sigma_ratio: 0.00000000000001
      single_names.pd: 0.00000000000001
    findings:
      - { code: sector-assumed, severity: warning, names: [Dogwood Captive, Rowan Insurance] }
      - { code: several-effects-in-netting-set, severity: warning, names: [Juniper Markets / N1] }
      - { code: blank-collateral-adjustment, severity: warning, names: [Dogwood Captive] }
      - { code: receivable-collateral-not-deducted, severity: warning }
      - { code: loan-in-spread-risk, severity: warning, count: 1 }
      - { code: encumbrance-unknown, severity: warning, count: 1 }
      - { code: negative-value, severity: warning, count: 1 }
      - { code: credit-balance, severity: warning, count: 1 }
      - { code: blank-property-adjustment, severity: note, count: 1 }

  - name: The same portfolio with the simplifications
    origin: >-
      Art. 192 and 199 give each row's LGD and PD, as worked out beside it. Art. 201: sigma is the root of
      6,228,724,274,955.630508 + 1,860,067,813,603.155637, which is 1.67% of 170,288,001.11. Art. 112b: type 1 is
      5 x sigma = 14,220,400.916077. Art. 202: type 2 is 90% x 1,260,000.1 + 15% x (21,000,000 of exposures + 3,555,000
      of receivables + 304,000 of mortgages) = 4,862,850.09. Art. 189(1): the SCR is the root of 14,220,400.916077^2 +
      1.5 x 14,220,400.916077 x 4,862,850.09 + 4,862,850.09^2
    as_of: 2026-12-31
    inputs:
      exposures: cases/exposures.csv
      receivables: cases/receivables.csv
      loans: cases/loans.csv
      simplified_collateral: true
      simplified_reinsurance_lgd: true
      simplified_type1: true
      net_receivable_collateral: true
    expect:
      scr: 18154741.25466
      total_lgd: 170288001.11
      v_inter: 6228724274955.630508
      v_intra: 1860067813603.155637
      sigma: 2844080.183215
      scr_type1: 14220400.916077
      scr_type2: 4862850.09
      diversification: 928509.751417
      sigma_ratio: 0.0167015888652
      type2_contribution: 4159302.980116
      lgd_overdue_intermediaries: 1260000.1
      lgd_defaulted_loans: 0
      lgd_other_type2: 24859000
    rows:
      exposures:
        - { lgd: 53055000, pd: 0.01% } # 90% x (48,200,000 + 50% x 21,500,000); step 1
        - { lgd: 8360000, pd: 0.05% } # 90% x (9,600,000 + 50% x 4,100,000) - 50% x 85% x 5,000,000; step 2
        - { lgd: 19575000.36, pd: 0.05% } # 90% x (17,350,000.4 + 50% x 8,800,000); step 2
        - { lgd: 11430000, pd: 0.24% } # 90% x (12,400,000 + 50% x 3,000,000) - 18% x 75% x 8,000,000; step 3
        - { lgd: 5115000, pd: 0.074% } # 90% x (6,100,000 + 50% x 2,500,000) - 100% x 1,500,000; Art. 199(3)
        - { lgd: 819000, pd: 4.2% } # 90% x (850,000 + 50% x 120,000); Art. 199(4)
        - { lgd: 810000, pd: 0.5% } # 90% x (-300,000 + 50% x 2,400,000); Art. 199(5)
        - { lgd: 2880000, pd: 0.5% } # 90% x (2,750,000 + 50% x 900,000); Art. 199(6)
        - { lgd: 4200000, pd: 4.2% } # 90% x (0 + 50% x 15,000,000) - 50% x 85% x 6,000,000; Art. 199(9)
        - { lgd: 31250000.75, pd: 0.05% } # its value; step 2
        - { lgd: 5085000, pd: 0.24% } # 90% x (4,500,000 + 50% x 6,300,000) - 50% x 90% x 4,000,000; step 3
        - { lgd: 0, pd: 0.24% } # netted with the row above; step 3
        - { lgd: 1647000, pd: 0.05% } # 90% x (1,800,000 + 950,000) - 90% x (1,000,000 - 80,000); step 2
        - { lgd: 0, pd: 0.05% } # 90% x (-2,500,000 + 400,000), which is below 0; step 2
        - { lgd: 20000000, pd: null } # its value; type 2
        - { lgd: 1368000, pd: 0.002% } # 18% x (5,600,000 + 50% x 7,000,000) - 50% x 18% x 3,000,000; Art. 199(12)
        - { lgd: 344000, pd: 0.01% } # 16% x (2,100,000 + 50% x 600,000) - 50% x 16% x 500,000; Art. 199(13)
        - { lgd: 4770000, pd: 0.01% } # 90% x (3,300,000 + 2,000,000); step 1
        - { lgd: 1000000, pd: null } # its value; type 2
        - { lgd: 0, pd: null } # unfunded; type 2
        - { lgd: 4200000, pd: 0.5% } # its value; Art. 199(7)
        - { lgd: 0, pd: 0.5% } # its value, which is below 0; Art. 199(7)
        - { lgd: 10000000, pd: 0% } # its value; Art. 199(8)
        - { lgd: 2300000, pd: 0.01% } # its value; Art. 199(3)
        - { lgd: 600000, pd: 4.2% } # its value; Art. 199(9)
        - { lgd: 2960000, pd: 1.2% } # 3,000,000 - 40,000; step 4
        - { lgd: 720000, pd: 0.05% } # its value; step 2
      receivables:
        - { lgd: 2150000, overdue_intermediary: false }
        - { lgd: 850000, overdue_intermediary: true }
        - { lgd: 650000, overdue_intermediary: false }
        - { lgd: 350000, overdue_intermediary: false }
        - { lgd: 410000.1, overdue_intermediary: true }
        - { lgd: 275000, overdue_intermediary: false }
        - { lgd: 130000, overdue_intermediary: false }
        - { lgd: 0, overdue_intermediary: false }
      loans:
        - { lgd: 0 } # max(320,000 - 80% x (610,000 - 120,000), 0)
        - { lgd: 162000 } # max(450,000 - 80% x (480,000 - 120,000), 0)
        - { lgd: 0 } # max(280,000 - 80% x (300,000 - 60,000) - 250,000, 0)
        - { lgd: 142000 } # max(390,000 - 80% x (400,000 - 90,000), 0)
        - { lgd: 0 } # spread risk
        - { lgd: 0 } # spread risk
      single_names:
        - { name: Alder Group, lgd: 60215000, pd: 0.00015444923879, contribution: 2009499.621164 }
        - { name: Birch Re, lgd: 19575000.36, pd: 0.0005, contribution: 1230630.560923 }
        - { name: Cedar Re, lgd: 11430000, pd: 0.0024, contribution: 1699462.731732 }
        - { name: Dogwood Captive, lgd: 5115000, pd: 0.00074, contribution: 359337.95134 }
        - { name: Elm Mutual Re, lgd: 819000, pd: 0.042, contribution: 306010.789232 }
        - { name: Fir New Re, lgd: 810000, pd: 0.005, contribution: 137086.486372 }
        - { name: Ginkgo Re Zurich, lgd: 2880000, pd: 0.005, contribution: 518270.343664 }
        - { name: Hazel Cat Vehicle, lgd: 4200000, pd: 0.042, contribution: 2172569.632421 }
        - { name: Juniper Holding, lgd: 36335000.75, pd: 0.00076590064127, contribution: 3506163.44009 }
        - { name: Larch Bank, lgd: 1647000, pd: 0.0005, contribution: 88220.575244 }
        - { name: Maple Clearing, lgd: 1368000, pd: 0.00002, contribution: 5683.153666 }
        - { name: Nutmeg Clearing, lgd: 344000, pd: 0.0001, contribution: 5834.800352 }
        - { name: Oak CCP, lgd: 4770000, pd: 0.0001, contribution: 83098.552427 }
        - { name: Pine Savings Bank, lgd: 4200000, pd: 0.005, contribution: 784501.532094 }
        - { name: National Central Bank, lgd: 10000000, pd: 0, contribution: 0 }
        - { name: Rowan Insurance, lgd: 2300000, pd: 0.0001, contribution: 39478.754956 }
        - { name: Spruce Members, lgd: 600000, pd: 0.042, contribution: 218601.310075 }
        - { name: Teak Property, lgd: 2960000, pd: 0.012, contribution: 792768.009756 }
        - { name: Willow Pool Member, lgd: 720000, pd: 0.0005, contribution: 38220.029036 }
    tolerance:
      scr: 0.000001
      scr_type1: 0.000001
      diversification: 0.000001
      type2_contribution: 0.000001
      v_inter: 0.000001
      v_intra: 0.000001
      sigma: 0.000001
      single_names.contribution: 0.000001
      sigma_ratio: 0.00000000000001
      single_names.pd: 0.00000000000001
    findings:
      - { code: sector-assumed, severity: warning, names: [Dogwood Captive, Rowan Insurance] }
      - { code: several-effects-in-netting-set, severity: warning, names: [Juniper Markets / N1] }
      - { code: blank-collateral-adjustment, severity: warning, names: [Dogwood Captive] }
      - { code: repo-as-type2, severity: warning }
      - { code: collateral-not-recognised, severity: warning }
      - { code: loan-in-spread-risk, severity: warning, count: 2 }
      - { code: encumbrance-unknown, severity: warning, count: 1 }
      - { code: negative-value, severity: warning, count: 1 }
      - { code: credit-balance, severity: warning, count: 1 }
      - { code: blank-property-adjustment, severity: note, count: 1 }

  - name: The old rules hold on 29 January 2027
    origin: >-
      Regulation 2026/269 applies from 30 January 2027. Type 1 is that of the first case, and 275,000 more is overdue.
      Art. 201: sigma is the root of 3,522,750,651,829.043209 + 1,077,906,327,694.220321, which is 1.68% of
      127,572,800.95. Art. 200: type 1 is 3 x sigma = 6,434,742.637877. Art. 202: type 2 is 90% x 1,585,000.1 +
      15% x (21,000,000 of exposures + 3,530,000 of receivables + 304,000 of mortgages) = 5,151,600.09. Art. 189(1): the
      SCR is the root of 6,434,742.637877^2 + 1.5 x 6,434,742.637877 x 5,151,600.09 + 5,151,600.09^2
    as_of: 2027-01-29
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 10847521.718421, total_lgd: 127572800.95, scr_type2: 5151600.09 }
    tolerance: { scr: 0.000001 }

  - name: The new rules hold from 30 January 2027
    origin: >-
      Regulation 2026/269 applies from 30 January 2027. The rows are those of the second case. Art. 201: sigma is the
      root of 2,980,106,358,009.730024 + 952,524,146,178.33581, which is 1.66% of 119,532,000.95. Art. 200: type 1 is
      3 x sigma = 5,949,258.318286. Art. 202: type 2 is 90% x 1,585,000.1 + 100% x 230,400 + 15% x (3,530,000 of
      receivables + 179,500 of mortgages) = 2,213,325.09. Art. 189(1): the SCR is the root of 5,949,258.318286^2 +
      1.5 x 5,949,258.318286 x 2,213,325.09 + 2,213,325.09^2
    as_of: 2027-01-30
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 7748802.910505, total_lgd: 119532000.95, scr_type2: 2213325.09 }
    tolerance: { scr: 0.000001 }
