# A boy has been pulled from a pool. He seems well, and an ambulance still goes.
- nurse: اورژانس بفرمایید
- caller: پسرم داشت غرق میشد
  expect: {card: drowning, priority: dispatch, asks: in_water}
- nurse: هنوز داخل آب است
- caller: نه بیرون آوردیم
  expect: {card: drowning, priority: dispatch, cpr: false}
