# A man has worked in the sun. Hot, dry skin makes it more than exhaustion.
- nurse: اورژانس بفرمایید
- caller: برادرم زیر آفتاب کار کرده حالش بده
  expect: {card: heat_cold, priority: undecided}
- nurse: پوستش چطوره
- caller: پوستش داغ و خشک شده
  expect: {card: heat_cold, priority: dispatch, because: Moderate or severe heat illness}
