# Back pain with a leg that has gone numb.
- nurse: اورژانس بفرمایید
- caller: کمرم خیلی درد میکنه
  expect: {card: back_pain, priority: undecided}
- nurse: چه ناراحتی دیگری دارید
- caller: پای چپم بی حس شده
  expect: {card: back_pain, priority: dispatch, because: Back pain with new numbness or weakness}
