# A scorpion sting. An ambulance goes although the patient feels well.
- nurse: اورژانس بفرمایید
- caller: عقرب پای پدرم رو نیش زده
  expect: {card: sting, priority: dispatch}
- nurse: جواب میده
- caller: بله حالش خوبه
  expect: {card: sting, priority: dispatch, cpr: false}
