# A headache. The blood pressure is the reason to send an ambulance.
- nurse: اورژانس بفرمایید
- caller: مادرم سردرد داره
  expect: {card: headache, priority: undecided}
- nurse: فشارش چنده
- caller: بیست و سه روی دوازده
  expect: {card: headache, priority: dispatch, because: Headache with very high blood pressure}
