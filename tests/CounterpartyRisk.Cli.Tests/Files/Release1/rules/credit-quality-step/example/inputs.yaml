# Illustrative figures.
rating_sp: AA-
rating_moodys: A1
rating_am_best: A+
