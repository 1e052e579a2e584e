# yaml-language-server: $schema=../../schemas/golden.schema.json
format: 2
rulebook: collateral-crm
as_of: 2026-12-31

cases:
  - name: The sample leaves 9,000,000
    origin: "In the context of Art. 189 and 200: (15,000,000 - 5,000,000 x 75%) x 80%"
    inputs:
      gross_exposure: 15000000
      collateral_value: 5000000
      collateral_eligible: true
      legally_enforceable: true
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 20%
    expect:
      net_exposure: 9000000
      eligible_collateral: 5000000
      total_haircut: 0.25
      adjusted_collateral: 3750000
      residual_exposure: 11250000
      protected_amount: 2250000
      excluded_collateral: 0
      total_mitigation: 6000000
    findings: []

  - name: Ineligible collateral is excluded
    origin: "In the context of Art. 189 and 200: 1,000 x 80%"
    inputs:
      gross_exposure: 1000
      collateral_value: 400
      collateral_eligible: 0
      legally_enforceable: 1
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 20%
    expect: { net_exposure: 800, eligible_collateral: 0, excluded_collateral: 400 }
    findings: []

  - name: Collateral that cannot be enforced is excluded
    origin: "In the context of Art. 189 and 200: 1,000 x 80%"
    inputs:
      gross_exposure: 1000
      collateral_value: 400
      collateral_eligible: 1
      legally_enforceable: 0
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 20%
    expect: { net_exposure: 800, eligible_collateral: 0, excluded_collateral: 400 }
    findings: []

  - name: The haircuts stop at 100%
    origin: "In the context of Art. 189 and 200: 70% + 40% is capped, so the collateral is worth 0"
    inputs:
      gross_exposure: 1000
      collateral_value: 400
      collateral_eligible: true
      legally_enforceable: true
      collateral_haircut: 70%
      mismatch_haircut: 40%
      crm_cover: 0%
    expect: { total_haircut: 100%, adjusted_collateral: 0, net_exposure: 1000 }
    findings: []

  - name: Collateral above the exposure leaves 0
    origin: "In the context of Art. 189 and 200: 1,000 - 2,000 x 75% is below 0"
    inputs:
      gross_exposure: 1000
      collateral_value: 2000
      collateral_eligible: true
      legally_enforceable: true
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 20%
    expect: { residual_exposure: 0, net_exposure: 0, total_mitigation: 1000 }
    findings: []

  - name: Full cover leaves 0
    origin: "In the context of Art. 189 and 200: (1,000 - 300) x 100% is protected"
    inputs:
      gross_exposure: 1000
      collateral_value: 400
      collateral_eligible: true
      legally_enforceable: true
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 100%
    expect: { protected_amount: 700, net_exposure: 0 }
    findings: []

  - name: Cover above 100% is refused
    origin: Cover is a share of the exposure
    inputs:
      gross_exposure: 1000
      collateral_value: 400
      collateral_eligible: true
      legally_enforceable: true
      collateral_haircut: 20%
      mismatch_haircut: 5%
      crm_cover: 101%
    refused: crm_cover

equivalent:
  - entry: net_exposure
    change: without 0 in Max(residual_exposure - protected_amount, 0)
    reason: Cover is at most 100%, so the protected amount is never above the residual exposure.
  - entry: excluded_collateral
    change: without 0 in Max(collateral_value - eligible_collateral, 0)
    reason: The eligible collateral is all of the collateral or none of it.
