format: 1
rulebook: expense-loading
cases:
  - name: The cap binds on a large premium
    origin: 3% of 2,000,000 is 60,000, which is above the cap
    as_of: 2026-12-31
    inputs: { premium: 2000000 }
    expect: { loading: 50000 }
    tolerance: 0.005
  - name: A waiver leaves no loading
    origin: The rule
    inputs: { premium: 1000, waived: true }
    expect: { loading: 0, uncapped: 30 }
