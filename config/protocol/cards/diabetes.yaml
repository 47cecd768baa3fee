# No clinician has reviewed this card.
id: diabetes
title: {fa: مشکلات دیابت, en: Diabetic problems}
rank: 68
# Diabetes mentioned beside another complaint is history, until a sign points to the sugar.
raised_by:
  - blood_sugar: known
  - sugar_trend: [low, high]
  - meter_off_scale: [low, high]
  - acetone_breath: yes
  - {diabetes: yes, listed_complaint: unknown, fever: [no, unknown]}
  - {diabetes: yes, any: [{low_sugar_sign: yes}, {chest_pain: yes}, {vomiting: yes}, {thirst_and_urine: yes}]}
  - {diabetes: yes, any: [{confused: yes}, {responsive: [no, unsure]}]}

facts:
  sugar_trend:
    type: choice
    label: {fa: قند به گفتهٔ تماس‌گیرنده, en: Sugar as the caller tells it}
    values:
      low: {fa: افتاده, en: Low}
      high: {fa: بالا رفته, en: High}
  meter_off_scale:
    type: choice
    label: {fa: دستگاه قند عدد نمی‌دهد, en: The meter is off its scale}
    values:
      low: {fa: LO, en: LO}
      high: {fa: HI, en: HI}
  trembling:
    label: {fa: لرزش, en: Trembling}
    ask: {fa: دست یا بدنش می‌لرزد؟, en: "Are their hands or body trembling?"}
  clammy:
    label: {fa: تعریق, en: Sweating}
  unlike_themselves:
    label: {fa: رفتار متفاوت با همیشه, en: Not behaving as usual}
    ask: {fa: رفتارش با همیشه فرق کرده؟, en: "Are they behaving unlike themselves?"}
  acetone_breath:
    label: {fa: بوی استون از دهان, en: Breath smells of acetone}
    ask: {fa: دهانش بوی استون یا میوهٔ مانده می‌دهد؟, en: "Does their breath smell of acetone or old fruit?"}
  thirst_and_urine:
    label: {fa: تشنگی شدید یا ادرار زیاد, en: Great thirst or much urine}
    ask: {fa: خیلی تشنه است یا زیاد ادرار می‌کند؟, en: "Are they very thirsty, or passing a lot of urine?"}
  last_sugar_medicine:
    type: text
    label: {fa: داروی قند و آخرین نوبت, en: Diabetes medicine and last dose}
    ask: {fa: انسولین می‌زند یا قرص می‌خورد؟ آخرین بار کِی بود؟, en: "Do they take insulin or tablets? When was the last dose?"}
  last_meal:
    type: text
    label: {fa: آخرین غذا, en: Last food}
    ask: {fa: آخرین بار کِی چیزی خورده؟, en: "When did they last eat?"}
  swallows_water:
    guesses: {}
    label: {fa: یک قاشق آب را قورت می‌دهد, en: Swallows a spoonful of water}
    ask: {fa: او را بنشانید و یک قاشق آبِ ساده بدهید. راحت قورت داد؟, en: "Sit them up and give one spoonful of plain water. Did they swallow it easily?"}
  better_after_sugar:
    guesses: {}
    label: {fa: با آب‌قند بهتر شد, en: Better after sugar}
    ask: {fa: بعد از آب‌قند بهتر شد؟, en: "Are they any better after the sugar?"}

  low_sugar_sign:
    internal: true
    label: {fa: نشانهٔ افت قند, en: A sign of low sugar}
    derive:
      - value: yes
        when:
          - sweating: yes
          - clammy: yes
          - pale: yes
          - trembling: yes
          - dizzy: yes
          - weak: yes
          - nausea: yes
          - unlike_themselves: yes
  # Where the signs fit both high and low sugar, low is assumed, unless a stroke is in question.
  sugar_drink_due:
    internal: true
    label: {fa: آب‌قند لازم است, en: A sugar drink is due}
    derive:
      - value: no
        when:
          - responsive: [no, unsure, unknown]
            not: {caller_is_patient: yes, responsive: unknown}
          - breathing: [absent, gasping, slow, shallow, noisy]
          - seizing_now: yes
          - swallowing_trouble: yes
          - age_group: [infant, newborn]
          - head_injury: yes
          - injured: yes
          - heavy_bleeding: yes
          - blood_sugar: {at_least: 250}
          - meter_off_scale: high
      - {value: yes, when: [{blood_sugar: {under: 60}}, {meter_off_scale: low}]}
      - value: no
        when:
          any: [{limb_weakness: yes}, {speech_trouble: yes}]
          not: {diabetes: yes, any: [{sweating: yes}, {clammy: yes}, {trembling: yes}]}
      - value: yes
        when: {all: [[{diabetes: yes}, {sugar_trend: low}], [{low_sugar_sign: yes}, {confused: yes}]]}

help:
  - id: sugar_drink
    when: {sugar_drink_due: yes, swallows_water: yes, better_after_sugar: unknown}
    settles: {by_mouth: remedy}
    fa: دو قاشقِ غذاخوری شکر یا شش حبه قند را در یک لیوان آب حل کنید تا بخورد.
    en: Stir two tablespoons of sugar, or six lumps, into a glass of water for them to drink.
    to_self:
      fa: دو قاشقِ غذاخوری شکر یا شش حبه قند را در یک لیوان آب حل کنید و بخورید.
      en: Stir two tablespoons of sugar, or six lumps, into a glass of water and drink it.

# Low sugar is treated as soon as swallowing is known to be safe.
first:
  - {fact: responsive, when: {cpr: unknown, any: [{blood_sugar: {under: 60}}, {meter_off_scale: low}, {sugar_trend: low}, {diabetes: yes, low_sugar_sign: yes}], not: [{caller_is_patient: yes}, {touch_in_doubt: yes}, {fitting: yes}]}}
  - {fact: swallows_water, when: {sugar_drink_due: yes, not: {touch_in_doubt: yes}}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: diabetes, when: {priority: undecided}}
  - {fact: other_symptoms, when: {priority: undecided}}
  - {fact: unlike_themselves, when: {priority: undecided}}
  - {fact: sweating, when: {priority: undecided}}
  - {fact: trembling, when: {priority: undecided}}
  - {fact: weak, when: {priority: undecided}}
  - {fact: chest_pain, when: {cpr: unknown, not: {responsive: [no, unsure]}}}
  - fact: blood_sugar
    ask: {fa: اگر قندش را با دستگاه گرفته‌اید، چند بود؟, en: "If you have measured their sugar, what was it?"}
    when: {priority: undecided}
  - {fact: vomiting, when: {priority: undecided}}
  - {fact: thirst_and_urine, when: {priority: undecided, any: [{sugar_trend: high}, {blood_sugar: {at_least: 250}}]}}
  - {fact: acetone_breath, when: {priority: undecided, any: [{sugar_trend: high}, {blood_sugar: {at_least: 250}}]}}
  - {fact: last_sugar_medicine, when: {cpr: unknown, not: {diabetes: no}}}
  - {fact: last_meal, when: {cpr: unknown}}
  - {fact: better_after_sugar, when: {sugar_drink_due: yes, swallows_water: yes}}

dispatch:
  - when: [{blood_sugar: {under: 60}}, {meter_off_scale: low}]
    because: {fa: قند خون زیر ۶۰, en: Blood sugar under 60}
  - when: {diabetes: yes, chest_pain: yes}
    because: {fa: ناراحتی سینه در فرد دیابتی, en: Chest discomfort with diabetes}
  - when:
      - meter_off_scale: high
      - {acetone_breath: yes, any: [{diabetes: [yes, unknown]}, {sugar_trend: high}]}
      - {diabetes: yes, vomiting: yes}
      - all:
          - [{blood_sugar: {at_least: 250}}, {sugar_trend: high}]
          - [{vomiting: yes}, {abdominal_pain: yes}, {thirst_and_urine: yes}, {low_sugar_sign: yes}]
    because: {fa: نشانه‌های اورژانس قند بالا, en: Signs of a high-sugar emergency}
  - when: {low_sugar_sign: yes, any: [{diabetes: yes}, {sugar_trend: low}, {blood_sugar: {under: 70}}]}
    because: {fa: نشانه‌های افت قند, en: Signs of low blood sugar}

judgement:
  - fa: قند ۶۰ یا بیشتر، بدون هیچ نشانه‌ای، به قضاوت شماست. تغییر دوز دارو با پزشک خود بیمار است.
    en: A sugar of 60 or more with no symptom is for you to judge. Any change of dose is for their own doctor.
  - when: {blood_sugar: {at_least: 400}}
    fa: قند بسیار بالاست. پروتکل برای آن آستانه‌ای ندارد؛ با پزشک مشاور صحبت کنید.
    en: The sugar is very high. The protocol sets no limit for this; ask the consulting doctor.

notices:
  - id: no_reading_needed
    when: {sugar_drink_due: yes, blood_sugar: unknown}
    fa: با نشانه‌های افت قند منتظر عدد دستگاه نمانید. اگر نشانهٔ قلبی هم هست، توصیه‌های هر دو کارت را بدهید.
    en: With signs of low sugar, do not wait for a reading. If there are heart symptoms too, give the advice of both cards.
  - id: sugar_and_injury
    when: {all: [[{injured: yes}, {head_injury: yes}], [{low_sugar_sign: yes}, {blood_sugar: {under: 60}}]]}
    fa: بیمار آسیب دیده و آب‌قند پیشنهاد نشده است. اگر آسیب جزئی است و خوب قورت می‌دهد، می‌توانید آن را توصیه کنید.
    en: The patient is hurt, so no sugar drink is offered. If the injury is slight and they swallow well, you may advise one.

advice:
  - id: sugar_if_they_swallow
    urgency: save
    when: {swallows_water: unknown, any: [{sugar_drink_due: yes}, {sugar_if_awake: yes}]}
    settles: {by_mouth: remedy}
    fa: فقط اگر بیدار است و یک قاشق آب را راحت قورت می‌دهد، یک لیوان آب‌قند با شش حبه قند به او بدهید.
    en: Only if they are awake and swallow a spoonful of water easily, give them a glass of water with six lumps of sugar in it.
    to_self:
      fa: اگر راحت قورت می‌دهید، همین حالا یک لیوان آب‌قند با شش حبه قند بخورید.
      en: If you can swallow easily, drink a glass of water with six lumps of sugar in it now.
  - id: no_sugar_by_mouth
    when: {swallows_water: [no, unsure]}
    settles: {by_mouth: cannot_swallow}
    fa: چیزی در دهانش نریزید، حتی آب‌قند.
    en: Put nothing in their mouth, not even sugar water.
  - id: second_sugar_drink
    when: {sugar_drink_due: yes, swallows_water: yes, better_after_sugar: yes}
    settles: {by_mouth: remedy}
    fa: اگر هنوز راحت قورت می‌دهد، یک لیوانِ دیگر آب‌قند بدهید.
    en: If they still swallow easily, give a second glass of sugar water.
  - id: no_more_sugar
    when: {sugar_drink_due: yes, better_after_sugar: no}
    fa: دیگر آب‌قند ندهید و کنارش بمانید.
    en: Give no more sugar water, and stay with them.
  - id: rest_with_diabetes
    settles: {position: at_ease}
    fa: بگذارید هر طور راحت‌تر است بماند. راه نرود و تقلا نکند.
    en: Let them stay however is easiest. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بمانید. راه نروید و تقلا نکنید.
      en: Stay however is easiest. No walking or effort.

home_advice:
  - fa: غذایش را سرِ وقت بخورد و قندش را دوباره اندازه بگیرید. مقدارِ دارو را فقط با نظرِ پزشکش عوض کنید.
    en: They should eat on time, and have their sugar measured again. Change a dose only on their doctor's word.
  - fa: اگر عرق کرد، لرزید، بالا آورد، گیج شد یا قندش زیرِ شصت رفت، فوراً تماس بگیرید.
    en: Ring at once if they sweat, tremble, vomit or grow muddled, or if the sugar falls under sixty.
