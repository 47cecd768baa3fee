# A leak at a factory: the caller is sent away from it, and the operations centre is told.
- nurse: اورژانس بفرمایید
- caller: توی کارخانه مواد شیمیایی پخش شده
  expect: {card: hazmat, priority: dispatch, asks: leave_the_hot_zone, notify: [fire, operations, police]}
- nurse: کسی آسیب دیده
- caller: بله سه نفر آسیب دیدن
  expect: {card: hazmat, because: Hazardous incident with casualties}
