# Illustrative figures.
receivables: receivables.csv
