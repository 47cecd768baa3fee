an adult who cannot breathe gets thrusts and no CPR:
  - caller: لقمه تو گلوی بابام گیر کرده نفس نمیکشه
    expect: {card: choking, priority: urgent, because: Partly or wholly blocked airway, cpr: false, asks: responsive}
  - {nurse: هنوز به هوش است و حرکت می‌کند؟, caller: آره, expect: {cpr: false, asks: back_blows_first}}
  - {skip: back_blows_first, expect: {asks: stand_behind}}
  - {skip: stand_behind, expect: {asks: belly_thrusts}}
  - {skip: belly_thrusts, expect: {asks: repeat_thrusts}}
  - {skip: repeat_thrusts, expect: {asks: address}}
  - {answer: {address: تهران}, expect: {asks: object_out}}
  - {caller: در نیومده دیگه نفس نمیکشه, expect: {cpr: false}}
  - {caller: بیهوش شد, expect: {card: cardiac_arrest, cpr: start, breaths: true, advice: fingers out}}
collapse by key after the nurse set a response:
  - answer: {choking: yes, responsive: yes, can_cough: no, age: 40, wide_waist: no, address: تهران, object_out: no}
  - {skip: back_blows_first}
  - {skip: stand_behind}
  - {skip: belly_thrusts, expect: {asks: repeat_thrusts}}
  - {skip: repeat_thrusts, expect: {asks: choking_collapse, cpr: false}}
  - {answer: {choking_collapse: yes}, expect: {cpr: start, because: Unconscious from choking}}
  - {skip: prepare_rescuer, answer: {compressions_only: no}, expect: {asks: look_in_mouth}}
unresponsive from the start:
  - {caller: غذا پرید تو گلوش الان بیهوشه, expect: {card: cardiac_arrest, cpr: start, breaths: true}}
gone limp:
  - {caller: بچه م انگور پرید گلوش, expect: {cpr: false}}
  - {caller: شل شد, expect: {cpr: start, patient: child}}
not breathing and the response is not confirmed:
  - {caller: یه چیزی پریده گلوش نفس نمیکشه, skip: responsive, expect: {cpr: start}}
not breathing and the caller is unsure of the response:
  - {caller: یه چیزی پریده گلوش نفس نمیکشه, answer: {responsive: unsure}, expect: {cpr: start}}
not breathing once the object is out:
  - {caller: گوشت پرید گلوش درش آوردیم ولی نفس نمیکشه, expect: {cpr: start}}
clutching the throat:
  - {caller: کباب پریده تو گلوش گلوشو گرفته نمیتونه حرف بزنه نفس نمیکشه, expect: {card: choking, cpr: false, asks: age_group}}
coughing and then silent:
  - {caller: شوهرم غذا پریده گلوش داره سرفه میکنه, expect: {card: choking, priority: urgent, asks: keep_coughing}}
  - {caller: دیگه صداش در نمیاد, expect: {asks: back_blows_first, no_help: [keep_coughing], cpr: false}}
a child:
  - {answer: {choking: yes, responsive: yes, can_cough: no, age: 7}, expect: {asks: back_blows_first}}
  - {skip: back_blows_first, expect: {asks: kneel_behind}}
  - {skip: kneel_behind, expect: {asks: child_thrusts}}
  - {skip: child_thrusts, expect: {asks: repeat_thrusts}}
an infant:
  - {answer: {choking: yes, responsive: yes, can_cough: no, age: 0.5}, expect: {asks: baby_face_down}}
  - {skip: baby_face_down, expect: {asks: baby_back_blows}}
  - {skip: baby_back_blows, expect: {asks: baby_chest_presses}}
  - {skip: baby_chest_presses, expect: {asks: repeat_thrusts}}
late in pregnancy:
  - {answer: {choking: yes, responsive: yes, can_cough: no, age: 30, pregnancy_weeks: 21}, expect: {help: [back_blows_first, chest_thrusts], no_help: [belly_thrusts, thrusts_by_build]}}
perhaps not all out:
  - {caller: پسته پرید گلوش سرفه کرد اومد بیرون, expect: {card: choking, priority: undecided}}
  - {nurse: همش اومد بیرون, caller: نمیدونم, expect: {priority: dispatch, because: Not sure that the object came out whole}}
coughed out whole:
  - {caller: آبنبات پرید تو گلوش ولی کامل اومد بیرون الان خوبه, expect: {card: choking, priority: undecided}}
out after back blows:
  - {caller: لقمه پرید گلوش زدم پشتش اومد بیرون, expect: {priority: dispatch, because: A blockage that took thrusts or blows}}
hives after a nut:
  - {caller: بادوم پرید گلوش کامل در اومد ولی کهیر زده, expect: {priority: dispatch, because: Signs of allergy after a nut came out}}
a fishbone:
  - {caller: تیغ ماهی تو گلوم گیر کرده, expect: {card: choking, priority: undecided}}
  - {answer: {drooling: yes}, expect: {priority: dispatch, because: "An object in the gullet, with a danger sign"}}
a button battery:
  - {caller: بچه م باتری ساعت قورت داده, expect: {priority: dispatch, because: A dangerous object swallowed}}

thrashing-then-still-and-blue:
  - caller: بادوم دادم به دخترم گیر کرد دست و پا میزد حالا بی حرکت شده کبوده نفسش رفته
    expect: {priority: urgent, facts: {choking: yes, responsive: no, breathing: absent}}
