# A reaction to a medicine. The swollen face is the reason to send.
- nurse: اورژانس بفرمایید
- caller: دخترم به دارو حساسیت داده
  expect: {card: allergy, priority: undecided}
- nurse: صورتش ورم کرده
- caller: بله صورتش ورم کرده
  expect: {card: allergy, priority: dispatch, because: "Throat symptoms, or a swollen face or neck"}
