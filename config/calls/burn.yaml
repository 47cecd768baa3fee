# A scald that covers a whole leg.
- caller: دخترم با آب جوش سوخته
  expect: {card: burn, priority: undecided, asks: cool_the_burn}
- skip: cool_the_burn
  expect: {asks: burn_site}
- nurse: کجاش سوخته
- caller: تمام پای راستش سوخته
  expect: {card: burn, priority: dispatch, because: Burn over 15 percent}
