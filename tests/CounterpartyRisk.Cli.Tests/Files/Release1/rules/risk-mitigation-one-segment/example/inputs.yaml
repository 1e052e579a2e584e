# Illustrative figures.
catastrophe_hypothetical: 34000000
catastrophe_actual: 12500000
premium_hypothetical: 90000000
premium_actual: 72000000
recoverables: 9000000
segment_sigma: 8%
