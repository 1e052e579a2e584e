# Illustrative figures.
exposures: [{ currency: EUR }, { currency: EUR }]
receivables: [{ currency: EUR }]
loans: []
