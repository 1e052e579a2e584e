# Illustrative figures.
pool_type: B
joint_liability: true
own_share: 10%
member_share: 20%
ceded_to_counterparty: 8000000
risk_mitigation: 440000
encumbered: false
