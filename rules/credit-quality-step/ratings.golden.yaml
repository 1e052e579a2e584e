# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: credit-quality-step
as_of: 2026-12-31

cases:
  - { name: S&P AAA is step 0, origin: Regulation 2024/1820, inputs: { rating_sp: AAA },
      expect: { credit_quality_step: 0 } }
  - { name: S&P AA+ is step 1, origin: Regulation 2024/1820, inputs: { rating_sp: AA+ },
      expect: { credit_quality_step: 1 } }
  - { name: S&P AA is step 1, origin: Regulation 2024/1820, inputs: { rating_sp: AA },
      expect: { credit_quality_step: 1 } }
  - { name: S&P AA- is step 1, origin: Regulation 2024/1820, inputs: { rating_sp: AA- },
      expect: { credit_quality_step: 1 } }
  - { name: S&P A+ is step 2, origin: Regulation 2024/1820, inputs: { rating_sp: A+ },
      expect: { credit_quality_step: 2 } }
  - { name: S&P A is step 2, origin: Regulation 2024/1820, inputs: { rating_sp: A },
      expect: { credit_quality_step: 2 } }
  - { name: S&P A- is step 2, origin: Regulation 2024/1820, inputs: { rating_sp: A- },
      expect: { credit_quality_step: 2 } }
  - { name: S&P BBB+ is step 3, origin: Regulation 2024/1820, inputs: { rating_sp: BBB+ },
      expect: { credit_quality_step: 3 } }
  - { name: S&P BBB is step 3, origin: Regulation 2024/1820, inputs: { rating_sp: BBB },
      expect: { credit_quality_step: 3 } }
  - { name: S&P BBB- is step 3, origin: Regulation 2024/1820, inputs: { rating_sp: BBB- },
      expect: { credit_quality_step: 3 } }
  - { name: S&P BB+ is step 4, origin: Regulation 2024/1820, inputs: { rating_sp: BB+ },
      expect: { credit_quality_step: 4 } }
  - { name: S&P BB is step 4, origin: Regulation 2024/1820, inputs: { rating_sp: BB },
      expect: { credit_quality_step: 4 } }
  - { name: S&P BB- is step 4, origin: Regulation 2024/1820, inputs: { rating_sp: BB- },
      expect: { credit_quality_step: 4 } }
  - { name: S&P B+ is step 5, origin: Regulation 2024/1820, inputs: { rating_sp: B+ },
      expect: { credit_quality_step: 5 } }
  - { name: S&P B is step 5, origin: Regulation 2024/1820, inputs: { rating_sp: B },
      expect: { credit_quality_step: 5 } }
  - { name: S&P B- is step 5, origin: Regulation 2024/1820, inputs: { rating_sp: B- },
      expect: { credit_quality_step: 5 } }
  - { name: S&P CCC+ is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: CCC+ },
      expect: { credit_quality_step: 6 } }
  - { name: S&P CCC is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: CCC },
      expect: { credit_quality_step: 6 } }
  - { name: S&P CCC- is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: CCC- },
      expect: { credit_quality_step: 6 } }
  - { name: S&P CC is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: CC },
      expect: { credit_quality_step: 6 } }
  - { name: S&P C is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: C },
      expect: { credit_quality_step: 6 } }
  - { name: S&P R is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: R },
      expect: { credit_quality_step: 6 } }
  - { name: S&P SD is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: SD },
      expect: { credit_quality_step: 6 } }
  - { name: S&P D is step 6, origin: Regulation 2024/1820, inputs: { rating_sp: D },
      expect: { credit_quality_step: 6 } }
  - { name: Moody's Aaa is step 0, origin: Regulation 2024/1820, inputs: { rating_moodys: Aaa },
      expect: { credit_quality_step: 0 } }
  - { name: Moody's Aa1 is step 1, origin: Regulation 2024/1820, inputs: { rating_moodys: Aa1 },
      expect: { credit_quality_step: 1 } }
  - { name: Moody's Aa2 is step 1, origin: Regulation 2024/1820, inputs: { rating_moodys: Aa2 },
      expect: { credit_quality_step: 1 } }
  - { name: Moody's Aa3 is step 1, origin: Regulation 2024/1820, inputs: { rating_moodys: Aa3 },
      expect: { credit_quality_step: 1 } }
  - { name: Moody's A1 is step 2, origin: Regulation 2024/1820, inputs: { rating_moodys: A1 },
      expect: { credit_quality_step: 2 } }
  - { name: Moody's A2 is step 2, origin: Regulation 2024/1820, inputs: { rating_moodys: A2 },
      expect: { credit_quality_step: 2 } }
  - { name: Moody's A3 is step 2, origin: Regulation 2024/1820, inputs: { rating_moodys: A3 },
      expect: { credit_quality_step: 2 } }
  - { name: Moody's Baa1 is step 3, origin: Regulation 2024/1820, inputs: { rating_moodys: Baa1 },
      expect: { credit_quality_step: 3 } }
  - { name: Moody's Baa2 is step 3, origin: Regulation 2024/1820, inputs: { rating_moodys: Baa2 },
      expect: { credit_quality_step: 3 } }
  - { name: Moody's Baa3 is step 3, origin: Regulation 2024/1820, inputs: { rating_moodys: Baa3 },
      expect: { credit_quality_step: 3 } }
  - { name: Moody's Ba1 is step 4, origin: Regulation 2024/1820, inputs: { rating_moodys: Ba1 },
      expect: { credit_quality_step: 4 } }
  - { name: Moody's Ba2 is step 4, origin: Regulation 2024/1820, inputs: { rating_moodys: Ba2 },
      expect: { credit_quality_step: 4 } }
  - { name: Moody's Ba3 is step 4, origin: Regulation 2024/1820, inputs: { rating_moodys: Ba3 },
      expect: { credit_quality_step: 4 } }
  - { name: Moody's B1 is step 5, origin: Regulation 2024/1820, inputs: { rating_moodys: B1 },
      expect: { credit_quality_step: 5 } }
  - { name: Moody's B2 is step 5, origin: Regulation 2024/1820, inputs: { rating_moodys: B2 },
      expect: { credit_quality_step: 5 } }
  - { name: Moody's B3 is step 5, origin: Regulation 2024/1820, inputs: { rating_moodys: B3 },
      expect: { credit_quality_step: 5 } }
  - { name: Moody's Caa1 is step 6, origin: Regulation 2024/1820, inputs: { rating_moodys: Caa1 },
      expect: { credit_quality_step: 6 } }
  - { name: Moody's Caa2 is step 6, origin: Regulation 2024/1820, inputs: { rating_moodys: Caa2 },
      expect: { credit_quality_step: 6 } }
  - { name: Moody's Caa3 is step 6, origin: Regulation 2024/1820, inputs: { rating_moodys: Caa3 },
      expect: { credit_quality_step: 6 } }
  - { name: Moody's Ca is step 6, origin: Regulation 2024/1820, inputs: { rating_moodys: Ca },
      expect: { credit_quality_step: 6 } }
  - { name: Moody's C is step 6, origin: Regulation 2024/1820, inputs: { rating_moodys: C },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch AAA is step 0, origin: Regulation 2024/1820, inputs: { rating_fitch: AAA },
      expect: { credit_quality_step: 0 } }
  - { name: Fitch AA+ is step 1, origin: Regulation 2024/1820, inputs: { rating_fitch: AA+ },
      expect: { credit_quality_step: 1 } }
  - { name: Fitch AA is step 1, origin: Regulation 2024/1820, inputs: { rating_fitch: AA },
      expect: { credit_quality_step: 1 } }
  - { name: Fitch AA- is step 1, origin: Regulation 2024/1820, inputs: { rating_fitch: AA- },
      expect: { credit_quality_step: 1 } }
  - { name: Fitch A+ is step 2, origin: Regulation 2024/1820, inputs: { rating_fitch: A+ },
      expect: { credit_quality_step: 2 } }
  - { name: Fitch A is step 2, origin: Regulation 2024/1820, inputs: { rating_fitch: A },
      expect: { credit_quality_step: 2 } }
  - { name: Fitch A- is step 2, origin: Regulation 2024/1820, inputs: { rating_fitch: A- },
      expect: { credit_quality_step: 2 } }
  - { name: Fitch BBB+ is step 3, origin: Regulation 2024/1820, inputs: { rating_fitch: BBB+ },
      expect: { credit_quality_step: 3 } }
  - { name: Fitch BBB is step 3, origin: Regulation 2024/1820, inputs: { rating_fitch: BBB },
      expect: { credit_quality_step: 3 } }
  - { name: Fitch BBB- is step 3, origin: Regulation 2024/1820, inputs: { rating_fitch: BBB- },
      expect: { credit_quality_step: 3 } }
  - { name: Fitch BB+ is step 4, origin: Regulation 2024/1820, inputs: { rating_fitch: BB+ },
      expect: { credit_quality_step: 4 } }
  - { name: Fitch BB is step 4, origin: Regulation 2024/1820, inputs: { rating_fitch: BB },
      expect: { credit_quality_step: 4 } }
  - { name: Fitch BB- is step 4, origin: Regulation 2024/1820, inputs: { rating_fitch: BB- },
      expect: { credit_quality_step: 4 } }
  - { name: Fitch B+ is step 5, origin: Regulation 2024/1820, inputs: { rating_fitch: B+ },
      expect: { credit_quality_step: 5 } }
  - { name: Fitch B is step 5, origin: Regulation 2024/1820, inputs: { rating_fitch: B },
      expect: { credit_quality_step: 5 } }
  - { name: Fitch B- is step 5, origin: Regulation 2024/1820, inputs: { rating_fitch: B- },
      expect: { credit_quality_step: 5 } }
  - { name: Fitch CCC+ is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: CCC+ },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch CCC is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: CCC },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch CCC- is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: CCC- },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch CC is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: CC },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch C is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: C },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch RD is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: RD },
      expect: { credit_quality_step: 6 } }
  - { name: Fitch D is step 6, origin: Regulation 2024/1820, inputs: { rating_fitch: D },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best A++ is step 0, origin: Regulation 2024/1820, inputs: { rating_am_best: A++ },
      expect: { credit_quality_step: 0 } }
  - { name: AM Best aaa is step 0, origin: Regulation 2024/1820, inputs: { rating_am_best: aaa },
      expect: { credit_quality_step: 0 } }
  - { name: AM Best A+ is step 1, origin: Regulation 2024/1820, inputs: { rating_am_best: A+ },
      expect: { credit_quality_step: 1 } }
  - { name: AM Best aa+ is step 1, origin: "Our reading of Regulation 2024/1820, which omits it",
      inputs: { rating_am_best: aa+ }, expect: { credit_quality_step: 1 } }
  - { name: AM Best aa is step 1, origin: Regulation 2024/1820, inputs: { rating_am_best: aa },
      expect: { credit_quality_step: 1 } }
  - { name: AM Best aa- is step 1, origin: Regulation 2024/1820, inputs: { rating_am_best: aa- },
      expect: { credit_quality_step: 1 } }
  - { name: AM Best A is step 2, origin: Regulation 2024/1820, inputs: { rating_am_best: A },
      expect: { credit_quality_step: 2 } }
  - { name: AM Best A- is step 2, origin: Regulation 2024/1820, inputs: { rating_am_best: A- },
      expect: { credit_quality_step: 2 } }
  - { name: AM Best a+ is step 2, origin: Regulation 2024/1820, inputs: { rating_am_best: a+ },
      expect: { credit_quality_step: 2 } }
  - { name: AM Best a is step 2, origin: Regulation 2024/1820, inputs: { rating_am_best: a },
      expect: { credit_quality_step: 2 } }
  - { name: AM Best a- is step 2, origin: Regulation 2024/1820, inputs: { rating_am_best: a- },
      expect: { credit_quality_step: 2 } }
  - { name: AM Best B++ is step 3, origin: Regulation 2024/1820, inputs: { rating_am_best: B++ },
      expect: { credit_quality_step: 3 } }
  - { name: AM Best B+ is step 3, origin: Regulation 2024/1820, inputs: { rating_am_best: B+ },
      expect: { credit_quality_step: 3 } }
  - { name: AM Best bbb+ is step 3, origin: Regulation 2024/1820, inputs: { rating_am_best: bbb+ },
      expect: { credit_quality_step: 3 } }
  - { name: AM Best bbb is step 3, origin: Regulation 2024/1820, inputs: { rating_am_best: bbb },
      expect: { credit_quality_step: 3 } }
  - { name: AM Best bbb- is step 3, origin: Regulation 2024/1820, inputs: { rating_am_best: bbb- },
      expect: { credit_quality_step: 3 } }
  - { name: AM Best B is step 4, origin: Regulation 2024/1820, inputs: { rating_am_best: B },
      expect: { credit_quality_step: 4 } }
  - { name: AM Best B- is step 4, origin: Regulation 2024/1820, inputs: { rating_am_best: B- },
      expect: { credit_quality_step: 4 } }
  - { name: AM Best bb+ is step 4, origin: Regulation 2024/1820, inputs: { rating_am_best: bb+ },
      expect: { credit_quality_step: 4 } }
  - { name: AM Best bb is step 4, origin: Regulation 2024/1820, inputs: { rating_am_best: bb },
      expect: { credit_quality_step: 4 } }
  - { name: AM Best bb- is step 4, origin: Regulation 2024/1820, inputs: { rating_am_best: bb- },
      expect: { credit_quality_step: 4 } }
  - { name: AM Best C++ is step 5, origin: Regulation 2024/1820, inputs: { rating_am_best: C++ },
      expect: { credit_quality_step: 5 } }
  - { name: AM Best C+ is step 5, origin: Regulation 2024/1820, inputs: { rating_am_best: C+ },
      expect: { credit_quality_step: 5 } }
  - { name: AM Best b+ is step 5, origin: Regulation 2024/1820, inputs: { rating_am_best: b+ },
      expect: { credit_quality_step: 5 } }
  - { name: AM Best b is step 5, origin: Regulation 2024/1820, inputs: { rating_am_best: b },
      expect: { credit_quality_step: 5 } }
  - { name: AM Best b- is step 5, origin: Regulation 2024/1820, inputs: { rating_am_best: b- },
      expect: { credit_quality_step: 5 } }
  - { name: AM Best C is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: C },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best C- is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: C- },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best D is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: D },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best E is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: E },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best F is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: F },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best S is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: S },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best ccc+ is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: ccc+ },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best ccc is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: ccc },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best ccc- is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: ccc- },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best cc is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: cc },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best c is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: c },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best d is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: d },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best e is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: e },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best f is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: f },
      expect: { credit_quality_step: 6 } }
  - { name: AM Best s is step 6, origin: Regulation 2024/1820, inputs: { rating_am_best: s },
      expect: { credit_quality_step: 6 } }
