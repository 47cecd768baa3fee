# No clinician has reviewed this card.
id: sick_person
title: {fa: بیمار ناخوش, en: Sick person}
rank: 200
raised_by:
  - unwell: yes
  - pressure_complaint: yes
  - attack_named: yes
  - minor_complaint: yes
  - needs_a_hand: yes
  - medical_tag: yes
  - cold_symptoms: yes
  - shivering: yes
  - weak: yes
  - nausea: yes
  - vomiting: yes
  - diarrhoea: yes
  - pale: yes
  - sweating: yes
  - systolic: known
  # Signs that raise no card by themselves must still lead to questions.
  - severe_pain: yes
  - blue: yes
  - looks_shocked: yes
  - numbness: yes
  - vision_trouble: yes
  - swallowing_trouble: yes

facts:
  minor_complaint:
    label: {fa: شکایتی بیرون از فهرست, en: A complaint outside the list}
  needs_a_hand:
    label: {fa: درخواست کمک یا مراقبت, en: Asks for a hand or for nursing care}
  medical_tag:
    label: {fa: برچسب یا دستبند بیماری, en: Medical alert tag}
  shivering:
    label: {fa: لرز, en: Shivering}
  follows_commands:
    guesses: {}
    label: {fa: دستور ساده را اجرا می‌کند, en: Follows a simple request}
    ask: {fa: بگویید دستتان را فشار بدهد. این کار را می‌کند؟, en: "Ask them to squeeze your hand. Do they do it?"}
  pain_place:
    type: text
    label: {fa: محل درد, en: Where it hurts}
    ask: {fa: جایی از بدنش درد می‌کند؟ کجا؟, en: "Does it hurt anywhere? Where?"}
  worse_sitting:
    label: {fa: با نشستن بدتر می‌شود, en: Worse on sitting up}
    ask: {fa: وقتی می‌نشیند حالش بدتر می‌شود؟, en: "Do they get worse when they sit up?"}
  patient_words:
    type: text
    label: {fa: شکایت از زبان بیمار, en: In the patient's own words}
    ask:
      fa: اگر می‌شود گوشی را به خودش بدهید. چه مشکلی دارید؟ نفستان چطور است؟ جایی درد دارید؟
      en: "Hand them the phone if you can. What is wrong? How is your breathing? Does anything hurt?"

# These look for a complaint that has a card, so they stop once one is found.
questions:
  - {fact: other_symptoms, when: {card: sick_person, priority: undecided}}
  - fact: follows_commands
    when: {card: sick_person, priority: undecided, not: [{caller_is_patient: yes}, {age_group: [child, infant, newborn]}, {touch_in_doubt: yes}]}
  - {fact: unlike_themselves, when: {card: sick_person, priority: undecided, not: [{caller_is_patient: yes}, {passer_by: yes}]}}
  - {fact: pain_place, when: {card: sick_person, priority: undecided}}
  - {fact: worse_sitting, when: {card: sick_person, priority: undecided}}
  - {fact: fainted, when: {card: sick_person, priority: undecided}}
  - {fact: systolic, when: {card: sick_person, priority: undecided, pressure_complaint: yes}}
  - {fact: medical_history, when: {card: sick_person, priority: undecided}}
  - fact: patient_words
    when: {card: sick_person, priority: undecided, unwell: yes, not: [{caller_is_patient: yes}, {age_group: [child, infant, newborn]}]}
  - {fact: alone, when: {card: sick_person, priority: undecided, caller_is_patient: yes}}

urgent:
  - when: {follows_commands: no}
    because: {fa: دستور ساده را اجرا نمی‌کند, en: Does not follow a simple request}

dispatch:
  - when: {repeated_faints: yes}
    because: {fa: غش مکرر, en: Repeated faints}
  - when: {low_pressure: yes}
    because: {fa: فشار خون بسیار پایین؛ شک به شوک, en: "Very low blood pressure, which may be shock"}

judgement:
  - when: {card: sick_person}
    fa: ضعف عمومی، سرماخوردگی، تب، فشار بالا بدون نشانهٔ خطر، برچسب بیماری و درخواست کمک به قضاوت شماست.
    en: General weakness, a cold, fever, high pressure with no danger sign, a medical tag and a request for help are for you to judge.
  - when: {card: sick_person, unwell: yes}
    fa: نخست با پرسش باز دنبال شکایت اصلی بگردید. نشانه‌ها را فقط وقتی نام ببرید که پرسش باز به جایی نرسد.
    en: Look for the main complaint with open questions first. Name symptoms only if those fail.
  - when: [{unlike_themselves: yes}, {worse_sitting: yes}]
    fa: تغییر رفتار یا بدتر شدن با نشستن می‌تواند آغاز افت هوشیاری باشد.
    en: Changed behaviour, or worsening on sitting up, may be the start of a fall in consciousness.

advice:
  - id: lie_down_for_low_pressure
    urgency: save
    when: {low_pressure: yes}
    settles: {position: flat}
    fa: دراز بکشد و پاهایش بالا باشد. بلند نشود و قرصِ فشار نخورد.
    en: They should lie down with their legs raised. They must not get up, or take a blood pressure pill.
    to_self:
      fa: دراز بکشید و پاهایتان را بالا بگذارید. بلند نشوید و قرصِ فشار نخورید.
      en: Lie down with your legs raised. Do not get up, or take a blood pressure pill.
  - id: rest_and_company
    when: {card: sick_person}
    fa: بگذارید استراحت کند و کنارش بمانید. اگر مشکلِ تازه‌ای پیدا کرد، دوباره تماس بگیرید.
    en: Let them rest, and stay with them. Ring again if anything new appears.
    to_self:
      fa: استراحت کنید. اگر مشکلِ تازه‌ای پیدا کردید، دوباره تماس بگیرید.
      en: Rest, and ring again if anything new appears.

home_advice:
  - when: {card: sick_person}
    fa: استراحت کند و اگر بهتر نشد، امروز به پزشک یا درمانگاه برود.
    en: They should rest, and see a doctor or clinic today if they are no better.
  - when: {card: sick_person, any: [{vomiting: yes}, {diarrhoea: yes}]}
    fa: مایعات را جرعه‌جرعه بنوشد. اگر خون دیدید یا خیلی بی‌حال شد، فوراً تماس بگیرید.
    en: They should sip fluids often. Ring at once if you see blood or they grow very weak.
  - when: {pressure_complaint: yes}
    fa: داروی فشار را خودسرانه کم و زیاد نکنید. اگر سردرد، دردِ سینه یا ضعفِ دست و پا پیدا کرد، فوراً تماس بگیرید.
    en: Do not change pressure medicine on your own. Ring at once for a headache, chest pain or a weak limb.
