format: 1
id: expense-loading
version: "2026.1"
title: Expense loading
effective_from: 2026-01-01

parameters:
  rate: { value: 3%, source: Pricing policy 4.2 }
  cap: { value: 50000, type: money }

inputs:
  premium: { type: money, min: 0 }
  waived: { type: flag, default: false }

steps:
  loading:
    title: Loading after the cap
    formula: if(waived, 0, Min(uncapped, cap))
  uncapped: premium * rate

outputs: [loading, uncapped]

checks:
  - require: uncapped <= cap
    severity: warning
    message: The cap applies.
