# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: risk-mitigation
version: "2019.1"
effective_from: 2019-07-08
title: Risk-mitigating effect
topic: Risk mitigation
source: Delegated Regulation (EU) 2015/35, Art. 196
description: >
  How much one reinsurance arrangement, securitisation or derivative lowers the capital requirement for underwriting or
  market risk. Both inputs are that requirement, not the whole SCR.

inputs:
  requirement_without: { type: money, min: 0, title: Requirement as if the instrument did not exist }
  requirement_with: { type: money, min: 0, title: Actual requirement }

steps:
  risk_mitigation:
    title: Risk-mitigating effect
    source: Art. 196
    symbol: RM
    formula: Max(requirement_without - requirement_with, 0)

outputs: [risk_mitigation]
