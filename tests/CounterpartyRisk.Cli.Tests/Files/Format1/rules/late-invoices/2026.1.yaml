format: 1
id: late-invoices
version: "2026.1"
title: Provision for late invoices
effective_from: 2026-01-01

parameters:
  late_factor: { value: 40% }

inputs:
  invoices:
    columns:
      amount: { type: money }
      paid: { type: money, default: 0 }
      late: { type: flag }

steps:
  open_amount:
    each: invoices
    formula: Max(amount - paid, 0)
  provision: Sum(invoices, open_amount, late) * late_factor
  open_invoices: Count(invoices, open_amount > 0)

outputs: [provision, open_invoices]
