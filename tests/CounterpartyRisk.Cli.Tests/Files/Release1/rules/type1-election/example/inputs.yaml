# Illustrative figures.
standard_charge: 6600000
total_lgd: 120000000
sigma: 2200000
simplified_type1: true
