# Illustrative figures.
exposure: 15000000
collateral: 14400000
