# Depression alone is left to the nurse, so she asks about suicide directly.
- nurse: اورژانس بفرمایید
- caller: برادرم افسردگی داره
  expect: {card: behaviour, priority: undecided}
- nurse: قصد خودکشی داره
- caller: بله میخواد خودکشی کنه
  expect: {card: behaviour, priority: dispatch, notify: [police]}
