# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: credit-quality-step
as_of: 2026-12-31

cases:
  - name: With no rating there is no step
    origin: Art. 4
    inputs: {}
    expect: { credit_quality_step: null }
    findings: []

  - name: NR, unrated and a dash are no rating
    origin: Art. 4
    inputs: { rating_sp: NR, rating_moodys: unrated, rating_fitch: "-" }
    expect: { credit_quality_step: null }
    findings: []

  - name: Of two ratings the worse decides
    origin: "Art. 4(4)(e): steps 1 and 3 give 3"
    inputs: { rating_sp: AA, rating_moodys: Baa1 }
    expect: { credit_quality_step: 3 }
    findings: []

  - name: Of three ratings the second best decides
    origin: "Art. 4(4)(f): steps 1, 2 and 3 give 2"
    inputs: { rating_sp: BBB, rating_moodys: Aa2, rating_fitch: A }
    expect: { credit_quality_step: 2 }
    findings: []

  - name: Two equal best ratings both count
    origin: "Art. 4(4)(f): steps 1, 1 and 3 give 1"
    inputs: { rating_sp: AA, rating_moodys: Aa2, rating_fitch: BBB }
    expect: { credit_quality_step: 1 }
    findings: []

  - name: Of four ratings the second best decides
    origin: "Art. 4(4)(f): steps 0, 2, 3 and 4 give 2"
    inputs: { rating_sp: BB, rating_moodys: Baa2, rating_fitch: A, rating_am_best: A++ }
    expect: { credit_quality_step: 2 }
    findings: []

  - name: A step given alone is used
    origin: Art. 4
    inputs: { cqs: 4 }
    expect: { credit_quality_step: 4 }
    findings: []

  - name: A step that agrees with the rating gives no warning
    origin: "Art. 4: A is step 2"
    inputs: { cqs: 2, rating_sp: A }
    expect: { credit_quality_step: 2 }
    findings: []

  - name: A step wins over a rating that disagrees, with a warning
    origin: "Art. 4: A is step 2, and the step given is used"
    inputs: { cqs: 3, rating_sp: A }
    expect: { credit_quality_step: 3 }
    findings: [{ code: step-against-ratings, severity: warning }]

  - name: An unknown rating is refused
    origin: Regulation 2024/1820, Annex, has no such rating
    inputs: { rating_sp: AAB }
    refused: AAB

  - name: A step above 6 is refused
    origin: "Art. 3: the steps run from 0 to 6"
    inputs: { cqs: 7 }
    refused: cqs
