# Illustrative figures.
names: names.csv
