# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: counterparty-default
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Delegated Regulation (EU) 2015/35, Art. 189 to 202, as amended by (EU) 2026/269

# The amending act changes only the template here. Each other change stands in the 2027.1.yaml of the rulebook that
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

parameters:
  defaulted_loans_apart:
    change: Defaulted and forborne loans become type 2
    title: Defaulted and forborne loans have a row of their own
    source: S.26.02.01, R0315
    value: true
  volume_simplification:
    change: The template asks about the volume-based simplification
    title: Volume-based simplification
    description: The module does not offer it.
    source: S.26.02.01.02, R0020
    type: text
    value: Not used

presentation:
  forms:
    S.26.02.01:
      title: Solvency Capital Requirement, counterparty default risk
      source: Implementing Regulation (EU) 2023/894
      cells:
        - { row: R0010, column: C0010, value: simplification_codes, label: Simplifications used }
        - { row: R0100, column: C0080, value: scr_type1, label: "Type 1, gross" }
        - label: Single name
          table: largest_names
          rows: [R0110, R0120, R0130, R0140, R0150, R0160, R0170, R0180, R0190, R0200]
          columns: { C0020: name, C0030: code, C0040: code_type, C0050: lgd, C0060: pd }
        - { row: R0300, column: C0080, value: scr_type2, label: "Type 2, gross" }
        - { row: R0310, column: C0050, value: lgd_overdue_intermediaries }
        - { row: R0315, column: C0050, value: lgd_defaulted_loans }
        - { row: R0320, column: C0050, value: reported_other_lgd, label: LGD of all other type 2 exposures }
        - { row: R0330, column: C0080, value: reported_diversification, label: "Diversification, gross" }
        - { row: R0400, column: C0070, value: scr_net, label: "Total, net" }
        - { row: R0400, column: C0080, value: scr, label: "Total, gross" }
        - { row: R0500, column: C0090, value: type2_mortgage_losses }
        - { row: R0510, column: C0090, value: all_mortgage_losses }
    S.26.02.01.01:
      title: Counterparty default risk, basic information
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.10.0
      columns:
        C0020: Name of single name exposure
        C0030: Code and type of code
        C0050: Loss given default
        C0060: Probability of default
        C0070: Net solvency capital requirement
        C0080: Gross solvency capital requirement
      cells:
        - { row: R0100, column: C0080, value: scr_type1, label: Type 1 exposures }
        - label: Single name exposure
          table: largest_names
          rows: [R0110, R0120, R0130, R0140, R0150, R0160, R0170, R0180, R0190, R0200]
          columns: { C0020: name, C0030: filed_code, C0050: lgd, C0060: pd }
        - { row: R0300, column: C0080, value: scr_type2, label: Type 2 exposures }
        - row: R0310
          column: C0050
          value: lgd_overdue_intermediaries
          label: Receivables from intermediaries due for more than 3 months
        - { row: R0315, column: C0050, value: lgd_defaulted_loans, label: Defaulted and forborne loans }
        - { row: R0320, column: C0050, value: reported_other_lgd, label: All other type 2 exposures }
        - { row: R0330, column: C0080, value: reported_diversification, label: Diversification within the module }
        - { row: R0400, column: C0070, value: scr_net, label: Total counterparty default risk }
        - { row: R0400, column: C0080, value: scr, label: Total counterparty default risk }
    S.26.02.01.02:
      title: Counterparty default risk, simplifications used
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.10.0
      columns: { C0010: Simplifications used }
      cells:
        - { row: R0010, column: C0010, value: simplification_codes, label: Simplifications }
        - { row: R0020, column: C0010, value: volume_simplification, label: Volume-based simplification }
    S.26.02.01.03:
      title: Counterparty default risk, further details on mortgages
      source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.10.0
      columns: { C0090: Losses }
      cells:
        - { row: R0500, column: C0090, value: type2_mortgage_losses, label: Losses on type 2 mortgage loans }
        - { row: R0510, column: C0090, value: all_mortgage_losses, label: Losses on all mortgage loans }
    S.25.01.01:
      title: Solvency Capital Requirement, standard formula
      source: Implementing Regulation (EU) 2023/894
      columns: { C0030: Net solvency capital requirement, C0040: Gross solvency capital requirement }
      rows: { R0020: Counterparty default risk }
      cells:
        - { row: R0020, column: C0030, value: scr_net, label: "Counterparty default risk, net" }
        - { row: R0020, column: C0040, value: scr, label: "Counterparty default risk, gross" }
