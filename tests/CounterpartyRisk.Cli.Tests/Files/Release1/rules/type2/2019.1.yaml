# yaml-language-server: $schema=../../schemas/rulebook.schema.json
format: 1
id: type2
version: "2019.1"
effective_from: 2019-07-08
title: Type 2 charge
topic: Charges
source: Delegated Regulation (EU) 2015/35, Art. 202
description: >
  The loss if type 2 exposures fell in value at once. It takes their LGD as given, and assumes that no liability moves
  with them.

  The figure is calibrated to 99.5% over one year (Directive 2009/138/EC, Art. 101), and is gross and stand-alone.

parameters:
  overdue_factor: { value: 90%, title: Fall in overdue receivables from intermediaries, source: Art. 202 }
  other_factor: { value: 15%, title: Fall in other type 2 exposures, source: Art. 202 }

inputs:
  lgd_overdue_intermediaries:
    title: LGD of receivables from intermediaries due for more than three months
    type: money
    min: 0
  lgd_defaulted_loans: { type: money, min: 0, default: 0, title: LGD of defaulted and forborne type 2 loans }
  lgd_other_type2: { type: money, min: 0, title: LGD of all other type 2 exposures }

steps:
  overdue_charge:
    title: Charge on overdue intermediaries
    source: Art. 202
    formula: overdue_factor * lgd_overdue_intermediaries
  defaulted_charge:
    title: Charge on defaulted and forborne loans
    source: Art. 202
    formula: other_factor * lgd_defaulted_loans
  other_charge:
    title: Charge on all other exposures
    source: Art. 202
    formula: other_factor * lgd_other_type2
  scr:
    title: Type 2 charge
    source: Art. 202
    symbol: SCR_2
    formula: overdue_charge + defaulted_charge + other_charge

outputs: [scr, overdue_charge, defaulted_charge, other_charge]
