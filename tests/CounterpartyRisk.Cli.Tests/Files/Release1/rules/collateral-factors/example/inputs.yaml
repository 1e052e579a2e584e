# Illustrative figures.
full_collateral_factor: false
