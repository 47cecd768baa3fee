# A woman with diabetes has a sugar under 60.
- nurse: اورژانس بفرمایید
- caller: مادرم دیابت داره
  expect: {card: diabetes, priority: undecided}
- nurse: قندش چنده
- caller: چهل و پنج
  expect: {card: diabetes, priority: dispatch, because: Blood sugar under 60, cpr: false}
