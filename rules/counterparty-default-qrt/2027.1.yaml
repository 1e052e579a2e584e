# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: counterparty-default-qrt
version: "2027.1"
effective_from: 2027-01-30
extends: "2019.1"
source: Implementing Regulation (EU) 2023/894; EIOPA taxonomy 2.10.0; our reading

# The cells that are read stay the same. This version is there so that counterparty-default-qrt@2027.1 runs an earlier
# filing under the rules of 2027.
