# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: receivable-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of a receivable
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 192(6) and 202
description: >
  The loss-given-default of one receivable, and whether it is an overdue one from an intermediary. The law gives no day
  count; we count calendar months from the due date.

parameters:
  overdue_months: { value: 3, type: integer, title: Months after which a receivable is overdue, source: Art. 202 }

inputs:
  category: { like: type2-ageing.receivables.category }
  overdue:
    like: type2-ageing.receivables.overdue
    description: It wins over due_date. An intermediary needs one of the two.
    optional: true
  due_date: { type: date, optional: true, title: Due date }
  gross: { like: type2-ageing.receivables.gross }
  collateral: { like: type2-ageing.receivables.collateral }
  net_receivable_collateral:
    title: Deduct collateral from receivables
    description: Art. 192(6) provides for no such deduction.
    type: flag
    default: false

steps:
  lgd:
    title: Loss-given-default
    source: Art. 192(6)
    symbol: LGD
    formula: Max(if(net_receivable_collateral, gross - collateral, gross), 0)
  overdue_intermediary:
    title: Overdue from an intermediary
    description: It has been due for more than three months.
    source: Art. 202
    formula: category == 'intermediary' and IfBlank(overdue, AddMonths(due_date, overdue_months) < reporting_date)

outputs: [lgd, overdue_intermediary]

checks:
  - code: no-age
    when: category == 'intermediary'
    require: not IsBlank(overdue) or not IsBlank(due_date)
    severity: refuse
    source: Art. 202
    message: A receivable from an intermediary needs overdue or due_date.
  - code: credit-balance
    require: gross >= 0
    amount: -gross
    severity: warning
    message: A negative gross amount is a credit balance. It has no LGD, and does not reduce that of other rows.
  - code: receivable-collateral-not-deducted
    require: collateral == 0 or net_receivable_collateral
    amount: collateral
    severity: warning
    source: Art. 192(6)
    message: Collateral on a receivable was not deducted. To deduct it, set net_receivable_collateral.

presentation:
  headline: [lgd, overdue_intermediary]
