# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type2-ageing
version: "2016.1"
effective_from: 2016-01-01
title: Type 2 charge by age of debt
topic: Calculators
order: 5
source: After Delegated Regulation (EU) 2015/35, Art. 202
description: >
  Charges a ledger of receivables, net of collateral, at one factor for current debts and a higher one for those due for
  more than three months.

  This differs from the law in two ways. Art. 202 keeps the higher factor for intermediaries alone, and Art. 192(6)
  deducts no collateral from a receivable. The rulebook counterparty-default follows the law.

  The factors are calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101). The figure is gross and
  stand-alone: before diversification in the basic SCR, and before loss absorbency. It supports template S.25.01.01.

parameters:
  current_factor: { value: 15%, title: Factor for debts due for up to three months, symbol: f_cur, source: Art. 202 }
  overdue_factor:
    title: Factor for debts due for more than three months
    source: Art. 202
    symbol: f_over
    value: 90%

inputs:
  receivables:
    title: Receivables
    columns:
      category:
        title: Category
        description: Who owes the amount. An intermediary is a broker or an agent.
        type: text
        choices: [policyholder, intermediary, other]
      overdue:
        title: Due for more than three months
        description: The age of the debt, from its due date to the reporting date. Exactly three months is not overdue.
        type: flag
        aliases: [Age of Debt]
        choice_aliases: { true: ["> 3 Months"], false: ["< 3 Months"] }
      gross:
        title: Gross amount
        description: The amount that is owed, before collateral. A credit balance is negative.
        symbol: G
        type: money
        aliases: [Gross Amount]
      collateral:
        title: Collateral and guarantees
        description: The value of deposits, guarantees and other security for this debt. Blank is 0.
        symbol: C
        type: money
        min: 0
        default: 0
        aliases: [Collateral / Guarantees]
        hints: [
          Sicherheit, sûreté, nantissement, garanzi, garantía, onderpand, zekerheid, zekerheden, säkerhet, sikkerhed,
          sikkerhet, vakuus, vakuudet, zabezpiecz, zajištění, biztosíték ]

tables:
  largest_row: { from: receivables, top: 1, by: charge, title: The row with the largest charge }

steps:
  receivables.lgd:
    title: Loss-given-default
    source: After Art. 192(6)
    symbol: LGD
    formula: Max(gross - collateral, 0)
  receivables.factor:
    title: Factor
    source: After Art. 202
    symbol: f
    formula: if(overdue, overdue_factor, current_factor)
  receivables.charge:
    title: Charge
    source: After Art. 202
    symbol: K
    formula: lgd * factor

  current_lgd:
    title: LGD of current debts
    source: After Art. 202
    symbol: LGD_cur
    formula: Sum(receivables, lgd, not overdue)
  overdue_lgd:
    title: LGD of overdue debts
    source: After Art. 202
    symbol: LGD_over
    formula: Sum(receivables, lgd, overdue)
  current_charge:
    title: Charge on current debts
    source: After Art. 202
    symbol: K_cur
    formula: current_lgd * current_factor
  overdue_charge:
    title: Charge on overdue debts
    source: After Art. 202
    symbol: K_over
    formula: overdue_lgd * overdue_factor
  scr:
    title: Type 2 charge
    source: After Art. 202
    symbol: SCR_2
    formula: current_charge + overdue_charge

  gross_total:
    title: Gross amounts
    source: Art. 189(3)
    formula: Sum(receivables, gross)
  collateral_total:
    title: Collateral and guarantees
    source: After Art. 192(6)
    formula: Sum(receivables, collateral)
  entered_rows:
    title: Rows with an amount
    source: Art. 189(3)
    formula: Count(receivables, gross != 0 or collateral != 0)
  chargeable_rows:
    title: Rows that are charged
    source: After Art. 202
    formula: Count(receivables, lgd > 0)
  fully_collateralised_rows:
    title: Rows that collateral covers in full
    source: After Art. 192(6)
    formula: Count(receivables, lgd == 0 and gross > 0)
  largest_row_charge:
    title: Largest charge on one row
    source: After Art. 202
    formula: Sum(largest_row, charge)
  largest_row_category:
    title: Category of that row
    source: Art. 189(3)
    formula: Same(largest_row, category)
  largest_row_age:
    title: Age of that row
    source: After Art. 202
    formula: Same(largest_row, if(overdue, 'overdue', 'current'))
  age_only_excess:
    title: Charge that rests on age alone
    description: The extra charge on overdue debts of others than intermediaries, which Art. 202 does not ask for.
    source: Art. 202
    formula: (overdue_factor - current_factor) * Sum(receivables, lgd, overdue and category != 'intermediary')

outputs:
  - scr
  - current_lgd
  - overdue_lgd
  - current_charge
  - overdue_charge
  - gross_total
  - collateral_total
  - entered_rows
  - chargeable_rows
  - fully_collateralised_rows
  - largest_row_charge
  - largest_row_category
  - largest_row_age
  - age_only_excess

checks:
  - code: credit-balance
    each: receivables
    require: gross >= 0
    amount: gross
    severity: warning
    message: A negative gross amount is a credit balance. It has no LGD, and does not reduce that of other rows.
  - code: differs-from-law
    require: age_only_excess == 0 and collateral_total == 0
    severity: note
    source: Art. 192(6) and 202
    message: >
      This result differs from the law, which keeps the higher factor for overdue intermediaries and deducts no
      collateral from a receivable. The rulebook counterparty-default follows the law.

presentation:
  headline: [scr, current_charge, overdue_charge]
  tables:
    receivables: { highlight: overdue }
  charts:
    - kind: list
      title: The two factors
      items: [{ value: current_factor }, { value: overdue_factor }]
    - kind: shares
      title: Charge by age
      items:
        - { value: current_charge, label: Current }
        - { value: overdue_charge, label: Overdue }
    - kind: list
      title: The row with the largest charge
      items:
        - { value: largest_row_charge, label: Charge }
        - { value: largest_row_category, label: Category }
        - { value: largest_row_age, label: Age }
  notes:
    Why the rule is as it is: >
      Type 2 debtors are many and small, and few have a rating. So the law does not model each one. It assumes that
      their debts lose a fixed share of their value at once. A debt that has stayed unpaid for months is much less
      likely to be paid, and takes the higher factor.
    Notes:
      - >
        The factor steps from 15% to 90% at three months, so one more day makes the charge on a debt six times as
        large. Check the due dates of large debts near that age first.
      - The charges on current and on overdue debts are added. There is no diversification between them.
      - Collateral is deducted row by row. A surplus on one row does not reduce another.
      - >
        If your risks differ significantly from what the standard formula assumes, the supervisor may ask for an
        internal model or set a capital add-on (Directive 2009/138/EC, Art. 37).
  sources:
    - title: Art. 202, Type 2 exposures
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 189, Scope of the counterparty default risk module
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 192, Loss-given-default
      in: Delegated Regulation (EU) 2015/35
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32015R0035
    - title: Art. 101, Calculation of the Solvency Capital Requirement
      in: Directive 2009/138/EC
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32009L0138
    - title: Art. 37, Capital add-on
      in: Directive 2009/138/EC
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32009L0138
    - title: S.25.01.01, Solvency Capital Requirement for undertakings on the standard formula
      in: Implementing Regulation (EU) 2023/894
      link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:32023R0894
  related:
    counterparty-default: The whole module, which follows the law
    aggregation: Type 1 and type 2 together
