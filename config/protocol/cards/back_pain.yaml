# No clinician has reviewed this card.
id: back_pain
title: {fa: کمردرد, en: Back pain}
rank: 150
raised_by: {back_pain: yes}

facts:
  breath_catches:
    guesses: {}
    label: {fa: درد نفسش را بند می‌آورد, en: The pain catches their breath}
  breathless_anyway:
    label: {fa: تنگی نفس جدا از درد, en: Breathless apart from the pain}
    ask: {fa: اگر این درد نبود، باز هم نفسش مشکل داشت؟, en: "Without this pain, would they still have trouble breathing?"}
  lost_continence:
    label: {fa: اختلال تازه در کنترل ادرار یا مدفوع, en: New loss of bladder or bowel control}
    ask: {fa: کنترلِ ادرار یا مدفوعش به هم خورده؟, en: "Have they lost control of their bladder or bowels?"}
  pulsing_belly:
    label: {fa: تودهٔ ضربان‌دار شکم یا آنوریسم آئورت, en: Pulsing lump in the belly or aortic aneurysm}
    ask: {fa: در شکمش چیزی مثلِ نبض می‌زند، یا گفته‌اند رگِ آئورتش گشاد است؟, en: "Is something pulsing in their belly, or are they known to have a widened aorta?"}
    lasting: true

first:
  - {fact: breathless_anyway, when: {breath_catches: yes, priority: [undecided, dispatch]}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - fact: referred_pain
    when: {card: back_pain}
    ask: {fa: درد بالای پشت، میانِ دو کتف است؟, en: "Is the pain high up, between the shoulder blades?"}
  - {fact: other_symptoms, when: {card: back_pain}}
  - {fact: looks_shocked, when: {priority: undecided}}
  - {fact: fainted, when: {priority: undecided}}
  - {fact: dizzy, when: {priority: undecided}}
  - fact: numbness
    when: {priority: undecided}
    ask: {fa: دست یا پایش به‌تازگی بی‌حس شده یا گزگز می‌کند؟, en: "Is there any new numbness or tingling in an arm or leg?"}
  - fact: limb_weakness
    when: {priority: undecided}
    ask:
      fa: بگویید انگشت‌های پایش را تکان بدهد. جدا از درد، زورِ پایش کم شده؟
      en: "Ask them to move their toes. Pain aside, has a leg lost its strength?"
  - {fact: lost_continence, when: {priority: undecided}}
  - {fact: injured, when: {priority: undecided}}
  - {fact: medical_history, when: {card: back_pain}}
  - {fact: age, when: {priority: undecided}}
  - {fact: sudden_onset, when: {age: {over: 50}, priority: undecided}}
  - {fact: abdominal_pain, when: {age: {over: 50}, priority: undecided}}
  - {fact: pulsing_belly, when: {age: {over: 50}, priority: undecided}}
  - {fact: pain_score, when: {priority: undecided}}

urgent:
  - when: {breathless_anyway: [yes, unsure]}
    because: {fa: تنگی نفسی که فقط از درد نیست, en: Breathlessness not due to the pain alone}

dispatch:
  - when: {fainted: yes}
    because: {fa: کمردرد با غش, en: Back pain with a faint}
  - when:
      - pulsing_belly: yes
      - tearing_pain: yes
      - {age: {over: 50}, abdominal_pain: yes}
      - {age: {over: 50}, sudden_onset: yes, any: [{severe_pain: yes}, {unbearable_pain: yes}, {pain_score: {at_least: 7}}]}
    because: {fa: شک به آنوریسم آئورت, en: Possible aortic aneurysm}
  - when: {looks_shocked: yes}
    because: {fa: کمردرد با نشانه‌های شوک, en: Back pain with signs of shock}
  - when: [{any: [{numbness: yes}, {limb_weakness: yes}], not: {old_deficit: yes}}, {lost_continence: yes}]
    because: {fa: کمردرد با اختلال حسی یا حرکتی تازه, en: Back pain with new numbness or weakness}
  - when: {injured: yes}
    because: {fa: کمردرد پس از ضربه, en: Back pain after an injury}

judgement:
  - fa: درد پهلو، درد پس از بلند کردن بار و کمردرد بدون نشانهٔ خطر، با توجه به شدت درد، به قضاوت شماست. حرکت نکردن فقط به‌خاطر درد، اورژانس نیست.
    en: Flank pain, pain after lifting and back pain with no danger sign are for you to judge, by how bad they are. Not moving only because it hurts is no emergency.

advice:
  - id: leave_the_back
    when: {card: back_pain}
    settles: {position: at_ease}
    fa: جابه‌جایش نکنید، مگر آنجا خطری باشد. بگذارید هر طور راحت‌تر است بماند.
    en: Do not move them unless the place is dangerous. Let them stay however is easiest.
    to_self:
      fa: هر طور راحت‌ترید بمانید و جابه‌جا نشوید.
      en: Stay however is easiest, and do not move about.
  - id: nothing_with_back_pain
    when: {card: back_pain}
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.

home_advice:
  - fa: بار بلند نکند و اگر بهتر نشد پیشِ پزشک برود. اگر پایش بی‌حس یا ضعیف شد، کنترلِ ادرارش به هم خورد یا از حال رفت، فوراً تماس بگیرید.
    en: No lifting, and see a doctor if it does not ease. Ring at once if a leg goes numb or weak, bladder control fails or they faint.
