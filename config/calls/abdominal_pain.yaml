# Abdominal pain with a hard belly.
- nurse: اورژانس بفرمایید
- caller: برادرم شکمش درد میکنه
  expect: {card: abdominal_pain, priority: undecided}
- nurse: چه ناراحتی دیگری داره
- caller: شکمش مثل سنگ شده
  expect: {card: abdominal_pain, priority: dispatch, because: A hard and tender belly}
