# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: single-currency
as_of: 2026-12-31

cases:
  - name: One currency throughout is accepted, and blanks are passed over
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures:
        - { currency: null }
        - { currency: EUR }
      receivables:
        - { currency: null }
        - { currency: EUR }
      loans:
        - { currency: null }
        - { currency: EUR }
    expect: { reporting_currency: EUR }
    findings: []

  - name: No currency need be given
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs: { exposures: [{ currency: null }], receivables: [{ currency: null }], loans: [{ currency: null }] }
    expect: { reporting_currency: null }
    findings: []

  - name: The receivables alone may give it
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs: { exposures: [], receivables: [{ currency: SEK }], loans: [] }
    expect: { reporting_currency: SEK }
    findings: []

  - name: The loans alone may give it
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs: { exposures: [], receivables: [], loans: [{ currency: HUF }] }
    expect: { reporting_currency: HUF }
    findings: []

  - name: Two currencies among the exposures are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures:
        - { currency: EUR }
        - { currency: USD }
      receivables: []
      loans: []
    refused: USD

  - name: Two currencies among the receivables are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures: []
      receivables:
        - { currency: EUR }
        - { currency: USD }
      loans: []
    refused: USD

  - name: Two currencies among the loans are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures: []
      receivables: []
      loans:
        - { currency: EUR }
        - { currency: USD }
    refused: USD

  - name: Receivables in another currency are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures: [{ currency: EUR }]
      receivables:
        - { currency: null }
        - { currency: USD }
      loans: []
    refused: The receivables are in another currency

  - name: Loans in another currency than the exposures are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs:
      exposures: [{ currency: EUR }]
      receivables: []
      loans:
        - { currency: null }
        - { currency: USD }
    refused: The loans are in another currency

  - name: Loans in another currency than the receivables are refused
    origin: Art. 189 adds amounts, so they must be in one currency
    inputs: { exposures: [], receivables: [{ currency: EUR }], loans: [{ currency: USD }] }
    refused: The loans are in another currency
