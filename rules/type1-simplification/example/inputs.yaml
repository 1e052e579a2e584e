# Illustrative figures.
about: { currency: EUR }
total_lgd: 200
sigma: 22
