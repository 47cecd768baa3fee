# A vague complaint turns out to be a cold, so the decision stays with the nurse.
- nurse: اورژانس بفرمایید
- caller: حال پدرم خوب نیست
  expect: {card: sick_person, priority: undecided}
- nurse: چه مشکلی داره
- caller: سرما خورده و سرفه میکنه
  expect: {card: sick_person, priority: undecided, cpr: false}
