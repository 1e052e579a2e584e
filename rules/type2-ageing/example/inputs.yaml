# Illustrative figures.
about: { currency: EUR }
receivables: receivables.csv
