# No clinician has reviewed this card.
id: abdominal_pain
title: {fa: درد شکم, en: Abdominal pain}
rank: 130
raised_by:
  - abdominal_pain: yes
  - hernia: yes
  - rigid_belly: yes
  - bowel_blocked: yes
  - {gut_bleeding: yes, not: {dizzy: yes}}

facts:
  upper_belly:
    label: {fa: درد بالای ناف, en: Pain above the navel}
    ask: {fa: درد بالای ناف است؟, en: "Is the pain above the navel?"}
  keeps_vomiting:
    label: {fa: استفراغ مداوم, en: Keeps vomiting}
    ask: {fa: پشتِ سرِ هم بالا می‌آورد؟, en: "Do they keep on vomiting?"}
  blood_streaks:
    guesses: {}
    label: {fa: فقط رگه‌های خون در استفراغ, en: Only streaks of blood in the vomit}
  bowel_blocked:
    label: {fa: نشانهٔ انسداد روده, en: Signs of a blocked bowel}
    ask: {fa: شکمش باد کرده و دفعِ گاز و مدفوعش قطع شده؟, en: "Is the belly swollen, with no wind or stool passing?"}
  abdominal_emergency:
    label: {fa: شک به اورژانس شکمی, en: Abdominal emergency suspected}
  rigid_belly:
    label: {fa: شکم سفت و حساس, en: Hard and tender belly}
    ask: {fa: خودش حس می‌کند شکمش مثلِ تخته سفت شده؟, en: "Does their belly feel as hard as a board to them?"}
  usual_period:
    guesses: {}
    label: {fa: خونریزی معمول عادت ماهانه, en: A period with the usual flow}
  period_late:
    label: {fa: عقب افتادن قاعدگی, en: Late period}
    ask: {fa: عادتِ ماهانه‌اش عقب افتاده؟, en: "Is her period late?"}
    lasting: true
  could_conceive:
    label: {fa: در سن باروری, en: Of childbearing age}
    internal: true
    derive:
      - when: {not: [{sex: male}, {age: {under: 12}}, {age: {over: 50}}, {age: unknown, age_group: [child, infant, newborn]}]}
        value: yes
  hernia:
    label: {fa: فتق, en: Hernia}
    ask: {fa: روی شکم یا کشالهٔ ران برآمدگی دارد؟, en: "Is there a bulge on the belly or in the groin?"}
  hernia_trapped:
    label: {fa: فتق گیرکرده, en: Trapped hernia}
    ask: {fa: برآمدگی قرمز، سیاه یا خیلی دردناک شده، یا بیرون گیر کرده؟, en: "Is the bulge red, dark or very painful, or stuck outside?"}
  curled_up:
    label: {fa: جمع شده و تکان نمی‌خورد, en: Curled up and will not move}
    ask: {fa: خودش را جمع کرده یا از ترسِ درد در یک حالت مانده؟, en: "Are they curled up or fixed in one position, unwilling to move?"}
  pain_to_back:
    label: {fa: انتشار درد به پشت, en: Pain going through to the back}
    ask: {fa: درد به پشتش می‌زند؟, en: "Does the pain go through to the back?"}
  unbearable_pain:
    label: {fa: درد غیرقابل تحمل, en: Unbearable pain}
    ask: {fa: درد از تحملش بیرون است؟, en: "Is the pain more than they can bear?"}
  pain_score:
    type: number
    label: {fa: شدت درد از ده, en: Pain out of ten}
    ask: {fa: از صفر تا ده، به دردش چند می‌دهد؟, en: "From zero to ten, how bad is the pain?"}
    minimum: 0
    maximum: 10

first:
  - {fact: breathless_anyway, when: {breath_catches: yes, priority: [undecided, dispatch]}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: upper_belly, when: {abdominal_pain: [yes, unknown], priority: undecided}}
  - {fact: age, when: {priority: undecided}}
  - {fact: heart_history, when: {upper_belly: yes, priority: undecided}}
  - {fact: hypertension, when: {upper_belly: yes, priority: undecided}}
  - {fact: other_cardiac_risk, when: {upper_belly: yes, priority: undecided}}
  - {fact: stroke_history, when: {upper_belly: yes, priority: undecided}}
  - {fact: family_heart_history, when: {upper_belly: yes, priority: undecided}}
  - {fact: other_symptoms, when: {card: abdominal_pain}}
  - {fact: looks_shocked, when: {card: abdominal_pain}}
  - {fact: fainted, when: {priority: undecided}}
  - {fact: injured, when: {priority: undecided}}
  - {fact: vomiting, when: {priority: undecided}}
  - {fact: keeps_vomiting, when: {vomiting: yes, age: {over: 55}, priority: undecided}}
  - {fact: gut_bleeding, when: {priority: undecided}}
  - {fact: sex, when: {could_conceive: yes, priority: undecided}}
  - fact: pregnant
    when: {could_conceive: yes, card: abdominal_pain}
    ask: {fa: ممکن است باردار باشد؟, en: "Could she be pregnant?"}
  - {fact: period_late, when: {could_conceive: yes, pregnant: [no, unknown], priority: undecided}}
  - {fact: vaginal_bleeding, when: {could_conceive: yes, priority: undecided}}
  - {fact: diabetes, when: {priority: undecided}}
  - {fact: medical_history, when: {card: abdominal_pain}}
  - {fact: bowel_blocked, when: {priority: undecided}}
  - {fact: rigid_belly, when: {priority: undecided}}
  - {fact: hernia, when: {priority: undecided}}
  - {fact: hernia_trapped, when: {hernia: yes, priority: undecided}}
  - {fact: curled_up, when: {priority: undecided}}
  - {fact: pain_to_back, when: {priority: undecided}}
  - {fact: pain_score, when: {priority: undecided}}
  - {fact: unbearable_pain, when: {priority: undecided, any: [{severe_pain: yes}, {pain_score: {at_least: 7}}]}}

urgent:
  - when: {breathless_anyway: [yes, unsure]}
    because: {fa: تنگی نفسی که فقط از درد نیست, en: Breathlessness not due to the pain alone}

dispatch:
  - when: [{gut_bleeding: yes}, {blood_streaks: yes, looks_shocked: yes}]
    because: {fa: استفراغ خونی یا مدفوع سیاه یا خونی, en: "Blood in vomit, or black or bloody stool"}
  - when:
      - {period_late: yes, vaginal_bleeding: yes}
      - {pregnant: [yes, unsure], vaginal_bleeding: yes}
      - {period_late: yes, any: [{severe_pain: yes}, {upper_belly: no}]}
    because: {fa: شک به بارداری خارج از رحم یا سقط, en: Possible ectopic pregnancy or miscarriage}
  - when: [{bowel_blocked: yes}, {abdominal_emergency: yes}, {pulsing_belly: yes}]
    because: {fa: نشانهٔ اورژانس شکمی, en: Signs of an abdominal emergency}
  - when: {upper_belly: yes, cardiac_risk: yes}
    because: {fa: درد بالای شکم با عامل خطر قلبی, en: Upper abdominal pain with a cardiac risk factor}
  - when: {rigid_belly: yes}
    because: {fa: شکم سفت و حساس, en: A hard and tender belly}
  - when: {looks_shocked: yes}
    because: {fa: درد شکم با نشانه‌های شوک, en: Abdominal pain with signs of shock}
  - when: {fainted: yes}
    because: {fa: غش با درد شکم, en: Faint with abdominal pain}
  - when: {keeps_vomiting: yes, age: {over: 55}}
    because: {fa: استفراغ مداوم بالای ۵۵ سال, en: Persistent vomiting over the age of 55}
  - when: [{pain_to_back: yes}, {back_pain: yes, severe_pain: yes}, {limb_weakness: yes}, {numbness: yes}, {lost_continence: yes}]
    because: {fa: درد شکم با انتشار به پشت یا نشانهٔ عصبی, en: Abdominal pain going to the back or with nerve signs}
  - when: {curled_up: yes}
    because: {fa: از درد جمع شده و تکان نمی‌خورد, en: Curled up and will not change position}
  - when: [{hernia_trapped: yes}, {hernia: yes, severe_pain: yes}]
    because: {fa: فتق اورژانسی, en: Emergency signs in a hernia}
  - when: {injured: yes}
    because: {fa: درد شکم پس از ضربه, en: Abdominal pain after an injury}
  - when: {diabetes: yes}
    because: {fa: درد شکم در فرد دیابتی, en: Abdominal pain with diabetes}
  - when: [{unbearable_pain: yes}, {pain_score: {at_least: 9}}]
    because: {fa: درد غیرقابل تحمل شکم, en: Unbearable abdominal pain}

judgement:
  - fa: درد شکم بدون نشانهٔ خطر، مانند سنگ کلیه یا درد همیشگی قاعدگی، به قضاوت شماست. شدت درد و تغییر الگوی آن را بسنجید.
    en: Abdominal pain with no danger sign, such as a kidney stone or the usual period pain, is for you to judge. Weigh its severity and any change of pattern.
  - when: {blood_streaks: yes}
    fa: رگه‌های کوچک خون در استفراغ، بدون شوک، به قضاوت شماست.
    en: Small streaks of blood in vomit, without shock, are for you to judge.
  - when: {could_conceive: yes, sex: female}
    fa: بارداری خارج از رحم را در نظر داشته باشید، حتی اگر مطمئن است که باردار نیست.
    en: Keep an ectopic pregnancy in mind, even if she is sure that she is not pregnant.

notices:
  - id: no_examination_by_phone
    when: {card: abdominal_pain}
    fa: از تماس‌گیرنده نخواهید شکم را فشار دهد یا معاینه کند.
    en: Do not ask the caller to press on or examine the belly.

advice:
  - id: nothing_with_belly_pain
    when: {card: abdominal_pain}
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.
  - id: rest_with_belly_pain
    when: {card: abdominal_pain}
    settles: {position: at_ease}
    fa: بگذارید هر طور راحت‌تر است بماند. راه نرود و تقلا نکند.
    en: Let them stay however is easiest. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بمانید. راه نروید و تقلا نکنید.
      en: Stay however is easiest. No walking or effort.
  - id: leave_the_belly
    when: {card: abdominal_pain}
    settles: {belly: leave}
    fa: شکم را فشار ندهید.
    en: Do not press on the belly.

home_advice:
  - fa: اگر درد ادامه داشت، همین امروز پزشک او را ببیند. اگر درد شدید شد، خون بالا آورد، مدفوعش سیاه شد یا از حال رفت، فوراً تماس بگیرید.
    en: If the pain goes on, they should see a doctor today. Ring at once if it becomes severe, or they vomit blood, pass black stool or faint.
