# Illustrative figures.
requirement_without: 96000000
requirement_with: 78800000
