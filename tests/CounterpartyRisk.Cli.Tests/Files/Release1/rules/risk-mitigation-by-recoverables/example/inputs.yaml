# Illustrative figures.
total_mitigation: 30000000
recoverables: 20000000
all_recoverables: 80000000
