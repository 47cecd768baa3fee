# A woman has tripped. Pain in her neck is the reason to send an ambulance.
- caller: مادرم زمین خورده
  expect: {card: fall, priority: undecided}
- nurse: کجاش درد میکنه
- caller: گردنش درد میکنه
  expect: {card: fall, priority: dispatch, because: Neck or back pain after a fall}
