# A child has a fever and no danger sign, so the decision stays with the nurse.
- nurse: اورژانس بفرمایید
- caller: پسرم از دیشب تب داره
  expect: {card: fever, priority: undecided}
- nurse: چند سالشه
- caller: چهار سالشه
  expect: {card: fever, priority: undecided, cpr: false}
