# No clinician has reviewed this card.
id: consciousness
title: {fa: تغییر سطح هوشیاری, en: Altered consciousness}
rank: 60
raised_by: [{responsive: [no, unsure]}, {confused: yes}, {fainted: yes}, {revived: yes}]
preempts: {responsive: [no, unsure]}

facts:
  out_over_a_minute:
    label: {fa: بیهوشی بیش از یک دقیقه, en: Out for over a minute}
    ask: {fa: بیشتر از یک دقیقه بیهوش بود؟, en: "Were they out for more than a minute?"}
  faints_today:
    type: number
    label: {fa: تعداد غش امروز, en: Faints today}
    ask: {fa: امروز چند بار از حال رفته؟, en: "How many times have they passed out today?"}
    minimum: 0
    maximum: 50
    whole: true
  repeated_faints:
    label: {fa: غش مکرر در یک روز, en: Repeated faints in a day}
    derive:
      - {when: {faints_today: {at_least: 2}}, value: yes}
  faints_upright:
    label: {fa: با نشستن یا ایستادن از حال می‌رود, en: Passes out on sitting or standing}
    ask:
      fa: هر بار که می‌نشیند یا می‌ایستد دوباره از حال می‌رود؟
      en: "Do they pass out again whenever they sit or stand up?"
  new_medicine:
    label: {fa: داروی تازه یا تغییر دوز, en: New medicine or changed dose}
    ask: {fa: داروی تازه‌ای شروع کرده یا مقدار دارویش عوض شده؟, en: "Any new medicine, or a change of dose?"}
  complaint_before:
    type: text
    label: {fa: شکایت پیش از بیهوشی, en: Complaint just before}
    ask: {fa: درست قبلش از چه چیزی ناراحت بود؟, en: "What did they complain of just before?"}

help:
  - id: on_the_side
    when: {responsive: [no, unsure], any: [{breathing: known}, {breaths_in_ten: known}], not: [{age_group: [infant, newborn]}, {spine_at_risk: yes}]}
    settles: {position: side}
    fa: او را به پهلوی چپ بخوابانید و چشم از نفس کشیدنش برندارید.
    en: Roll them onto their left side and keep watching their breathing.
  - id: recovery_arm
    after_first: true
    when: {responsive: [no, unsure], any: [{breathing: known}, {breaths_in_ten: known}], not: [{age_group: [infant, newborn]}, {spine_at_risk: yes}]}
    settles: {position: side}
    fa: دستِ زیرین را جلوی بدنش دراز کنید. پشتِ دستِ دیگرش را زیرِ گونه‌اش بگذارید.
    en: Stretch the lower arm out in front of them. Put the back of the other hand under their cheek.
  - id: recovery_knee
    after_first: true
    when: {responsive: [no, unsure], any: [{breathing: known}, {breaths_in_ten: known}], not: [{age_group: [infant, newborn]}, {spine_at_risk: yes}]}
    settles: {position: side}
    fa: زانوی بالایی را خم کنید و جلوی بدنش روی زمین بگذارید تا برنگردد.
    en: Bend the upper knee and rest it on the ground in front, so that they cannot roll.
  - id: recovery_airway
    after_first: true
    when: {responsive: [no, unsure], any: [{breathing: known}, {breaths_in_ten: known}], not: [{age_group: [infant, newborn]}, {spine_at_risk: yes}]}
    settles: {position: side}
    fa: چانه‌اش را کمی بالا بدهید، دهانش رو به پایین. اگر نفسش قطع یا کند شد، فوراً بگویید.
    en: Lift the chin a little, with the mouth toward the ground. Tell me at once if their breathing stops or slows.
  - id: recovery_baby
    when: {responsive: [no, unsure], any: [{breathing: known}, {breaths_in_ten: known}], age_group: [infant, newborn], not: {spine_at_risk: yes}}
    settles: {position: side}
    fa: بچه را به پهلو در بغل نگه دارید، سرش کمی پایین‌تر از تنش. اگر نفسش قطع یا کند شد، فوراً بگویید.
    en: Hold the baby on its side in your arms, the head a little low. Tell me at once if its breathing stops or slows.
  - id: recovery_injured
    when: {responsive: [no, unsure], spine_at_risk: yes}
    settles: {position: in_line}
    fa: تکانش ندهید، مگر جایش خطرناک باشد. سر و گردنش را در امتدادِ بدن نگه دارید. اگر نفسش قطع یا کند شد، فوراً بگویید.
    en: Do not move them, unless the place is dangerous. Hold the head and neck in line with the body. Tell me at once if their breathing stops or slows.
  - id: roll_if_they_vomit
    when: {responsive: [no, unsure], spine_at_risk: yes}
    settles: {position: in_line}
    fa: فقط اگر بالا آورد یا گلویش پر شد، سر و گردن و تنه را با هم به پهلو بچرخانید.
    en: Only if they vomit or their throat fills, roll head, neck and body together onto one side.

first:
  - {fact: address, when: {responsive: [no, unsure], cpr: unknown, any: [{breathing: known}, {breaths_in_ten: known}]}}

questions:
  - fact: address
    when: {priority: urgent}
  - fact: confused
    when: {responsive: yes}
  - {fact: out_over_a_minute, when: {fainted: yes, priority: [undecided, dispatch]}}
  - {fact: faints_upright, when: {fainted: yes, priority: [undecided, dispatch]}}
  - {fact: faints_today, when: {fainted: yes, priority: undecided}}
  - {fact: age, when: {fainted: yes, priority: undecided}}
  - {fact: took_drugs, when: {cpr: unknown}}
  - {fact: alcohol, when: {cpr: unknown, age_group: [adult, unknown]}}
  - {fact: new_medicine, when: {cpr: unknown}}
  - {fact: complaint_before, when: {cpr: unknown}}
  - {fact: chest_pain, when: {fainted: yes, priority: undecided}}
  - {fact: palpitations, when: {fainted: yes, priority: undecided}}
  - {fact: headache, when: {fainted: yes, priority: undecided}}
  - {fact: abdominal_pain, when: {fainted: yes, priority: undecided}}
  - {fact: gut_bleeding, when: {fainted: yes, priority: undecided}}
  - {fact: vaginal_bleeding, when: {fainted: yes, priority: undecided, sex: [female, unknown]}}
  - {fact: diabetes, when: {cpr: unknown}}
  - {fact: medical_history, when: {cpr: unknown}}

# Absent or abnormal breathing raises the breathing card, whose indications then count.
urgent:
  - when: {responsive: no, alcohol: yes}
    because: {fa: مستی، و بیدار نمی‌شود, en: Drunk and cannot be woken}
  - when: {responsive: no}
    because: {fa: بیمار پاسخ نمی‌دهد, en: Unresponsive}
  - when: {responsive: unsure}
    because: {fa: هوشیاری بیمار معلوم نیست, en: Response in doubt}
  - when: {confused: yes}
    because: {fa: گیجی یا خواب‌آلودگی, en: Confused or drowsy}
  - when: {out_over_a_minute: yes}
    because: {fa: بیهوشی بیش از یک دقیقه, en: Out for over a minute}
  - when: {faints_upright: yes}
    because: {fa: با نشستن یا ایستادن از حال می‌رود, en: Passes out on sitting or standing}
  - when: {revived: yes}
    because: {fa: نفسش قطع شده بود و برگشته, en: Had stopped breathing and came round}

dispatch:
  - when: {repeated_faints: yes}
    because: {fa: چند بار غش در یک روز, en: Several faints in one day}
  - when: {alcohol: yes, took_drugs: yes}
    because: {fa: الکل همراه با دارو یا مواد, en: Alcohol together with drugs}
  - when: {fainted: yes, headache: yes}
    because: {fa: غش با سردرد, en: Faint with headache}
  - when: {fainted: yes, any: [{chest_pain: yes}, {palpitations: yes}]}
    because: {fa: غش با ناراحتی سینه یا تپش قلب, en: Faint with chest discomfort or palpitations}
  - when: {fainted: yes, diabetes: yes}
    because: {fa: غش در فرد دیابتی, en: Faint with diabetes}
  - when: {fainted: yes, any: [{gut_bleeding: yes}, {vaginal_bleeding: yes}]}
    because: {fa: غش با خونریزی گوارشی یا واژینال, en: Faint with gut or vaginal bleeding}
  - when: {fainted: yes, abdominal_pain: yes}
    because: {fa: غش با درد شکم, en: Faint with abdominal pain}
  - when: {fainted: yes, age: {over: 50}}
    because: {fa: غش در سن بالای ۵۰ سال, en: Faint over the age of 50}
  - when: {fainted: yes, any: [{new_medicine: yes}, {took_drugs: yes}]}
    because: {fa: غش پس از داروی تازه، تغییر دوز یا مواد, en: "Faint after a new medicine, a changed dose or drugs"}

judgement:
  - when: {fainted: yes}
    fa: یک بار غش زیر یک دقیقه، بدون هیچ نشانهٔ خطر، به قضاوت شماست.
    en: One faint of under a minute, with no danger sign, is for you to judge.
  - when: {alcohol: yes}
    fa: مصرف الکل با همان حالت‌های همیشگی و بی‌خطر به قضاوت شماست.
    en: Drinking with only the usual, harmless effects is for you to judge.

advice:
  - id: side_if_breathing
    urgency: save
    when: {responsive: [no, unsure], breathing: unknown, breaths_in_ten: unknown, not: {spine_at_risk: yes}}
    settles: {position: side}
    fa: به سینه‌اش نگاه کنید. فقط اگر طبیعی نفس می‌کشد، او را به پهلو بخوابانید. اگر نه، فوراً بگویید.
    en: Look at their chest. Only if they are breathing normally, roll them onto their side. If not, tell me at once.
  - id: lie_after_a_faint
    when: {not: [{responsive: [no, unsure]}, {age_group: [child, infant, newborn]}, {spine_at_risk: yes}]}
    settles: {position: left_side}
    fa: او را به پهلو، بهتر است پهلوی چپ، بخوابانید. بلند نشود.
    en: Lay them on their side, the left if you can. They should not get up.
    to_self:
      fa: به پهلو دراز بکشید و بلند نشوید.
      en: Lie down on your side and do not get up.
  - id: leave_the_child
    when: {age_group: [child, infant, newborn], not: {responsive: [no, unsure]}}
    settles: {position: at_ease}
    fa: اگر کودک خودش حالتی گرفته، جابه‌جایش نکنید؛ فقط اگر ممکن است بالا بیاورد، او را به پهلو کنید.
    en: Leave a child in the position they have chosen; turn them on their side only if they may vomit.
  - id: watch_the_breath
    when: {not: [{speaks_for_self: yes}, {in_fumes: yes}]}
    fa: کنارش بمانید و نفسش را زیر نظر بگیرید. اگر قطع یا کند شد فوراً بگویید تا احیا را شروع کنیم.
    en: Stay with them and watch their breathing. If it stops or slows, tell us at once so that we can start CPR.
  - id: nothing_if_unresponsive
    when: {responsive: [no, unsure]}
    settles: {by_mouth: cannot_swallow}
    fa: چیزی در دهانش نریزید، حتی آب یا آب‌قند.
    en: Put nothing in their mouth, not even water or sugar water.
  - id: nothing_after_a_faint
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.

home_advice:
  - fa: مدتی دراز بکشد و تنها نماند. اگر دوباره از حال رفت، فوراً تماس بگیرید.
    en: They should lie down for a while and not be left alone. Ring at once if they pass out again.
