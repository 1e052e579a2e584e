# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: credit-quality-step
as_of: 2026-12-31

cases:
  - { name: "S&P A+ (Stable) is A+", origin: Regulation 2024/1820, inputs: { rating_sp: "A+ (Stable)" },
      expect: { credit_quality_step: 2 } }
  - { name: "S&P AA-u is AA-", origin: Regulation 2024/1820, inputs: { rating_sp: "AA-u" },
      expect: { credit_quality_step: 1 } }
  - { name: "S&P AAu is AA", origin: Regulation 2024/1820, inputs: { rating_sp: "AAu" },
      expect: { credit_quality_step: 1 } }
  - { name: "S&P A− is A-", origin: Regulation 2024/1820, inputs: { rating_sp: "A−" },
      expect: { credit_quality_step: 2 } }
  - { name: "S&P BBB+ / Negative is BBB+", origin: Regulation 2024/1820, inputs: { rating_sp: "BBB+ / Negative" },
      expect: { credit_quality_step: 3 } }
  - { name: "S&P A-/Watch Neg/A-2 is A-", origin: Regulation 2024/1820, inputs: { rating_sp: "A-/Watch Neg/A-2" },
      expect: { credit_quality_step: 2 } }
  - { name: "S&P BB - stabil is BB", origin: Regulation 2024/1820, inputs: { rating_sp: "BB - stabil" },
      expect: { credit_quality_step: 4 } }
  - { name: "S&P AAA (sf) is AAA", origin: Regulation 2024/1820, inputs: { rating_sp: "AAA (sf)" },
      expect: { credit_quality_step: 0 } }
  - { name: "Moody's A2 *- is A2", origin: Regulation 2024/1820, inputs: { rating_moodys: "A2 *-" },
      expect: { credit_quality_step: 2 } }
  - { name: "Moody's (P)Baa1 is Baa1", origin: Regulation 2024/1820, inputs: { rating_moodys: "(P)Baa1" },
      expect: { credit_quality_step: 3 } }
  - { name: "Moody's Aa3(cr) is Aa3", origin: Regulation 2024/1820, inputs: { rating_moodys: "Aa3(cr)" },
      expect: { credit_quality_step: 1 } }
  - { name: "Fitch B+(EXP) RWN is B+", origin: Regulation 2024/1820, inputs: { rating_fitch: "B+(EXP) RWN" },
      expect: { credit_quality_step: 5 } }
  - { name: "AM Best A- (Excellent) is A-", origin: Regulation 2024/1820, inputs: { rating_am_best: "A- (Excellent)" },
      expect: { credit_quality_step: 2 } }
  - { name: "AM Best A+ XV is A+", origin: Regulation 2024/1820, inputs: { rating_am_best: "A+ XV" },
      expect: { credit_quality_step: 1 } }
  - { name: "AM Best B+ u (Good) is B+", origin: Regulation 2024/1820, inputs: { rating_am_best: "B+ u (Good)" },
      expect: { credit_quality_step: 3 } }
  - { name: "AM Best b+ (Marginal) is b+", origin: Regulation 2024/1820, inputs: { rating_am_best: "b+ (Marginal)" },
      expect: { credit_quality_step: 5 } }

  - name: A rating that is withdrawn or absent is no rating
    origin: Art. 4
    inputs: { cqs: not rated, rating_sp: N.R., rating_moodys: WR, rating_fitch: WD, rating_am_best: n/a }
    expect: { credit_quality_step: null }

  - { name: "A short-term rating is refused", origin: "Regulation 2024/1820, Annex, has no such long-term rating",
      inputs: { rating_sp: "A-1" }, refused: "A-1" }
  - { name: "A rating with a stray digit is refused",
      origin: "Regulation 2024/1820, Annex, has no such long-term rating", inputs: { rating_sp: "AA-1" },
      refused: "AA-1" }
  - { name: "A national scale is refused", origin: "Regulation 2024/1820, Annex, has no such long-term rating",
      inputs: { rating_sp: "uaAA" }, refused: "uaAA" }
  - { name: "A national scale in brackets is refused",
      origin: "Regulation 2024/1820, Annex, has no such long-term rating", inputs: { rating_fitch: "AA(pol)" },
      refused: "AA(pol)" }
  - { name: "Two ratings in a cell is refused", origin: "Regulation 2024/1820, Annex, has no such long-term rating",
      inputs: { rating_sp: "A+ / BBB" }, refused: "A+ / BBB" }
  - { name: "An outlook alone is refused", origin: "Regulation 2024/1820, Annex, has no such long-term rating",
      inputs: { rating_sp: "Stable" }, refused: "Stable" }
  - { name: "A rating marked as withdrawn is refused",
      origin: "Regulation 2024/1820, Annex, has no such long-term rating", inputs: { rating_sp: "A (withdrawn)" },
      refused: "A (withdrawn)" }
  - { name: "AM Best's size class under S&P is refused",
      origin: "Regulation 2024/1820, Annex, has no such long-term rating", inputs: { rating_sp: "A+ XV" },
      refused: "A+ XV" }
