# A man has had a shock. The caller's own safety comes first.
- nurse: اورژانس بفرمایید
- caller: برادرم رو برق گرفته
  expect: {card: electrocution, priority: dispatch, asks: do_not_touch}
- nurse: هنوز به برق وصل است
- caller: نه برق رو قطع کردم
  expect: {card: electrocution, priority: dispatch, asks: responsive}
