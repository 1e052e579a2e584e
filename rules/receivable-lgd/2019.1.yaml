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
  set_off: { like: type1.names.set_off, strict_header: false }

steps:
  lgd:
    title: Loss-given-default
    source: Art. 192(6)
    symbol: LGD
    formula: Max(gross - set_off - if(net_receivable_collateral, collateral, 0), 0)
  overdue_by_date:
    title: Overdue from an intermediary, by the due date
    source: Art. 202
    cases:
      - { when: category != 'intermediary' or IsBlank(due_date), then: Blank() }
      - { when: not IsBlank(overdue) and not Given(reporting_date), then: Blank() }
      - { when: due_date > reporting_date, then: false } # no months can be added to 31 December 9999
      - else: AddMonths(due_date, overdue_months) < reporting_date
  overdue_intermediary:
    title: Overdue from an intermediary
    description: It has been due for more than three months.
    source: Art. 202
    formula: category == 'intermediary' and IfBlank(overdue, overdue_by_date)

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
    amount: gross
    severity: warning
    message: A negative gross amount is a credit balance. It has no LGD, and does not reduce that of other rows.
  - code: receivable-collateral-not-deducted
    require: collateral == 0 or net_receivable_collateral
    amount: collateral
    severity: warning
    source: Art. 192(6)
    message: Collateral on a receivable was not deducted. To deduct it, set net_receivable_collateral.
  - code: overdue-against-due-date
    when: not IsBlank(overdue_by_date)
    require: overdue_intermediary == overdue_by_date
    amount: lgd
    severity: warning
    source: Art. 202
    message: For an intermediary, overdue and due_date disagree, and overdue was used. Fix the one that is wrong.
  - code: premium-not-yet-due
    when: category != 'other' and lgd > 0 and not IsBlank(due_date) and Given(reporting_date)
    require: due_date <= reporting_date
    amount: lgd
    severity: warning
    source: EIOPA Q&A 2403
    message: >
      A premium that is not yet due was charged. Such a premium belongs in the technical provisions, unless it is an
      instalment of one that has fallen due. Leave the row out if it does.

presentation:
  headline: [lgd, overdue_intermediary]
