# A woman has fainted and come round. Her age is the reason to send an ambulance.
- nurse: اورژانس بفرمایید
- caller: مادرم غش کرد
  expect: {card: consciousness, priority: undecided, asks: responsive}
- nurse: الان جواب میده
- caller: بله به هوش اومد
  expect: {asks: breathing}
- nurse: چطور نفس میکشه
- caller: خوب نفس میکشه
  expect: {priority: undecided}
- nurse: چند سالشه
- caller: شصت سالشه
  expect: {card: consciousness, priority: dispatch, because: Faint over the age of 50, cpr: false}
