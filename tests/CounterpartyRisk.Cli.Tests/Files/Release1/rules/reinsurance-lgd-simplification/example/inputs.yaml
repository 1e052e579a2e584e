# Illustrative figures.
recoverables: 10000000
risk_mitigation: 2000000
collateral: 5000000
