# No clinician has reviewed this card.
id: breathing
title: {fa: مشکلات تنفسی, en: Breathing problems}
rank: 50
raised_by:
  - breathing: [absent, gasping, slow, shallow, noisy, fast, difficult, abnormal]
  - breathing_aid_missing: yes
  - chronic_attack: yes
  - {lung_disease: yes, cold_symptoms: yes}
  - broken_speech: yes
  - oxygen_saturation: {under: 94}
  - {blue: yes, not: [{injured: yes}, {cold_exposure: yes}]}
preempts:
  breathing: [absent, gasping, slow, shallow, noisy, fast, difficult, abnormal]
  not: [{responsive: [no, unsure]}, {vital_wound: yes}]

facts:
  lung_disease:
    label: {fa: بیماری مزمن تنفسی, en: Chronic lung disease}
    ask: {fa: آسم یا بیماری ریوی دارد؟, en: "Do they have asthma or a lung disease?"}
    lasting: true
  chronic_attack:
    label: {fa: حملهٔ بیماری تنفسی, en: Attack of a lung disease}
  broken_speech:
    label: {fa: بریده‌بریده حرف می‌زند, en: Cannot speak in full sentences}
    ask: {fa: موقع حرف زدن وسط جمله نفس کم می‌آورد؟, en: "Do they run out of breath in mid-sentence?"}
  worse_lying:
    label: {fa: در حالت خوابیده بدتر است, en: Worse lying flat}
    ask: {fa: به پشت که می‌خوابد نفسش بدتر از نشسته است؟, en: "Is their breathing worse lying flat than sitting up?"}
  breathing_changed:
    label: {fa: با الگوی همیشگی فرق دارد, en: Differs from the usual pattern}
    ask: {fa: این بار با تنگی نفس‌های قبلی‌اش فرق دارد؟, en: "Is this different from their usual breathlessness?"}
  breathing_aid_missing:
    label: {fa: اسپری یا اکسیژن ندارد, en: No inhaler or oxygen}
    ask: {fa: اسپری یا اکسیژنش تمام شده یا دور از دسترس است؟, en: "Is their inhaler or oxygen empty or out of reach?"}
  cold_symptoms:
    label: {fa: نشانه‌های سرماخوردگی, en: Symptoms of a cold}

help:
  - id: use_the_inhaler
    when: {lung_disease: yes, any: [{chronic_attack: yes}, {broken_speech: yes}, {breathing: [noisy, fast, difficult, abnormal]}], not: [{responsive: [no, unsure]}, {breathing_aid_missing: yes}, {airway_blocked: yes}]}
    fa: اسپریِ تنگیِ نفسِ خودش را همین حالا طبقِ دستورِ پزشک بزند، اگر دمیار دارد با دمیار. هر پاف با یک نفسِ آرام و عمیق.
    en: They should use their own reliever inhaler now, as prescribed, through a spacer if they have one. One puff with each slow, deep breath.
    to_self:
      fa: اسپریِ تنگیِ نفستان را همین حالا طبقِ دستورِ پزشک بزنید، اگر دمیار دارید با دمیار. هر پاف با یک نفسِ آرام و عمیق.
      en: Use your own reliever inhaler now, as prescribed, through a spacer if you have one. One puff with each slow, deep breath.

questions:
  - {fact: address, when: {priority: urgent}}
  - {fact: lung_disease, when: {cpr: unknown}}
  - {fact: broken_speech, when: {not: [{responsive: [no, unsure]}, {cpr: known}, {age_group: [infant, newborn]}]}}
  - {fact: worse_lying, when: {not: [{responsive: [no, unsure]}, {cpr: known}]}}
  - {fact: other_symptoms, when: {not: [{responsive: [no, unsure]}, {cpr: known}]}}
  - {fact: chest_pain, when: {not: [{responsive: [no, unsure]}, {cpr: known}]}}
  - {fact: breathing_changed, when: {lung_disease: yes, cpr: unknown}}
  - {fact: breathing_aid_missing, when: {lung_disease: yes, cpr: unknown, not: {breathing_changed: yes}}}
  - {fact: alone, when: {lung_disease: yes, caller_is_patient: yes}}
  - {fact: medical_history, when: {cpr: unknown}}

urgent:
  - when: {breathing: noisy, age_group: [infant, newborn]}
    because: {fa: تنفس صدادار در نوزاد, en: Noisy breathing in a baby}
  - when:
      breathing_aid_missing: yes
      any: [{chronic_attack: yes}, {breathing: [difficult, fast, noisy, abnormal]}]
    because: {fa: حملهٔ تنفسی بدون اسپری یا اکسیژن, en: An attack with no inhaler or oxygen}
  - when: [{breathing: difficult}, {chronic_attack: yes}, {broken_speech: yes}]
    because: {fa: تنگی نفس, en: Shortness of breath}
  - when: {breathing: [absent, gasping, slow, shallow, noisy, fast, abnormal]}
    because: {fa: تنفس غیرطبیعی, en: Abnormal breathing}
  - when: {oxygen_saturation: {under: 90}}
    because: {fa: اشباع اکسیژن زیر ۹۰ درصد, en: Oxygen saturation under 90%}
  - when: {blue: yes, not: [{breathing: normal}, {injured: yes}, {cold_exposure: yes}]}
    because: {fa: کبودی لب یا صورت, en: Blue lips or face}

judgement:
  - when: {lung_disease: yes, cold_symptoms: yes}
    fa: سرماخوردگی در بیمار ریوی، بدون تنگی نفس، به قضاوت شماست.
    en: A cold in a lung patient who is not short of breath is for you to judge.
  - when: {breathing_aid_missing: yes}
    fa: تمام شدن اکسیژن یا اسپری، بدون نشانهٔ خطر، به قضاوت شماست.
    en: Empty oxygen or an empty inhaler, with no danger sign, is for you to judge.
  - when: {lung_disease: yes, not: {breathing_changed: yes}}
    fa: بیماری مزمن تنفسی بدون تغییر تازه به قضاوت شماست.
    en: A chronic breathing problem with nothing new is for you to judge.

notices:
  - id: usual_breathlessness
    when: {priority: urgent, lung_disease: yes, breathing_changed: no, breathing_aid_missing: no}
    fa: الگوی همیشگی است و دارویش را دارد. پروتکل این مورد را به قضاوت شما می‌گذارد.
    en: It is the usual pattern and they have their treatment. The protocol leaves this to you.
  - id: doctor_for_doses
    when: {lung_disease: yes, cpr: unknown}
    fa: تعداد پاف و مقدار اکسیژن را با پزشک مشاور تعیین کنید، به‌ویژه در COPD. در حملهٔ آسم بزرگسال معمولاً ۶ پاف است و ۲۰ دقیقه بعد، با ارزیابی دوباره، می‌تواند تکرار شود.
    en: Agree the puffs and the oxygen flow with the consulting doctor, above all in COPD. An adult's asthma attack usually takes 6 puffs, which may be repeated after 20 minutes and a new assessment.

advice:
  - id: sit_up_to_breathe
    when: {not: [{responsive: [no, unsure]}]}
    settles: {position: upright}
    fa: آرامش کنید و بگذارید هر طور راحت‌تر است بنشیند. به زور نخوابانیدش. راه نرود و تقلا نکند.
    en: Calm them and let them sit however is easiest. Do not make them lie down. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بنشینید. راه نروید و تقلا نکنید.
      en: Sit however is easiest. No walking or effort.
  - id: loosen_for_breath
    when: {not: [{in_fumes: yes}, {fire: yes}, {cold_exposure: yes}]}
    fa: لباسِ تنگ را باز کنید. اگر هوا خفه است، پنجره را باز کنید.
    en: Loosen tight clothes. If the room is stuffy, open a window.
  - id: home_oxygen
    when: {not: [{in_fumes: yes}, {fire: yes}, {burned: yes}, {airway_blocked: yes}, {crash: yes}, {breathing_aid_missing: yes}]}
    fa: اگر در خانه اکسیژن دارید، همان‌طور که پزشک گفته از آن استفاده کنید.
    en: If there is oxygen at home, use it as the doctor has directed.
  - id: keep_up_the_steroid
    when: {lung_disease: yes, not: [{responsive: [no, unsure]}]}
    fa: کورتونِ همیشگی نباید قطع شود.
    en: A regular steroid must not be stopped.

home_advice:
  - fa: داروهای همیشگی، از جمله کورتون، را ادامه دهد و اسپری و اکسیژن را همین امروز تهیه کنید. اگر نفسش تنگ شد، فوراً تماس بگیرید.
    en: Keep up the usual medicines, steroids too, and replace any inhaler or oxygen today. Ring at once if they become short of breath.
