# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: probability-of-default
as_of: 2026-12-31

cases:
  - { name: Step 0 has a PD of 0.002%, origin: Art. 199(2), inputs: { cqs: 0 }, expect: { pd: 0.002%,
      rule: Art. 199(2) } }
  - { name: Step 1 has a PD of 0.01%, origin: Art. 199(2), inputs: { cqs: 1 }, expect: { pd: 0.01%,
      rule: Art. 199(2) } }
  - { name: Step 2 has a PD of 0.05%, origin: Art. 199(2), inputs: { cqs: 2 }, expect: { pd: 0.05%,
      rule: Art. 199(2) } }
  - { name: Step 3 has a PD of 0.24%, origin: Art. 199(2), inputs: { cqs: 3 }, expect: { pd: 0.24%,
      rule: Art. 199(2) } }
  - { name: Step 4 has a PD of 1.2%, origin: Art. 199(2), inputs: { cqs: 4 }, expect: { pd: 1.2%, rule: Art. 199(2) } }
  - { name: Step 5 has a PD of 4.2%, origin: Art. 199(2), inputs: { cqs: 5 }, expect: { pd: 4.2%, rule: Art. 199(2) } }
  - { name: Step 6 has a PD of 4.2%, origin: Art. 199(2), inputs: { cqs: 6 }, expect: { pd: 4.2%, rule: Art. 199(2) } }
  - { name: A solvency ratio of 250% has a PD of 0.01%, origin: Art. 199(3), inputs: { solvency_ratio: 250% },
      expect: { pd: 0.01% } }
  - { name: A solvency ratio of 196% has a PD of 0.01%, origin: Art. 199(3), inputs: { solvency_ratio: 196% },
      expect: { pd: 0.01% } }
  - { name: A solvency ratio of 175% has a PD of 0.05%, origin: Art. 199(3), inputs: { solvency_ratio: 175% },
      expect: { pd: 0.05% } }
  - { name: A solvency ratio of 150% has a PD of 0.1%, origin: Art. 199(3), inputs: { solvency_ratio: 150% },
      expect: { pd: 0.1% } }
  - { name: A solvency ratio of 125% has a PD of 0.2%, origin: Art. 199(3), inputs: { solvency_ratio: 125% },
      expect: { pd: 0.2% } }
  - { name: A solvency ratio of 122% has a PD of 0.24%, origin: Art. 199(3), inputs: { solvency_ratio: 122% },
      expect: { pd: 0.24% } }
  - { name: A solvency ratio of 100% has a PD of 0.5%, origin: Art. 199(3), inputs: { solvency_ratio: 100% },
      expect: { pd: 0.5% } }
  - { name: A solvency ratio of 95% has a PD of 1.2%, origin: Art. 199(3), inputs: { solvency_ratio: 95% },
      expect: { pd: 1.2% } }
  - { name: A solvency ratio of 75% has a PD of 4.2%, origin: Art. 199(3), inputs: { solvency_ratio: 75% },
      expect: { pd: 4.2% } }
  - { name: A solvency ratio of 60% has a PD of 4.2%, origin: Art. 199(3), inputs: { solvency_ratio: 60% },
      expect: { pd: 4.2% } }
  - { name: A solvency ratio of 85% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 85% },
      expect: { pd: 2.7% } }
  - { name: A solvency ratio of 97.5% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 97.5% },
      expect: { pd: 0.85% } }
  - { name: A solvency ratio of 111% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 111% },
      expect: { pd: 0.37% } }
  - { name: A solvency ratio of 123.5% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 123.5% },
      expect: { pd: 0.22% } }
  - { name: A solvency ratio of 137.5% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 137.5% },
      expect: { pd: 0.15% } }
  - { name: A solvency ratio of 162.5% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 162.5% },
      expect: { pd: 0.075% } }
  - { name: A solvency ratio of 185.5% lies halfway, origin: Art. 199(3), inputs: { solvency_ratio: 185.5% },
      expect: { pd: 0.03% } }
