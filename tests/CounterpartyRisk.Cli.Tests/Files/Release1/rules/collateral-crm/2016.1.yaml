# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: collateral-crm
version: "2016.1"
effective_from: 2016-01-01
title: Exposure after collateral and credit risk mitigation
topic: Calculators
order: 2
source: Delegated Regulation (EU) 2015/35, in the context of Art. 189 and 200
description: >
  Takes a gross exposure down to the part that neither collateral nor other credit protection covers. The result is an
  input to type 1 or type 2, and is not a capital charge.

  The haircuts and the cover are your own estimates: the regulation prescribes neither these steps nor their values.
  For collateral as Art. 197 values it, use the rulebook collateral.

inputs:
  gross_exposure: { type: money, min: 0, title: Gross exposure }
  collateral_value: { type: money, min: 0, title: Value of the collateral }
  collateral_eligible: { type: flag, title: The collateral is eligible }
  legally_enforceable: { type: flag, title: The claim to it is legally enforceable }
  collateral_haircut: { type: rate, min: 0%, max: 100%, title: Haircut for the collateral's own risk }
  mismatch_haircut: { type: rate, min: 0%, max: 100%, title: Haircut for a currency or maturity mismatch }
  crm_cover: { type: rate, min: 0%, max: 100%, title: Share of the remainder that other protection covers }

steps:
  eligible_collateral:
    title: Eligible collateral
    source: Context of Art. 189 and 214
    formula: if(collateral_eligible and legally_enforceable, collateral_value, 0)
  total_haircut:
    title: Total haircut
    source: Context of Art. 189 and 197
    formula: Min(collateral_haircut + mismatch_haircut, 1)
  adjusted_collateral:
    title: Collateral after haircuts
    source: Context of Art. 189 and 197
    formula: eligible_collateral * (1 - total_haircut)
  residual_exposure:
    title: Exposure after collateral
    source: Context of Art. 189 and 200
    formula: Max(gross_exposure - adjusted_collateral, 0)
  protected_amount:
    title: Amount under other protection
    source: Context of Art. 189 and 200
    formula: residual_exposure * crm_cover
  net_exposure:
    title: Net exposure
    source: Context of Art. 189 and 200
    formula: Max(residual_exposure - protected_amount, 0)
  excluded_collateral:
    title: Collateral that does not count
    source: Context of Art. 189 and 214
    formula: Max(collateral_value - eligible_collateral, 0)
  total_mitigation:
    title: Total mitigation
    source: Context of Art. 189 and 200
    formula: gross_exposure - net_exposure

outputs:
  - net_exposure
  - eligible_collateral
  - total_haircut
  - adjusted_collateral
  - residual_exposure
  - protected_amount
  - excluded_collateral
  - total_mitigation

presentation:
  headline: [net_exposure, total_mitigation]
