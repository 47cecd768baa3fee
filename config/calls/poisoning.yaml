# A woman has taken pills. Their number is the reason to send an ambulance.
- nurse: اورژانس بفرمایید
- caller: خواهرم قرص خورده
  expect: {card: poisoning, priority: undecided}
- nurse: چند تا خورده
- caller: بیست تا قرص خورده
  expect: {card: poisoning, priority: dispatch, cpr: false}
