# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: reinsurance-lgd-simplification
version: "2019.1"
effective_from: 2019-07-08
title: LGD of reinsurance, simplified
topic: Simplifications
source: Delegated Regulation (EU) 2015/35, Art. 112a
description: >
  An LGD for reinsurance or an insurance securitisation that does not ask how much of the reinsurer's assets is pledged.
  The article gives no value for F; we take that of Art. 197(7).

  It may be used only after the assessment of Art. 88. A poor fit to the risk may lead to a capital add-on.

parameters:
  loss_rate: { value: 90%, title: Share that is lost, source: Art. 112a }
  mitigation_share: { value: 50%, title: Share of the risk-mitigating effect, source: Art. 112a }

inputs:
  recoverables: { type: money, title: Recoverables with the related debtors }
  risk_mitigation: { type: money, min: 0, title: Risk-mitigating effect, source: Art. 196, symbol: RM }
  collateral: { type: money, min: 0, default: 0, title: Risk-adjusted collateral, source: Art. 197 }
  full_collateral_factor: { like: collateral-factors.full_collateral_factor }

steps:
  factor:
    title: Collateral factor
    source: Art. 197(7)
    symbol: F
    use: collateral-factors
    pass: [full_collateral_factor]
  lgd:
    title: Loss-given-default
    source: Art. 112a
    symbol: LGD
    formula: Max(loss_rate * (recoverables + mitigation_share * risk_mitigation) - factor * collateral, 0)

outputs: [lgd]
