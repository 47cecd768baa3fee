# A passer-by has seen someone lying in the street and cannot check on them.
- nurse: اورژانس بفرمایید
- caller: یک نفر کنار خیابان افتاده
- caller: من نمیتونم برم جلو
  expect: {card: unknown, priority: dispatch, cpr: false}
