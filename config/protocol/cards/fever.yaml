# No clinician has reviewed this card.
id: fever
title: {fa: تب, en: Fever}
rank: 170
raised_by: [{fever: yes}, {temperature: {at_least: 38}}]

facts:
  fever_medicine_taken:
    label: {fa: تب‌بر در چهار ساعت گذشته, en: Fever medicine in the last four hours}
    ask: {fa: در چهار ساعتِ گذشته داروی تب‌بر گرفته؟, en: "Have they had any fever medicine in the last four hours?"}
  paracetamol_unsafe:
    label: {fa: منع مصرف استامینوفن, en: Must not take paracetamol}
    ask: {fa: به استامینوفن حساسیت دارد یا بیماریِ کبد دارد؟, en: "Are they allergic to paracetamol, or do they have liver disease?"}
  paracetamol_at_hand:
    guesses: {}
    label: {fa: استامینوفن در دسترس است, en: Paracetamol at hand}
    ask: {fa: در خانه استامینوفن دارید؟, en: "Do you have paracetamol at home?"}
  ibuprofen_tolerated:
    guesses: {}
    label: {fa: مصرف قبلی بروفن بدون عارضه, en: Has taken ibuprofen without trouble}
    ask: {fa: قبلاً بروفن خورده، بدونِ این‌که مشکلی پیدا کند؟, en: "Have they had ibuprofen before, with no ill effect?"}

  dose_by_weight:
    internal: true
    label: {fa: دوز از روی وزن, en: Dose by weight}
    derive:
      - value: no
        when:
          - age: {under: 0.25}
          - weight: {under: 5}
          - weight: {over: 40}
          - fever_medicine_taken: [yes, unsure]
          - took_drugs: yes
          - cpr: known
      - {value: yes, when: {weight: known, age: known, fever_medicine_taken: no}}
  # Paracetamol is 10 to 15 mg/kg. The syrup has 24 mg/mL, so half a millilitre a kilogram is 12 mg/kg.
  paracetamol_least:
    {type: number, internal: true, sum: {weight: 10}, minimum: 0, maximum: 600,
     label: {fa: کمترین دوز استامینوفن, en: Least paracetamol}, unit: {fa: میلی‌گرم, en: mg}}
  paracetamol_most:
    {type: number, internal: true, sum: {weight: 15}, minimum: 0, maximum: 600,
     label: {fa: بیشترین دوز استامینوفن, en: Most paracetamol}, unit: {fa: میلی‌گرم, en: mg}}
  paracetamol_syrup:
    {type: number, internal: true, sum: {weight: 0.5}, minimum: 0, maximum: 20,
     label: {fa: شربت استامینوفن, en: Paracetamol syrup}, unit: {fa: سی‌سی, en: mL}}
  paracetamol_drops:
    {type: number, internal: true, sum: {weight: 2}, minimum: 0, maximum: 80,
     label: {fa: قطرهٔ استامینوفن, en: Paracetamol drops}, unit: {fa: قطره, en: drops}}
  # Ibuprofen is 8 mg/kg, and the syrup has 20 mg/mL.
  ibuprofen_syrup:
    {type: number, internal: true, sum: {weight: 0.4}, minimum: 0, maximum: 16,
     label: {fa: شربت بروفن, en: Ibuprofen syrup}, unit: {fa: سی‌سی, en: mL}}

questions:
  - {fact: seizure, when: {priority: undecided}}
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: age, when: {card: [fever, seizure]}}
  - {fact: temperature, when: {card: [fever, seizure]}}
  - {fact: confused, when: {card: fever, priority: undecided}}
  - {fact: purple_rash, when: {card: fever, priority: undecided}}
  - {fact: stiff_neck, when: {card: fever, priority: undecided}}
  - {fact: other_symptoms, when: {card: fever, priority: undecided}}
  - {fact: medical_history, when: {card: fever, priority: undecided}}
  - {fact: weight, when: {card: [fever, seizure], age: {at_least: 0.25, under: 14}}}
  - {fact: fever_medicine_taken, when: {card: [fever, seizure], weight: known, not: {dose_by_weight: no}}}
  - {fact: paracetamol_unsafe, when: {dose_by_weight: yes}}
  - {fact: paracetamol_at_hand, when: {dose_by_weight: yes, paracetamol_unsafe: no, priority: [undecided, no_dispatch]}}
  - {fact: ibuprofen_tolerated, when: {dose_by_weight: yes, paracetamol_at_hand: no, age: {at_least: 0.5}}}

urgent:
  - when: {purple_rash: yes}
    because: {fa: تب با لکه‌های بنفش یا محونشدنی, en: Fever with a purple rash or one that does not fade}

dispatch:
  - when: {any: [{seizure: yes}, {convulsion: yes}], not: {convulsion: no}}
    because: {fa: تب همراه با تشنج, en: Fever with a seizure}
  - when: {stiff_neck: yes}
    because: {fa: تب با سفتی گردن یا برجستگی ملاج, en: Fever with a stiff neck or a bulging fontanelle}
  - when: [{age: {under: 0.25}}, {age_group: newborn}, {called_newborn: yes, age: unknown}]
    because: {fa: تب در سه ماه نخست زندگی, en: Fever in the first three months of life}

judgement:
  - fa: تب بدون نشانهٔ خطر، با هر درجه و حتی با سابقهٔ تشنج، آمبولانس نمی‌خواهد؛ بیمار باید هر چه زودتر به مرکز درمانی برود.
    en: Fever with no danger sign needs no ambulance, however high and even with past seizures. They should go to a clinic as soon as they can.

notices:
  - id: paracetamol_dose
    when: {dose_by_weight: yes, paracetamol_unsafe: no}
    fa: "استامینوفن برای {weight}: {paracetamol_least} تا {paracetamol_most}، خوراکی یا شیاف. شربت ۲۴ میلی‌گرم در سی‌سی، شیاف اطفال ۱۲۰ و شیاف بزرگسال ۳۲۵ میلی‌گرم فرض شده است؛ برچسب را بپرسید."
    en: "Paracetamol for {weight}: {paracetamol_least} to {paracetamol_most}, by mouth or as a suppository. This assumes syrup of 24 mg/mL and suppositories of 120 mg (child) and 325 mg (adult); ask what the label says."
  - id: no_fever_dose
    when: [{dose_by_weight: no, cpr: unknown}, {paracetamol_unsafe: [yes, unsure]}]
    fa: برای این بیمار دوز وزنی حساب نمی‌شود. دربارهٔ تب‌بر با پزشک مشاور صحبت کنید.
    en: No dose by weight is given for this patient. Ask the consulting doctor about fever medicine.
  - id: fever_in_young_baby
    when: {age: {under: 0.25}}
    fa: تب زیر سه ماهگی می‌تواند تنها نشانهٔ عفونت جدی باشد. پزشک باید همین حالا او را ببیند.
    en: Under three months, fever may be the only sign of a serious infection. A doctor should see the baby now.

advice:
  - id: sponge_a_high_fever
    when: {temperature: {at_least: 41}}
    settles: {warmth: cool}
    fa: لباسش را کم کنید و از همین حالا با آبِ ولرم پاشویه‌اش کنید.
    en: Take off extra clothes and start sponging them with lukewarm water now.
  - id: no_sponging
    when: {priority: [dispatch, urgent], card: [fever, seizure], not: [{temperature: {at_least: 41}}, {heat_exposure: yes}]}
    fa: تا رسیدنِ همکارانِ ما پاشویه نکنید.
    en: Do not sponge them before the crew comes.
  - id: no_fever_syrup
    when: {priority: [dispatch, urgent]}
    fa: تب‌برِ خوراکی به او ندهید.
    en: Give no fever medicine by mouth.
    to_self:
      fa: تب‌برِ خوراکی نخورید.
      en: Take no fever medicine by mouth.
  - id: paracetamol_suppository
    when: {priority: [dispatch, urgent], dose_by_weight: yes, paracetamol_unsafe: no, not: [{seizing_now: yes}, {heat_exposure: yes}]}
    fa: اگر شیافِ استامینوفن دارید، به اندازهٔ {paracetamol_least} تا {paracetamol_most} برایش بگذارید، نه بیشتر.
    en: If you have paracetamol suppositories, give {paracetamol_least} to {paracetamol_most}, and no more.

home_advice:
  - fa: هر چه زودتر او را به درمانگاه ببرید. تا آن موقع لباسش را کم کنید و با آبِ ولرم پاشویه کنید.
    en: Take them to a clinic as soon as you can. Until then, dress them lightly and sponge with lukewarm water.
  - when: {dose_by_weight: yes, paracetamol_unsafe: no, paracetamol_at_hand: [yes, unknown]}
    fa: یک نوبت شربتِ استامینوفن بدهید، {paracetamol_syrup}. با سرنگ یا پیمانه اندازه بگیرید.
    en: Give one dose of paracetamol syrup, {paracetamol_syrup}. Measure it with a syringe or dosing cup.
  - when: {dose_by_weight: yes, paracetamol_unsafe: no, paracetamol_at_hand: [yes, unknown], age: {under: 2}}
    fa: اگر قطرهٔ استامینوفن دارید، به جای شربت {paracetamol_drops} بدهید. هر دو را با هم ندهید.
    en: If you have paracetamol drops, give {paracetamol_drops} in place of the syrup. Never give both.
  - when: {dose_by_weight: yes, paracetamol_at_hand: no, ibuprofen_tolerated: yes, age: {at_least: 0.5}}
    fa: یک نوبت شربتِ بروفن بدهید، {ibuprofen_syrup}. با معدهٔ خالی نخورد.
    en: Give one dose of ibuprofen syrup, {ibuprofen_syrup}, and not on an empty stomach.
  - when:
      any: [{weight: {over: 40}}, {age: {at_least: 14}}, {who: grown}]
      not: [{paracetamol_unsafe: [yes, unsure]}, {fever_medicine_taken: [yes, unsure]}, {took_drugs: yes}]
    fa: اگر حساسیت یا بیماریِ کبد ندارد، می‌تواند استامینوفن را طبقِ دستورِ روی بسته بخورد.
    en: Unless they are allergic or have liver disease, they may take paracetamol as the pack directs.
  - fa: اگر تشنج کرد، خواب‌آلود شد یا بد نفس کشید، فوراً تماس بگیرید.
    en: Ring at once if they have a seizure, grow drowsy or breathe badly.
