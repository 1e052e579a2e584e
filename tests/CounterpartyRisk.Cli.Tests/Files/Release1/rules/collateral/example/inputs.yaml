# Illustrative figures.
collateral: 8000000
collateral_adjustment: 640000
collateral_terms: pledge_no_third_party
