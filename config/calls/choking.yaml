# A man is choking. He is awake, so he gets thrusts and not CPR.
- nurse: اورژانس بفرمایید
- caller: غذا تو گلوی پدرم گیر کرده
  expect: {card: choking, priority: urgent, asks: can_cough}
- nurse: به هوشه
- caller: بله ولی نمیتونه حرف بزنه
  expect: {card: choking, priority: urgent, cpr: false}
