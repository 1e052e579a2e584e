# Illustrative figures.
about: { currency: EUR }
scr_type1: 6000000
scr_type2: 2400000
