breath caught by the pain:
  - {caller: کمرم قفل کرده نفسم بند میاد, expect: {card: back_pain, priority: undecided, asks: breathless_anyway}}
  - {nurse: اگه کمردرد نبود بازم نفستون مشکل داشت, caller: نه, expect: {card: back_pain, priority: undecided}}
breathless anyway:
  - {caller: کمرم درد میکنه}
  - {caller: نفسم بند میاد, expect: {priority: undecided}}
  - {nurse: اگه این درد نبود بازم نفستون مشکل داشت, caller: آره, expect: {priority: urgent, because: Breathlessness not due to the pain alone}}
not sure about the breath:
  - {caller: کمرم درد میکنه نفسم بند میاد}
  - {nurse: اگه این درد نبود بازم نفستون مشکل داشت, caller: نمیدونم, expect: {priority: urgent}}
plain breathlessness is no idiom:
  - {caller: کمرش درد میکنه تنگی نفس داره, expect: {card: breathing, priority: urgent}}
the idiom hides no arrest:
  - {caller: کمرش درد میکرد جواب نمیده نفسش بند اومده, expect: {card: cardiac_arrest, cpr: true}}
faint:
  - {caller: کمرش درد گرفت از حال رفت, expect: {priority: dispatch, because: Back pain with a faint}}
aneurysm at fifty and fifty-one:
  - {caller: پنجاه سالشه یهو کمردرد شدید گرفت, expect: {card: back_pain, priority: undecided}}
  - {answer: {age: 51}, expect: {because: Possible aortic aneurysm}}
sudden, at six and seven out of ten:
  - {answer: {back_pain: yes, age: 70, sudden_onset: yes, pain_score: 6}, expect: {priority: undecided}}
  - {answer: {pain_score: 7}, expect: {priority: dispatch}}
shock:
  - {caller: کمرش درد میکنه پاهاش یخ کرده, expect: {card: back_pain, because: Back pain with signs of shock}}
tingling:
  - {caller: کمرم درد میکنه پاهام گزگز میکنه, expect: {card: back_pain, because: Back pain with new numbness or weakness}}
old tingling:
  - {caller: کمرم درد میکنه چند ساله پام گزگز میکنه, expect: {card: back_pain, priority: undecided}}
too sore to move:
  - {caller: کمرم گرفته از درد نمیتونم پای چپمو تکون بدم, expect: {card: back_pain, priority: undecided}}
injury:
  - {caller: کمرش درد میکنه, answer: {injured: yes}, expect: {because: Back pain after an injury}}
between the shoulder blades:
  - {caller: پشتم درد میکنه, answer: {referred_pain: yes}, expect: {card: heart, priority: dispatch}}
