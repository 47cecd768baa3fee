# Labour has begun two months early.
- nurse: اورژانس بفرمایید
- caller: خانمم درد زایمان داره
  expect: {card: pregnancy, priority: undecided}
- nurse: چند ماهه بارداره
- caller: هفت ماه
  expect: {card: pregnancy, priority: dispatch, because: Labour pains four or more weeks early}
