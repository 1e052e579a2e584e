# Illustrative figures.
about: { currency: EUR }
collateral_value: 14000000
recognition_case: 1
