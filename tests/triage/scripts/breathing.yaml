short of breath:
  - {caller: پدرم نفسش بالا نمیاد, expect: {card: breathing, priority: urgent, because: Shortness of breath, asks: responsive, cpr: false}}
  - {answer: {responsive: yes, address: آزادی}, expect: {asks: lung_disease, advice: Loosen}}
  - {answer: {lung_disease: no}, expect: {asks: broken_speech}}
the caller is the patient:
  - {caller: نمیتونم نفس بکشم, expect: {card: breathing, priority: urgent, asks: address}}
fast:
  - {caller: نفس نفس میزنه, expect: {priority: urgent, because: Abnormal breathing}}
noisy baby:
  - {caller: نوزادم خس خس میکنه, expect: {card: breathing, priority: urgent, because: Noisy breathing in a baby}}
attack with no inhaler:
  - {caller: آسمم عود کرده اسپریم تموم شده, expect: {priority: urgent, because: An attack with no inhaler or oxygen}}
empty oxygen alone is left to judgement:
  - {caller: کپسول اکسیژنش خالی شده تنگی نفس نداره, expect: {card: breathing, priority: undecided}}
a cold in a lung patient is left to judgement:
  - {caller: آمفیزم داره سرما خورده, expect: {priority: undecided}}
the usual pattern is pointed out:
  - answer: {breathing: difficult, lung_disease: yes, breathing_changed: no, breathing_aid_missing: no}
    expect: {priority: urgent, notice: usual_breathlessness}
loses consciousness:
  - {caller: مادرم تنگی نفس داره}
  - {caller: الان دیگه جواب نمیده, expect: {card: cardiac_arrest, cpr: check}}
blue lips:
  - {caller: لباش کبود شده, expect: {card: breathing, priority: urgent, because: Blue lips or face}}
a bruised lip is not blue:
  - answer: {injured: yes, blue: yes}
    expect: {priority: undecided}
a strong word answers yes:
  - {caller: مادرم سرفه میکنه}
  - {nurse: تنگی نفس داره, caller: بدجور, expect: {priority: urgent}}
the breath goes after a collapse:
  - {caller: مادرم از حال رفت نفسشم رفت, expect: {card: cardiac_arrest, cpr: true}}
