# No clinician has reviewed this card.
id: hazmat
title: {fa: سانحهٔ زیست‌محیطی و مواد خطرناک, en: Hazardous materials}
rank: 14
raised_by: {hazardous_incident: yes}

facts:
  hazardous_incident:
    label: {fa: حادثهٔ مواد خطرناک, en: Hazardous materials incident}
  hazard_casualties:
    label: {fa: حادثه مصدوم دارد, en: The incident has casualties}
    ask: {fa: کسی آسیب دیده یا حالش بد شده؟, en: "Is anyone hurt or unwell?"}
  hazard_spreading:
    label: {fa: خطر برای مردم یا امدادگران, en: Danger to people or rescuers}
    ask:
      fa: ممکن است به کس دیگری هم آسیب بزند، مثلاً با نشت، آتش یا انفجار؟
      en: "Could it still harm anyone, by leaking, burning or exploding?"
  hazard_access:
    type: text
    label: {fa: بهترین راه دسترسی, en: Best way in}
    ask: {fa: از کدام مسیر بهتر می‌شود به آنجا رسید؟, en: "Which is the best way to reach the place?"}
  hazard_account:
    type: text
    label: {fa: شرح حادثه, en: What happened}
    ask: {fa: کوتاه بگویید حادثه چطور پیش آمد., en: Tell me briefly how it happened.}
  hazard_substance:
    type: text
    label: {fa: مادهٔ خطرناک, en: The substance}
    ask:
      fa: چه ماده‌ای است؟ اگر از دور نوشته یا علامتی می‌بینید بخوانید.
      en: What is the substance? Read out any sign that you can see from a distance.

help:
  - id: leave_the_hot_zone
    urgency: danger
    fa: از محل فاصله بگیرید و به سمتی بروید که باد از آن می‌آید. به ماده و آدم‌های آلوده دست نزنید و آتش روشن نکنید.
    en: Move away, towards where the wind comes from. Do not touch the substance or anyone soiled with it, and light nothing.

first:
  - fact: address
  - fact: scene_unsafe

questions:
  - {fact: hazard_access, when: {cpr: unknown}}
  - {fact: hazard_account, when: {cpr: unknown}}
  - {fact: hazard_substance, when: {cpr: unknown}}
  - {fact: hazard_spreading, when: {cpr: unknown}}
  - {fact: hazard_casualties, when: {cpr: unknown, patient_count: unknown}}
  - {fact: patient_count, when: {cpr: unknown, not: {hazard_casualties: no}}}

dispatch:
  - when: [{hazard_casualties: yes}, {patient_count: known}, {injured: yes}, {burned: yes}]
    because: {fa: حادثهٔ مواد خطرناک با مصدوم, en: Hazardous incident with casualties}
  - when: {not: {hazard_spreading: no}}
    because: {fa: خطر آسیب به مردم یا امدادگران, en: Hazardous incident that could harm people or rescuers}

judgement:
  - fa: فقط حادثه‌ای که نه مصدوم دارد و نه خطری برای کسی، به قضاوت شماست.
    en: Only an incident with no casualty and no danger to anyone is for you to judge.

notices:
  - id: hazmat_operations
    notify: operations
    fa: بلافاصله پس از آدرس، سوپروایزر یا مسئول شیفت را خبر کنید تا مرکز هدایت عملیات فعال شود.
    en: Straight after the address, tell the supervisor or shift lead, so that the operations centre is activated.
  - id: hot_zone
    fa: کنار آدرس بنویسید «منطقهٔ قرمز (HOT ZONE)». تعیین مرز آن با شما نیست. اعزام را برای پرسش بیشتر عقب نیندازید.
    en: Write HOT ZONE beside the address. Its bounds are not yours to set. Do not hold the dispatch for more questions.
  - id: hazmat_fire_service
    notify: fire
    fa: برای مهار ماده و بیرون آوردن افراد، آتش‌نشانی را خبر کنید.
    en: Tell the fire service, to contain the substance and bring people out.
  - id: hazmat_police
    notify: police
    fa: برای بستن محدوده، پلیس را خبر کنید.
    en: Tell the police, to close the area.

advice:
  - id: keep_people_out
    touch: false
    fa: نگذارید کسی واردِ محلِ آلوده شود.
    en: Let nobody into the area.
  - id: casualties_apart
    when: {not: {hazard_casualties: no}}
    fa: فقط اگر برای خودتان خطر ندارد کمک کنید. آسیب‌دیده‌ها را در جای امن و جدا از بقیه نگه دارید.
    en: Help only if it is safe for you. Keep the casualties somewhere safe, apart from everyone else.
  - id: ring_the_fire_service
    urgency: wait
    fa: خودتان هم به پلیس و آتش‌نشانی زنگ بزنید. اگر اتفاقِ تازه‌ای افتاد به ما خبر بدهید.
    en: Ring the fire service and the police yourself too. Tell us if anything new happens.

home_advice:
  - fa: به ماده نزدیک نشوید و جمع کردنش را به آتش‌نشانی بسپارید.
    en: Keep away from the substance and leave it to the fire service.
