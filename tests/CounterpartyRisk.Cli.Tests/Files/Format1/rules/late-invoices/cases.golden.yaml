format: 1
rulebook: late-invoices@2026.1
cases:
  - name: Only late open amounts count
    origin: 40% of 300
    inputs:
      invoices: [{ amount: 300, late: true }, { amount: 500, paid: 100, late: false }, { amount: 50, paid: 80, late: true }]
    expect: { provision: 120, open_invoices: 2 }
  - name: No invoices give nothing
    origin: An empty sum
    inputs: { invoices: [] }
    expect: { provision: 0, open_invoices: 0 }
