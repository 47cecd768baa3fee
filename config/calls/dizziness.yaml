# Dizziness that has never happened before.
- nurse: اورژانس بفرمایید
- caller: پدرم سرگیجه داره
  expect: {card: dizziness, priority: undecided}
- nurse: قبلا هم سرگیجه داشته
- caller: نه اولین باره
  expect: {card: dizziness, priority: dispatch, because: New and acute dizziness}
