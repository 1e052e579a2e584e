# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: repo-lgd
version: "2027.1"
effective_from: 2027-01-30
title: LGD of a repo
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 192(3e) and (3f), inserted by (EU) 2026/269
description: >
  The loss-given-default of a repurchase agreement, or of securities lending or borrowing. Enter a netting set as its
  totals.

inputs:
  exposure: { type: money, title: Solvency II value of what is lent }
  collateral: { type: money, min: 0, default: 0, title: Risk-adjusted value of what is received, source: Art. 197 }

steps:
  lgd:
    title: Loss-given-default
    source: Art. 192(3e)
    symbol: LGD
    formula: Max(exposure - collateral, 0)

outputs: [lgd]
