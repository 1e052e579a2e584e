format: 1
rulebook: provision
as_of: 2026-12-31
tolerance: 0
cases:
  - name: Late invoices are provided for
    origin: 1,000 x 25% + 200 x 40% x 50%; 3% of that; 40% of 1,200
    inputs: { invoices: invoices.csv }
    expect: { total: 290, loading: 8.7, late: 480 }
    tolerance: { total: 0.005, customers.provision: 0.005 }
    rows:
      customers: [{ customer: Mill Lane, provision: 250, rank: 1 }, { customer: Dock Road, provision: 40, rank: 2 }]
    findings: [{ severity: note, message: Partly covered, count: 1 }]
  - name: From 2027 the loading cannot be waived
    origin: 100 x 40% x 3%
    as_of: 2027-01-01
    inputs:
      waived: true
      invoices: [{ customer: A, segment: retail, amount: 100, due: 2026-01-01 }]
    expect: { loading: 1.2 }
  - name: No table is refused
    origin: The check
    inputs: {}
    refused: No invoices
