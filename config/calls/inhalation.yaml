# A heater was on all night. Nobody names the gas, but the headache points to it.
- nurse: اورژانس بفرمایید
- caller: بخاری روشن بوده و مادرم سردرد داره
  expect: {card: inhalation, priority: dispatch, asks: leave_the_fumes, notify: [fire]}
- nurse: همه برید بیرون
- caller: اومدیم بیرون
  expect: {card: inhalation, priority: dispatch, cpr: false}
