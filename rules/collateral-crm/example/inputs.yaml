# Illustrative figures.
about: { currency: EUR }
gross_exposure: 15000000
collateral_value: 5000000
collateral_eligible: true
legally_enforceable: true
collateral_haircut: 20%
mismatch_haircut: 5%
crm_cover: 20%
