# Illustrative figures.
collateral_value: 14000000
recognition_case: 1
