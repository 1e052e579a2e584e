# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: credit-quality-step
version: "2019.1"
effective_from: 2019-07-08
title: Credit quality step
topic: Probability of default
source: Delegated Regulation (EU) 2015/35, Art. 4; Implementing Regulation (EU) 2016/1800, as replaced by 2024/1820
description: >
  Turns long-term ratings into one credit quality step: the only one, or else the second best. A step that is given
  wins over the ratings. With neither, the result is blank: unrated.

  A notch goes with its category. AM Best's A++ is step 0 since 22 July 2024, and step 1 on an earlier reporting date.

parameters:
  deciding_place:
    title: Place of the rating that decides among several
    source: Art. 4(4)(e) and (f)
    value: 2
    type: integer
  am_best_change_date:
    title: First day on which AM Best's A++ is step 0
    source: Implementing Regulation (EU) 2024/1820
    value: 2024-07-22
  am_best_earlier_step:
    title: Step of AM Best's A++ before that day
    source: Implementing Regulation (EU) 2016/1800, Annex
    type: integer
    value: 1
  sp_steps:
    title: S&P long-term ratings
    source: Implementing Regulation (EU) 2024/1820, Annex
    columns: { rating: text, step: integer }
    rows:
      - [AAA, 0]
      - [AA+, 1]
      - [AA, 1]
      - [AA-, 1]
      - [A+, 2]
      - [A, 2]
      - [A-, 2]
      - [BBB+, 3]
      - [BBB, 3]
      - [BBB-, 3]
      - [BB+, 4]
      - [BB, 4]
      - [BB-, 4]
      - [B+, 5]
      - [B, 5]
      - [B-, 5]
      - [CCC+, 6]
      - [CCC, 6]
      - [CCC-, 6]
      - [CC, 6]
      - [C, 6]
      - [R, 6]
      - [SD, 6]
      - [D, 6]
  moodys_steps:
    title: Moody's long-term ratings
    source: Implementing Regulation (EU) 2024/1820, Annex
    columns: { rating: text, step: integer }
    rows:
      - [Aaa, 0]
      - [Aa1, 1]
      - [Aa2, 1]
      - [Aa3, 1]
      - [A1, 2]
      - [A2, 2]
      - [A3, 2]
      - [Baa1, 3]
      - [Baa2, 3]
      - [Baa3, 3]
      - [Ba1, 4]
      - [Ba2, 4]
      - [Ba3, 4]
      - [B1, 5]
      - [B2, 5]
      - [B3, 5]
      - [Caa1, 6]
      - [Caa2, 6]
      - [Caa3, 6]
      - [Ca, 6]
      - [C, 6]
  fitch_steps:
    title: Fitch long-term ratings
    source: Implementing Regulation (EU) 2024/1820, Annex
    columns: { rating: text, step: integer }
    rows:
      - [AAA, 0]
      - [AA+, 1]
      - [AA, 1]
      - [AA-, 1]
      - [A+, 2]
      - [A, 2]
      - [A-, 2]
      - [BBB+, 3]
      - [BBB, 3]
      - [BBB-, 3]
      - [BB+, 4]
      - [BB, 4]
      - [BB-, 4]
      - [B+, 5]
      - [B, 5]
      - [B-, 5]
      - [CCC+, 6]
      - [CCC, 6]
      - [CCC-, 6]
      - [CC, 6]
      - [C, 6]
      - [RD, 6]
      - [D, 6]
  am_best_steps:
    title: AM Best ratings
    description: >
      Upper case is financial strength, and lower case the issuer scale. The annex omits aa+, which we put with aa.
    source: Implementing Regulation (EU) 2024/1820, Annex
    case_sensitive: true
    columns: { rating: text, step: integer }
    rows:
      - [A++, 0]
      - [A+, 1]
      - [A, 2]
      - [A-, 2]
      - [B++, 3]
      - [B+, 3]
      - [B, 4]
      - [B-, 4]
      - [C++, 5]
      - [C+, 5]
      - [C, 6]
      - [C-, 6]
      - [D, 6]
      - [E, 6]
      - [F, 6]
      - [S, 6]
      - [aaa, 0]
      - [aa+, 1]
      - [aa, 1]
      - [aa-, 1]
      - [a+, 2]
      - [a, 2]
      - [a-, 2]
      - [bbb+, 3]
      - [bbb, 3]
      - [bbb-, 3]
      - [bb+, 4]
      - [bb, 4]
      - [bb-, 4]
      - [b+, 5]
      - [b, 5]
      - [b-, 5]
      - [ccc+, 6]
      - [ccc, 6]
      - [ccc-, 6]
      - [cc, 6]
      - [c, 6]
      - [d, 6]
      - [e, 6]
      - [f, 6]
      - [s, 6]

inputs:
  cqs:
    title: Credit quality step
    description: If blank, it is taken from the ratings.
    type: integer
    min: 0
    max: 6
    optional: true
    family: credit quality
    aliases: [credit quality step]
    choice_aliases: { 0: [CQS 0], 1: [CQS 1], 2: [CQS 2], 3: [CQS 3], 4: [CQS 4], 5: [CQS 5], 6: [CQS 6] }
    hints: [
      rating, grade, step, creditworthiness, CQS, Bonit, Kreditqualit, notation, échelon, merito, calificaci,
      notação, kredietwaardig, kredietkwaliteit, kreditkvalitet, kreditbetyg, kreditvurdering, luokitus, luottoluokka,
      reiting, rejting, ocena, kredytowej, hodnocení, hodnotenie, minősítés, рейтинг, διαβάθμιση, πιστοληπτικ ]
    blanks: [NR, N.R., N/R, unrated, not rated, "-"]
  rating_sp:
    title: S&P rating
    type: text
    choices: sp_steps
    optional: true
    family: credit quality
    aliases: [rating, S&P]
    fallback_aliases: [Rating S&P, Standard & Poor's, Standard & Poors, Standard and Poor's]
    blanks: [
      NR, nr, N.R., n.r., N/R, n/r, N/A, n/a, n.a., WR, WD, Withdrawn, Unrated, unrated, UNRATED, Not rated,
      Not Rated, not rated, "-", "--" ]
    ignore: [
      Stable, Positive, Negative, Developing, Evolving, Sta, Stb, Pos, Neg, Dev, Outlook, with, Implications,
      Stabil, Stabile, Stabiel, Estable, Estável, Stabilna, Stabilní, Vakaa, Positiv, Positivo, Positiva, Positief,
      Pozytywna, Négative, Negativ, Negativo, Negativa, Negatief, Negatywna, Ausblick, Perspective, Perspectiva,
      Watch, CreditWatch, Credit Watch, Rating Watch, On watch, CW, RWP, RWN, RWE, Under review, RUR, UCO,
      "*", "*+", "*-", P, Prelim, Preliminary, EXP, Unsolicited, u, pi, sf, hyb, cr,
      A-1+, A-1, A-2, A-3, P-1, P-2, P-3, F1+, F1, F2, F3 ]
    conflicts: [AM Best*, AMB, Best, Best's*, Assekurata*, Creditreform*, Cerved*, CRIF*, Banque de France*]
  rating_moodys:
    title: Moody's rating
    like: credit-quality-step.rating_sp
    choices: moodys_steps
    aliases: [Moody's]
    fallback_aliases: [Moodys, Rating Moody's]
  rating_fitch:
    title: Fitch rating
    like: credit-quality-step.rating_sp
    choices: fitch_steps
    aliases: [Fitch]
    fallback_aliases: [Fitch Ratings]
  rating_am_best:
    title: AM Best rating
    description: Case matters. B+ is a financial strength rating, and b+ a much weaker issuer rating.
    like: credit-quality-step.rating_sp
    choices: am_best_steps
    case_sensitive: true
    aliases: [AM Best]
    fallback_aliases: [A.M. Best]
    ignore: [
      Exceptional, Superior, Excellent, Good, Fair, Marginal, Weak, Very weak, Poor, g, pd,
      FSC, Class, I, II, III, IV, V, VI, VII, VIII, IX, X, XI, XII, XIII, XIV, XV ]
    conflicts: [S&P*, Standard & Poor*, Standard and Poor*, Fitch*, Moody*, DBRS*, KBRA*, Scope Ratings*, Assekurata*]

steps:
  sp:
    title: Step by S&P
    source: Art. 3
    formula: if(IsBlank(rating_sp), Blank(), Lookup(sp_steps, step, rating_sp))
  moodys:
    title: Step by Moody's
    source: Art. 3
    formula: if(IsBlank(rating_moodys), Blank(), Lookup(moodys_steps, step, rating_moodys))
  fitch:
    title: Step by Fitch
    source: Art. 3
    formula: if(IsBlank(rating_fitch), Blank(), Lookup(fitch_steps, step, rating_fitch))
  am_best:
    title: Step by AM Best
    source: Art. 3
    cases:
      - { when: IsBlank(rating_am_best), then: Blank() }
      - when: rating_am_best == 'A++' and Given(reporting_date) and reporting_date < am_best_change_date
        then: am_best_earlier_step
      - else: Lookup(am_best_steps, step, rating_am_best)
  ratings:
    title: Number of ratings
    source: Art. 4(4)
    formula: CountGiven(sp, moodys, fitch, am_best)
  rated_step:
    title: Step by the ratings
    source: Art. 4(4)(d) to (f)
    formula: if(ratings == 0, Blank(), NthSmallest(Min(deciding_place, ratings), sp, moodys, fitch, am_best))
  credit_quality_step:
    title: Credit quality step
    source: Art. 4(4)
    formula: IfBlank(cqs, rated_step)

outputs: [credit_quality_step]

checks:
  - code: step-against-ratings
    when: ratings > 0
    require: credit_quality_step == rated_step
    severity: warning
    source: Art. 4(4)
    message: The credit quality step in cqs is not the one that the ratings give. The one in cqs was used.
  - code: rating-needs-date
    when: not IsBlank(rating_am_best)
    require: rating_am_best != 'A++' or Given(reporting_date)
    severity: warning
    source: Implementing Regulation (EU) 2024/1820
    message: >
      AM Best's A++ was taken as step 0, as it is since 22 July 2024. For an earlier date, give the reporting date.
