# Illustrative figures.
total_lgd: 200
sigma: 22
