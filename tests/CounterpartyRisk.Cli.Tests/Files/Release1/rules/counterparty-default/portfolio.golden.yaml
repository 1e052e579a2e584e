# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 1
rulebook: counterparty-default

cases:
  - name: A portfolio with every kind of exposure, at the end of 2026
    origin: Separate implementation in 50-digit decimals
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
      - { severity: warning, message: Guideline 8 }
      - { severity: warning, message: Collateral is not recognised }
      - { severity: warning, message: was not deducted. To deduct }
      - { severity: warning, message: spread risk, count: 2 }
      - { severity: warning, message: is encumbered, count: 1 }
      - { severity: warning, message: negative value has no LGD, count: 1 }
      - { severity: warning, message: credit balance, count: 1 }
      - { severity: note, message: no property_adjustment, count: 1 }

  - name: The same portfolio under the rules of 2027
    origin: Separate implementation in 50-digit decimals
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
      - { severity: warning, message: was not deducted. To deduct }
      - { severity: warning, message: spread risk, count: 1 }
      - { severity: warning, message: is encumbered, count: 1 }
      - { severity: warning, message: negative value has no LGD, count: 1 }
      - { severity: warning, message: credit balance, count: 1 }
      - { severity: note, message: no property_adjustment, count: 1 }

  - name: The same portfolio with the simplifications
    origin: Separate implementation in 50-digit decimals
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
      - { severity: warning, message: Guideline 8 }
      - { severity: warning, message: Collateral is not recognised }
      - { severity: warning, message: spread risk, count: 2 }
      - { severity: warning, message: is encumbered, count: 1 }
      - { severity: warning, message: negative value has no LGD, count: 1 }
      - { severity: warning, message: credit balance, count: 1 }
      - { severity: note, message: no property_adjustment, count: 1 }

  - name: The old rules hold on 29 January 2027
    origin: Regulation 2026/269 applies from 30 January 2027. Separate implementation in 50-digit decimals
    as_of: 2027-01-29
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 10847521.718421, total_lgd: 127572800.95, scr_type2: 5151600.09 }
    tolerance: { scr: 0.000001 }

  - name: The new rules hold from 30 January 2027
    origin: Regulation 2026/269 applies from 30 January 2027. Separate implementation in 50-digit decimals
    as_of: 2027-01-30
    inputs: { exposures: cases/exposures.csv, receivables: cases/receivables.csv, loans: cases/loans.csv }
    expect: { scr: 7748802.910505, total_lgd: 119532000.95, scr_type2: 2213325.09 }
    tolerance: { scr: 0.000001 }
