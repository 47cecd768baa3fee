# A drooping face half an hour old: an ambulance, and code SAMA.
- nurse: اورژانس بفرمایید
- caller: صورت مادرم کج شده
  expect: {card: stroke, priority: dispatch, because: Drooping face}
- nurse: آخرین بار کی سالم بود
- caller: نیم ساعت پیش
  expect: {card: stroke, notice: sama, cpr: false}
