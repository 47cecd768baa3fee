a crash, step by step:
  - {caller: دو تا ماشین تصادف کردن, skip: mind_the_traffic, expect: {card: trauma, priority: undecided, asks: crash_casualty, notify: [police]}}
  - {nurse: کسی زخمی شده, caller: آره, expect: {priority: dispatch, because: Traffic accident with a casualty, asks: patient_count}}
  - {nurse: چند نفرن, caller: سه نفر, expect: {asks: address, notice: several_casualties, facts: {patient_count: 3}}}
  - {answer: {address: آزادی, crash_vehicles: دو سواری}, expect: {asks: crash_hazard}}
  - {caller: بنزین ریخته, expect: {asks: keep_clear_of_the_scene, notice: injury_rescue, advice: the choice is yours}}
no casualty:
  - {caller: تصادف کردیم کسی چیزیش نشده, expect: {card: trauma, priority: undecided}}
a rollover with nobody hurt:
  - {caller: وانتمون چپ کرد همه سالمیم, expect: {priority: dispatch, because: "Major crash, even if they feel well"}}
a pedestrian:
  - {caller: یه پراید زد به پیرمرد, expect: {card: trauma, priority: dispatch}}
an arrest at a crash:
  - {caller: تصادف شده راننده جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: true, notice: injured_in_arrest}}
stabbed:
  - {caller: دعوا شده داداشم چاقو خورده, expect: {card: trauma, because: "Stabbed, shot or impaled", asks: mind_the_attacker, notify: [police]}}
severed:
  - {caller: انگشتش با اره قطع شد, expect: {because: A part of the body is severed, advice: clean bag}}
trapped:
  - {caller: دیوار ریخت روش زیر آوار مونده, expect: {card: trauma, because: Hurt and trapped, notify: [fire]}}
a broken thigh:
  - {caller: تو فوتبال رونش شکست, expect: {because: Broken thigh or several fractures}}
knocked out:
  - {answer: {head_injury: yes, fainted: yes, responsive: yes}, expect: {priority: urgent, because: Passed out with a blow to the head}}
a sprain is left to judgement:
  - {caller: مچ پام پیچ خورده, expect: {card: trauma, priority: undecided}}
a relative's crash is asked about before anything goes:
  - {caller: بابام تصادف کرده, skip: mind_the_traffic, expect: {card: trauma, priority: undecided, asks: crash_casualty}}
  - {nurse: کسی در این تصادف آسیب دیده؟, caller: بله, expect: {because: Traffic accident with a casualty}}
several hurt, cause not given:
  - {answer: {injured: yes, patient_count: 1}, expect: {card: trauma, priority: undecided}}
  - {answer: {patient_count: 2}, expect: {priority: dispatch, because: Several people injured}}
a manner of speaking is no beating:
  - {caller: حرف زدنش بامزه ست, expect: {card: none, priority: undecided}}
