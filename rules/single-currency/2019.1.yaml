# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: single-currency
version: "2019.1"
effective_from: 2019-07-08
title: One currency throughout
topic: Scope
source: Delegated Regulation (EU) 2015/35, Art. 189
description: >
  Refuses lists that state more than one currency, since their amounts are added as they stand. A row that states none
  is taken to be in the reporting currency.

inputs:
  exposures:
    title: Exposures
    columns:
      currency:
        title: Currency
        description: Nothing is converted; two currencies are refused.
        type: text
        optional: true
  receivables: { like: single-currency.exposures, title: Receivables }
  loans: { like: single-currency.exposures, title: Loans }

tables:
  first_receivable: { from: receivables, where: not IsBlank(currency), top: 1, title: First receivable with a currency }
  first_loan: { from: loans, where: not IsBlank(currency), top: 1, title: First loan with a currency }

steps:
  of_exposures:
    title: Currency of the exposures
    description: Convert all amounts to the reporting currency.
    source: Art. 189
    formula: Same(exposures, currency, not IsBlank(currency))
  of_receivables:
    title: Currency of the receivables
    description: Convert all amounts to the reporting currency.
    source: Art. 189
    formula: Same(receivables, currency, not IsBlank(currency))
  of_loans:
    title: Currency of the loans
    description: Convert all amounts to the reporting currency.
    source: Art. 189
    formula: Same(loans, currency, not IsBlank(currency))
  reporting_currency:
    title: Currency of the amounts
    source: Art. 189
    formula: IfBlank(of_exposures, IfBlank(of_receivables, of_loans))

outputs: [reporting_currency]

checks:
  - code: receivables-in-other-currency
    each: first_receivable
    require: currency == reporting_currency
    severity: refuse
    message: The receivables are in another currency than the exposures. Convert all amounts to the reporting currency.
  - code: loans-in-other-currency
    each: first_loan
    require: currency == reporting_currency
    severity: refuse
    message: >
      The loans are in another currency than the exposures or receivables. Convert all amounts to the reporting
      currency.

presentation:
  tables: { exposures: {}, receivables: {}, loans: {} }
