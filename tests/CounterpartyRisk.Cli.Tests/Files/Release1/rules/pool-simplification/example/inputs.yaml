# Illustrative figures.
own_share: 10%
member_share: 25%
ceded_to_pool: 4000000
ceded_on_for_you: 600000
ceded_to_all_external: 15000000
all_external_mitigation: 2500000
