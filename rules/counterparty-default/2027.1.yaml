# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: counterparty-default
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 189 to 202, as amended by (EU) 2026/269

# The amending act leaves the frame of the module as it is. Each change stands in the 2027.1.yaml of the rulebook that
# holds the article; 'cprisk diff counterparty-default@2019.1 counterparty-default@2027.1' shows them together.
#
#   Art. 189(2)(g), (h)      exposure-type            repos and default fund contributions become type 1
#   Art. 189(3)(ca)          loan-lgd                 defaulted and forborne loans become type 2
#   Art. 191(4)              loan-lgd                 the limit for mortgage loans rises
#   Art. 192(2)              reinsurance-lgd          collateral from an encumbered reinsurer counts for more
#   Art. 192(3e), (3f)       exposure-lgd, repo-lgd   the LGD of a repo is net of collateral
#   Art. 192(4), (4a)        loan-lgd                 floors for mortgage loans and for defaulted loans
#   Art. 192(7), (8)         exposure-lgd             the LGD of default fund contributions
#   Art. 192b                derivative-lgd           direct clearing members fall under Art. 192(3)
#   Art. 199(12)             probability-of-default   the PD of direct clearing and of default fund contributions
#   Art. 202                 type2                    defaulted and forborne loans are charged in full
