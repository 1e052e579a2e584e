# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: loan-lgd
as_of: 2026-12-31

cases:
  - name: A mortgage loan loses what property and guarantee do not cover
    origin: "Art. 192(4): 200 - (80% x 180 + 10)"
    inputs: { value: 200, property_value: 230, property_adjustment: 50, guarantee: 10 }
    expect: { lgd: 46, treatment: mortgage, defaulted: false }
    findings: []

  - name: With no adjustment the property shock is taken, with a note
    origin: "Art. 192(4) and 174, in our reading: 200 - 80% x 75% x 240"
    inputs: { value: 200, property_value: 240 }
    expect: { lgd: 56 }
    findings: [{ code: blank-property-adjustment, severity: note, amount: 60 }]

  - name: An adjustment above the property value leaves no security
    origin: "Art. 198, with our floor: 200 - 80% x 0"
    inputs: { value: 200, property_value: 100, property_adjustment: 150 }
    expect: { lgd: 200 }
    findings: []

  - name: A well secured loan loses nothing on 29 January 2027
    origin: "Art. 192(4): 100 - 80% x 150 is below 0"
    as_of: 2027-01-29
    inputs: { value: 100, property_value: 150, property_adjustment: 0 }
    expect: { lgd: 0 }
    findings: []

  - name: A well secured loan loses 5% from 30 January 2027
    origin: "Art. 192(4), as amended by 2026/269: 5% x 100"
    as_of: 2027-01-30
    inputs: { value: 100, property_value: 150, property_adjustment: 0 }
    expect: { lgd: 5, treatment: mortgage, defaulted: false }
    findings: []

  - name: A guaranteed loan loses nothing on 29 January 2027
    origin: "Art. 192(4): 100 - (60 + 90) is below 0"
    as_of: 2027-01-29
    inputs: { value: 100, property_value: 75, property_adjustment: 0, guarantee: 90 }
    expect: { lgd: 0 }
    findings: []

  - name: The floor of 2027 is net of the guarantee
    origin: "Art. 192(4), as amended: 5% x (100 - 90)"
    as_of: 2027-01-30
    inputs: { value: 100, property_value: 75, property_adjustment: 0, guarantee: 90 }
    expect: { lgd: 0.5 }
    findings: []

  - name: A guarantee above the loan leaves 0 in 2027
    origin: "Art. 192(4), as amended: 5% x max(0, 100 - 120)"
    as_of: 2027-01-30
    inputs: { value: 100, property_value: 75, property_adjustment: 0, guarantee: 120 }
    expect: { lgd: 0 }
    findings: []

  - name: Above the floor the LGD is the same in 2027
    origin: "Art. 192(4), as amended: 200 - (80% x 180 + 10) is above 9.5"
    as_of: 2027-01-30
    inputs: { value: 200, property_value: 180, property_adjustment: 0, guarantee: 10 }
    expect: { lgd: 46 }
    findings: []

  - name: A loan with no property is left out, with a warning
    origin: "Art. 189(3): it bears spread risk"
    inputs: { value: 2000000 }
    expect: { lgd: 0, treatment: spread risk }
    findings: [{ code: loan-in-spread-risk, severity: warning }]

  - name: A performing loan with no property is still left out in 2027
    origin: "Art. 189(3): it bears spread risk"
    as_of: 2027-01-30
    inputs: { value: 100 }
    expect: { lgd: 0, treatment: spread risk }
    findings: [{ code: loan-in-spread-risk, severity: warning }]

  - name: A defaulted loan with no property is left out on 29 January 2027
    origin: "Art. 189(3): it bears spread risk"
    as_of: 2027-01-29
    inputs: { value: 100, status: defaulted, recoveries: 80 }
    expect: { lgd: 0, defaulted: false }
    findings: [{ code: loan-in-spread-risk, severity: warning }]

  - name: A defaulted mortgage loan is a mortgage loan on 29 January 2027
    origin: "Art. 192(4): 100 - 80% x 100"
    as_of: 2027-01-29
    inputs: { value: 100, status: defaulted, property_value: 100, property_adjustment: 0 }
    expect: { lgd: 20, defaulted: false }
    findings: []

  - name: A defaulted loan loses at least 36% from 30 January 2027
    origin: "Art. 192(4a): 36% x 100 is above 100 - 80"
    as_of: 2027-01-30
    inputs: { value: 100, status: defaulted, recoveries: 80 }
    expect: { lgd: 36, defaulted: true, treatment: defaulted or forborne }
    findings: []

  - name: A defaulted loan loses what is not recovered
    origin: "Art. 192(4a): 100 - 50 is above 36"
    as_of: 2027-01-30
    inputs: { value: 100, status: defaulted, recoveries: 50 }
    expect: { lgd: 50 }
    findings: []

  - name: A forborne loan is treated alike, whatever its property
    origin: "Art. 192(4a): 100 - 50"
    as_of: 2027-01-30
    inputs: { value: 100, status: forborne, recoveries: 50, property_value: 500 }
    expect: { lgd: 50, defaulted: true }
    findings: []

  - name: A loan of exactly 1,000,000 is within the limit
    origin: "Art. 191(4) and 192(4): 1,000,000 - 800,000"
    as_of: 2027-01-29
    inputs: { value: 1000000, property_value: 1000000, property_adjustment: 0 }
    expect: { lgd: 200000 }
    findings: []

  - name: A loan a cent above 1,000,000 gets a warning
    origin: "Art. 191(4) and 192(4): 1,000,000.01 - 800,000"
    as_of: 2027-01-29
    inputs: { value: 1000000.01, property_value: 1000000, property_adjustment: 0 }
    expect: { lgd: 200000.01 }
    findings: [{ code: mortgage-limit-unknown, severity: warning }]

  - name: A loan of exactly 1,350,000 is within the limit of 2027
    origin: "Art. 191(4), as amended, and 192(4): 1,350,000 - 800,000"
    as_of: 2027-01-30
    inputs: { value: 1350000, property_value: 1000000, property_adjustment: 0 }
    expect: { lgd: 550000 }
    findings: []

  - name: A loan a cent above 1,350,000 gets a warning in 2027
    origin: "Art. 191(4), as amended, and 192(4): 1,350,000.01 - 800,000"
    as_of: 2027-01-30
    inputs: { value: 1350000.01, property_value: 1000000, property_adjustment: 0 }
    expect: { lgd: 550000.01 }
    findings: [{ code: mortgage-limit-unknown, severity: warning }]

  - name: In euro, a loan a cent above the limit is left out
    origin: "Art. 191(4) and EIOPA Q&A 1756"
    inputs: { value: 1000000.01, property_value: 1000000, property_adjustment: 0, in_euro: true }
    expect: { lgd: 0, treatment: above the limit }
    findings: [{ code: mortgage-above-limit, severity: warning, amount: 1000000.01 }]

  - name: The limit is for all that the borrower owes
    origin: "Art. 191(4), as amended: 1,350,000.01 is above 1,350,000"
    as_of: 2027-01-30
    inputs:
      value: 900000
      borrower_total: 1350000.01
      property_value: 1000000
      property_adjustment: 0
      euro_rate: 1
    expect: { lgd: 0, treatment: above the limit }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: A weak currency raises the limit
    origin: "Art. 191(4) and 192(4): 7.5 x 1,000,000 is the limit; 7,500,000 - 800,000"
    inputs: { value: 7500000, property_value: 1000000, property_adjustment: 0, euro_rate: 7.5 }
    expect: { lgd: 6700000 }
    findings: []

  - name: A strong currency lowers it
    origin: "Art. 191(4): 0.85 x 1,000,000 is the limit"
    inputs: { value: 850001, property_value: 1000000, property_adjustment: 0, euro_rate: 0.85 }
    expect: { lgd: 0 }
    findings: [{ code: mortgage-above-limit, severity: warning }]

  - name: The limit does not reach a defaulted loan in 2027
    origin: "Art. 189(3)(ca) and 192(4a): 2,000,000 - 500,000"
    as_of: 2027-01-30
    inputs:
      value: 2000000
      status: defaulted
      recoveries: 500000
      property_value: 1000000
      property_adjustment: 0
      in_euro: true
    expect: { lgd: 1500000 }
    findings: []

  - name: Blank recoveries lose the whole loan, with a warning
    origin: "Art. 192(4a): 100 - 0"
    as_of: 2027-01-30
    inputs: { value: 100, status: defaulted }
    expect: { lgd: 100 }
    findings: [{ code: blank-recoveries, severity: warning, amount: 100 }]

  - name: A borrower's total that is below a large loan gets a warning
    origin: "Art. 191(4) and 192(4): 1,000,001 - 80% x 1,000,000"
    inputs: { value: 1000001, borrower_total: 0, property_value: 1000000, property_adjustment: 0, in_euro: true }
    expect: { lgd: 200001 }
    findings: [{ code: borrower-total-below-loan, severity: warning, amount: 1000001 }]

  - name: A borrower's total does not matter for a loan with no property
    origin: "Art. 189(3): it bears spread risk"
    inputs: { value: 2000000, borrower_total: 0 }
    expect: { lgd: 0 }
    findings: [{ code: loan-in-spread-risk, severity: warning }]
