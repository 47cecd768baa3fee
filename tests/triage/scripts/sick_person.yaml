a vague complaint is made clear:
  - {caller: مادرم حالش بهم خورده, expect: {card: sick_person, priority: undecided, asks: responsive}}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: what_was_seen}}
  - {nurse: دقیقا چی دیدید, caller: تب داره, expect: {card: fever}}
pressure:
  - {caller: فشارش رفته بالا, answer: {responsive: yes, breathing: normal}, expect: {card: sick_person, priority: undecided, asks: what_was_seen}}
outside the list:
  - {caller: دندونم درد میکنه, expect: {card: sick_person, priority: undecided}}
does not follow a request:
  - {caller: بابام حالش بده, answer: {follows_commands: no}, expect: {priority: urgent, because: Does not follow a simple request}}
repeated faints:
  - {choose: sick_person, answer: {repeated_faints: yes}, expect: {priority: dispatch, because: Repeated faints}}
abnormal breathing:
  - {caller: حالش بده تنگی نفس داره, expect: {card: breathing, priority: urgent}}
