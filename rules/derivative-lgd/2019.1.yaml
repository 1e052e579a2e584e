# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: derivative-lgd
version: "2019.1"
effective_from: 2019-07-08
title: LGD of a derivative
topic: Loss-given-default
source: Delegated Regulation (EU) 2015/35, Art. 192(3) to (3d) and 192a
description: >
  The loss-given-default of one derivative, or of a netting set entered as its totals. A negative value enters with its
  sign, and only the whole LGD is floored at 0.

parameters:
  segregated_loss_rate: { value: 18%, title: Share that is lost with full protection, source: Art. 192(3) }
  partial_loss_rate: { value: 16%, title: Share that is lost with partial protection, source: Art. 192(3a) }
  uncleared_loss_rate: { value: 90%, title: Share that is lost otherwise, source: Art. 192(3b) and (3c) }
  mitigation_share: { value: 50%, title: Share of the risk-mitigating effect, source: Art. 192(3) to (3b) }
  collateral_share: { value: 50%, title: Share of the collateral's market value, source: Art. 192(3) to (3b) }

inputs:
  value: { type: money, title: Solvency II value }
  risk_mitigation: { type: money, min: 0, title: Risk-mitigating effect, source: Art. 196, symbol: RM }
  clearing:
    title: Clearing of a derivative
    description: >
      emir is uncleared and meets Art. 11 of EMIR; client_segregated meets Art. 192a(1), and client_partial
      Art. 192a(2); direct_member is your own membership of a qualifying central counterparty.
    type: text
    choices: [none, emir, client_segregated, client_partial, direct_member]
    default: none
  collateral: { type: money, min: 0, default: 0, title: Risk-adjusted collateral, source: Art. 197 }
  collateral_market_value: { type: money, min: 0, default: 0, title: Market value of the eligible collateral }
  full_collateral_factor: { like: collateral-factors.full_collateral_factor }

steps:
  factor:
    title: Collateral factor
    source: Art. 197(7)
    symbol: F
    use: collateral-factors
    pass: [full_collateral_factor]
  protected:
    title: Cleared with full protection
    source: Art. 192a(1); EIOPA Q&A 2104 for a direct member
    formula: clearing == 'client_segregated'
  exposure:
    title: Value and risk mitigation at stake
    source: Art. 192(3) to (3b)
    formula: value + mitigation_share * risk_mitigation
  margin:
    title: Collateral that counts before its factor
    source: Art. 192(3) to (3b)
    formula: collateral_share * collateral_market_value
  lgd:
    title: Loss-given-default
    source: Art. 192(3) to (3c)
    symbol: LGD
    cases:
      - name: segregated
        when: protected
        then: Max(segregated_loss_rate * exposure - factor.f1 * margin, 0)
        source: Art. 192(3)
      - name: partial
        when: clearing == 'client_partial'
        then: Max(partial_loss_rate * exposure - factor.f2 * margin, 0)
        source: Art. 192(3a)
      - name: margined
        when: clearing == 'emir'
        then: Max(uncleared_loss_rate * exposure - factor.f3 * margin, 0)
        source: Art. 192(3b)
      - name: unmargined
        else: Max(uncleared_loss_rate * (value + risk_mitigation) - factor.f3 * collateral, 0)
        source: Art. 192(3c)

outputs: [lgd]

checks:
  - code: market-value-below-adjusted
    when: Case(lgd) != 'unmargined'
    require: collateral <= collateral_market_value
    amount: collateral - collateral_market_value
    severity: warning
    source: Art. 192(3) to (3b)
    message: >
      This paragraph takes collateral at its market value, which is below the risk-adjusted one. Check
      collateral_market_value.
  - code: adjusted-collateral-is-zero
    when: Case(lgd) == 'unmargined' and collateral == 0
    require: collateral_market_value == 0
    amount: collateral_market_value
    severity: warning
    source: Art. 192(3c)
    message: This paragraph takes collateral at its risk-adjusted value, which is 0, so none was deducted.
