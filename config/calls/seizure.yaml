# A man is fitting. The caller is told how to keep him safe before anything else is asked.
- nurse: اورژانس بفرمایید
- caller: برادرم داره تشنج میکنه
  expect: {card: seizure, priority: dispatch, asks: protect_in_seizure, cpr: false}
