# Illustrative figures.
submodules:
  - { name: Premium and reserve, requirement_without: 61000000, requirement_with: 52000000 }
  - { name: Catastrophe, requirement_without: 34000000, requirement_with: 12500000 }
