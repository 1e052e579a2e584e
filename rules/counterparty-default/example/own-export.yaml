# yaml-language-server: $schema=../../../schemas/input.schema.json
# An invented ledger export, read as it is.
as_of: 2026-12-31
inputs:
  exposures: []
  loans: []
  receivables:
    sources:
      - file: debtors.csv
        skip: { Debtor: [Subtotal *] }
        columns:
          debtor: Debtor
          category: { from: Class, values: { BRK: intermediary, POL: policyholder } }
          due_date: Due
          gross: { from: Amount, sign: { from: D/C, plus: D, minus: C } }
        currency: { from: Ccy, to: EUR, rates: { CHF: 1.07 } }
        totals: { gross: 660500 }
