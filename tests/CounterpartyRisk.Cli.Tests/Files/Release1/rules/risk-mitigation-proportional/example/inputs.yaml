# Illustrative figures.
recoverables: 15000000
all_recoverables: 40000000
best_estimate: 160000000
requirement: 36000000
