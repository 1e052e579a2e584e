# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: credit-quality-step

cases:
  - name: A++ is step 1 on 21 July 2024
    origin: "Implementing Regulation 2016/1800, Annex"
    as_of: 2024-07-21
    inputs: { rating_am_best: A++ }
    expect: { credit_quality_step: 1 }
    findings: []

  - name: A++ is step 0 from 22 July 2024
    origin: "Implementing Regulation 2024/1820, Annex"
    as_of: 2024-07-22
    inputs: { rating_am_best: A++ }
    expect: { credit_quality_step: 0 }
    findings: []

  - name: No other rating moved
    origin: "Implementing Regulation 2016/1800, Annex"
    as_of: 2024-07-21
    inputs: { rating_am_best: aaa }
    expect: { credit_quality_step: 0 }
    findings: []

  - name: With no date A++ is step 0, with a warning
    origin: "Implementing Regulation 2024/1820, Annex"
    inputs: { rating_am_best: A++ }
    expect: { credit_quality_step: 0 }
    findings: [{ code: rating-needs-date, severity: warning }]

  - name: Other ratings need no date
    origin: "Implementing Regulation 2024/1820, Annex"
    inputs: { rating_am_best: A+ }
    expect: { credit_quality_step: 1 }
    findings: []
