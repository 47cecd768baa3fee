# No clinician has reviewed this card.
id: behaviour
title: {fa: اختلال رفتاری, en: Disturbed behaviour}
rank: 100
raised_by:
  - suicidal: [yes, unsure]
  - self_harm_reported: yes
  - violent: yes
  - odd_behaviour: yes
  - hallucinating: yes
  - threatening_voices: yes
  - distressed: yes
  - {psychiatric_history: yes, behaviour_is_new: known}

facts:
  odd_behaviour:
    label: {fa: رفتار غیرعادی, en: Unusual behaviour}
    ask: {fa: رفتارش غیرعادی شده؟, en: "Are they behaving strangely?"}
  behaviour_is_new:
    label: {fa: رفتار تازه یا متفاوت با همیشه, en: The behaviour is new or unlike the usual}
    ask: {fa: این رفتار تازه شروع شده یا با همیشه‌اش فرق دارد؟, en: "Is this behaviour new, or different from their usual?"}
  violent:
    guesses: {}
    label: {fa: قصد آسیب به دیگران, en: Means to harm others}
    ask: {fa: کسی را تهدید کرده یا می‌خواهد به کسی آسیب بزند؟, en: "Have they threatened anyone, or do they mean to hurt someone?"}
  # It outlasts a later denial, because the first report is the one to believe.
  self_harm_reported:
    label: {fa: قصد آسیب به خود گزارش شده, en: Intent to self-harm was reported}
    incidental: true
  asleep_after_threat:
    label: {fa: پس از تهدید خوابیده, en: Asleep after the threat}
  psychiatric_history:
    guesses: {}
    label: {fa: سابقهٔ بیماری روان, en: Psychiatric history}
    ask: {fa: سابقهٔ بیماری اعصاب و روان دارد؟, en: "Do they have a mental illness?"}
    lasting: true
  hallucinating:
    guesses: {}
    label: {fa: توهم, en: Hallucinations}
    ask: {fa: چیزهای خیالی می‌بیند، می‌شنود یا حس می‌کند؟, en: "Do they see, hear or feel things that are not there?"}
  first_hallucination:
    label: {fa: توهم برای نخستین بار, en: First hallucination}
    ask: {fa: اولین بار است که توهم دارد؟, en: "Is this the first time they have hallucinated?"}
  threatening_voices:
    label: {fa: توهم تهدیدکننده یا دستوردهنده, en: Threatening or commanding hallucinations}
    ask: {fa: صداها به او دستور می‌دهند که به کسی یا خودش آسیب بزند؟, en: "Do the voices tell them to hurt anyone, or themselves?"}
  distressed:
    label: {fa: افسردگی یا اضطراب, en: Depressed or anxious}
  out_of_reach:
    label: {fa: در بلندی یا پشت در قفل, en: At a height or locked in}
    ask: {fa: در را روی خودش قفل کرده یا جای بلندی رفته؟, en: "Have they locked themselves in, or gone somewhere high?"}

help:
  - id: get_away_from_them
    urgency: danger
    when: {any: [{violent: yes}, {scene_unsafe: [yes, unsure]}, {threatening_voices: yes}], not: [{speaks_for_self: yes}, {cpr: known}]}
    fa: با او درگیر نشوید. اگر خواست آسیب بزند، خودتان و بقیه به جای امن بروید، در را ببندید و به پلیس زنگ بزنید.
    en: Do not confront them. If they try to do harm, get yourself and the others somewhere safe, shut the door and ring the police.
  - id: do_not_wake_them
    urgency: danger
    when: {asleep_after_threat: yes, cpr: unknown}
    fa: تا پلیس نرسیده بیدارش نکنید. با فاصله مراقبِ نفس کشیدنش باشید.
    en: Do not wake them before the police arrive. Watch their breathing from a distance.

first:
  - fact: scene_unsafe
    when: {cpr: unknown, any: [{violent: yes}, {threatening_voices: yes}], not: {responsive: [no, unsure]}}
  - fact: address
    when: {priority: dispatch}

questions:
  - {fact: address, when: {priority: urgent}}
  - fact: suicidal
    when: {cpr: unknown}
    ask: {fa: به خودکشی یا آسیب زدن به خودش فکر می‌کند؟, en: "Are they thinking of suicide or of harming themselves?"}
  - {fact: violent, when: {cpr: unknown}}
  - {fact: weapon, when: {cpr: unknown, any: [{violent: yes}, {suicidal: yes}]}}
  - {fact: out_of_reach, when: {cpr: unknown, suicidal: yes}}
  - {fact: alone, when: {cpr: unknown, suicidal: yes}}
  - {fact: confused, when: {responsive: yes, not: [{violent: yes}, {scene_unsafe: yes}]}}
  - {fact: other_symptoms, when: {priority: undecided}}
  - {fact: diabetes, when: {cpr: unknown}}
  - {fact: psychiatric_history, when: {cpr: unknown}}
  - {fact: alcohol, when: {priority: undecided}}
  - {fact: took_drugs, when: {cpr: unknown}}
  - {fact: toxic_gas, when: {priority: undecided, odd_behaviour: yes}}
  - {fact: head_injury, when: {priority: undecided}}
  - {fact: odd_behaviour, when: {priority: undecided}}
  - {fact: behaviour_is_new, when: {priority: undecided, any: [{odd_behaviour: yes}, {psychiatric_history: yes}]}}
  - {fact: hallucinating, when: {priority: [undecided, dispatch], not: [{suicidal: yes}, {violent: yes}]}}
  - {fact: first_hallucination, when: {hallucinating: yes, priority: [undecided, dispatch]}}
  - {fact: threatening_voices, when: {hallucinating: yes, cpr: unknown}}

urgent:
  - when: {hanged: yes}
    because: {fa: حلق‌آویز شدن, en: Hanged}
  - when:
      hallucinating: yes
      any: [{first_hallucination: yes}, {psychiatric_history: no, first_hallucination: unknown}]
    because: {fa: نخستین توهم، که اختلال هوشیاری به حساب می‌آید, en: "A first hallucination, which counts as altered consciousness"}

dispatch:
  - when: {asleep_after_threat: yes, any: [{violent: yes}, {suicidal: yes}]}
    because: {fa: تهدید کرده و اکنون خواب است, en: "Threatened harm, and is now asleep"}
  - when: {threatening_voices: yes}
    because: {fa: توهم تهدیدکننده, en: Hallucinations have turned threatening}
  - when: {suicidal: [yes, unsure]}
    because: {fa: قصد خودکشی یا آسیب به خود، یا شک به آن, en: "Intent of suicide or self-harm, known or suspected"}
  - when: {self_harm_reported: yes, suicidal: no}
    because: {fa: قصد آسیب به خود گزارش و سپس انکار شده, en: "Self-harm intent reported, then denied"}
  - when: {violent: yes}
    because: {fa: قصد آسیب به دیگران, en: Intent to harm others}
  - when: {diabetes: yes, any: [{odd_behaviour: yes}, {hallucinating: yes}, {behaviour_is_new: yes}]}
    because: {fa: تغییر رفتار در فرد دیابتی, en: Changed behaviour with diabetes}
  - when: {psychiatric_history: yes, behaviour_is_new: yes}
    because: {fa: تغییر الگوی رفتار در بیمار روان, en: Changed pattern in a psychiatric patient}
  - when:
      odd_behaviour: yes
      any: [{behaviour_is_new: yes}, {sudden_onset: yes}, {psychiatric_history: no}]
      not: [{psychiatric_history: yes}, {behaviour_is_new: no}]
    because: {fa: تغییر ناگهانی رفتار بدون سابقه, en: Sudden change of behaviour with no history}
  - when: {hallucinating: yes, not: [{psychiatric_history: yes}, {first_hallucination: no}, {behaviour_is_new: no}]}
    because: {fa: توهم بدون سابقهٔ شناخته‌شده, en: Hallucinations with no known history}

judgement:
  - fa: افسردگی، اضطراب یا رفتار همیشگی بیمار، بدون نشانهٔ خطر، به قضاوت شماست. اگر به خودکشی شک دارید، مستقیم بپرسید.
    en: Depression, anxiety or the patient's usual behaviour, with no danger sign, is for you to judge. If you suspect suicide, ask directly.

notices:
  - id: assess_only_if_safe
    when: [{violent: yes}, {scene_unsafe: yes}, {threatening_voices: yes}]
    fa: هوشیاری، تنفس و نشانه‌ها را فقط اگر بیمار را تحریک نمی‌کند و خطری ندارد بسنجید؛ وگرنه از این پرسش‌ها بگذرید.
    en: Check response, breathing and symptoms only if it is safe and will not provoke the patient; otherwise skip those steps.
  - id: police_for_behaviour
    when: [{violent: yes}, {suicidal: yes}, {self_harm_reported: yes}, {threatening_voices: yes}, {scene_unsafe: yes}]
    notify: police
    fa: با پلیس ۱۱۰ هماهنگ کنید. اگر تماس قطع شد دوباره زنگ بزنید، و اگر جواب ندادند همراه پلیس و آتش‌نشانی اعزام کنید.
    en: Arrange for the police. If the call drops, ring back; with no answer, send the crew with the police and the fire service.
  - id: police_go_first
    when: {asleep_after_threat: yes}
    notify: police
    fa: پلیس باید پیش از تکنسین‌ها در صحنه باشد. نخواهید بیمار را بیدار کنند.
    en: The police must be there before the crew. Do not have the patient woken.
  - id: fire_service_for_access
    when: [{out_of_reach: yes}, {suicidal: yes, alone: yes}]
    notify: fire
    fa: بیمار تنها، پشت در قفل یا در بلندی است؛ آتش‌نشانی را خبر کنید.
    en: The patient is alone, locked in or at a height, so tell the fire service.
  - id: warn_the_crew
    when: {priority: [dispatch, urgent], cpr: unknown}
    fa: کنار آدرس «احتمال اختلال روان» بنویسید. با هماهنگی سوپروایزر می‌توانید تا رسیدن نیروها روی خط بمانید.
    en: Write "possible mental disorder" beside the address. With the supervisor's agreement you may stay on the line until the crew arrives.

advice:
  - id: you_did_right
    urgency: save
    when: {suicidal: yes, speaks_for_self: yes}
    fa: خوب کردید که زنگ زدید. روی خط بمانید. از هر چیزِ خطرناک فاصله بگیرید و اگر می‌شود کسی را پیشِ خودتان بیاورید.
    en: You did right to ring. Stay on the line. Move away from anything dangerous and, if you can, get someone to be with you.
  - id: stay_and_speak_calmly
    when: {not: [{speaks_for_self: yes}, {violent: yes}, {responsive: [no, unsure]}, {hanged: yes}]}
    fa: اگر خطری ندارد کنارش بمانید، آرام حرف بزنید و چیزهای تیز و داروها را بردارید. هر کس او را عصبی می‌کند از جلوی چشمش برود.
    en: If it is safe, stay with them, speak calmly and put away sharp things and medicines. Anyone who upsets them should keep out of sight.

home_advice:
  - fa: تنها نماند، داروهایش را قطع نکند و در اولین فرصت پیشِ روان‌پزشک برود. اگر حرفی از آسیب به خود یا دیگران زد، فوراً تماس بگیرید.
    en: They should have company, keep taking their medicines and see a psychiatrist soon. Ring at once at any talk of harming themselves or others.
