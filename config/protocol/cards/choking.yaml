# No clinician has reviewed this card.
id: choking
title: {fa: انسداد راه هوایی, en: Choking}
rank: 20
raised_by: [{choking: yes}, {object_in_gullet: yes}]
preempts: {airway_blocked: yes}

# `incidental` marks a fact whose words, in a nurse's question, usually ask about something else.
facts:
  choking:
    label: {fa: جسم خارجی در گلو, en: Something in the throat}
    ask: {fa: چیزی در گلویش پریده یا گیر کرده؟, en: "Is something stuck in their throat?"}
  can_cough:
    guesses: {}
    incidental: true
    label: {fa: صدا یا سرفهٔ مؤثر دارد, en: Can speak or cough hard}
    ask: {fa: می‌تواند حرف بزند، گریه کند یا محکم سرفه کند؟, en: "Can they speak, cry or cough hard?"}
  coughing_on_object:
    incidental: true
    label: {fa: سرفه می‌کند, en: Coughing}
    ask: {fa: سرفه‌اش گرفته؟, en: "Is it making them cough?"}
  wide_waist:
    label: {fa: بارداری بالای ۲۰ هفته یا چاقی زیاد, en: Over 20 weeks pregnant or very large}
    ask:
      fa: شکمش از بارداری یا چاقی خیلی بزرگ است؟
      en: "Is their belly very large, from pregnancy or weight?"
  object_out:
    guesses: {}
    label: {fa: انسداد برطرف شده, en: The blockage has cleared}
    ask: {fa: راه نفسش باز شد؟, en: "Has their airway cleared?"}
  object_whole:
    guesses: {}
    label: {fa: جسم کامل خارج شده, en: The object came out whole}
    ask: {fa: مطمئنید که کامل بیرون آمده؟, en: "Are you sure that all of it came out?"}
  thrusts_given:
    label: {fa: با مانور خارج شده, en: Cleared by thrusts or blows}
    ask: {fa: برای درآوردنش به شکمش فشار دادید یا به پشتش زدید؟, en: "Did it take thrusts or back blows to get it out?"}
  choking_collapse:
    guesses: {}
    incidental: true
    label: {fa: حین خفگی بیهوش شد, en: Collapsed while choking}
    ask: {fa: شل و بیهوش شده؟, en: "Have they gone limp and unconscious?"}
    cleared_by: [{responsive: yes}, {breathing: normal}]
    reopened_by: [{breathing: [absent, gasping]}, {blue: yes}]
  choked_on_nut:
    label: {fa: دانهٔ روغنی, en: A nut or seed}
    ask: {fa: بادام‌زمینی، آجیل یا تخمه بود؟, en: "Was it a peanut, another nut or a seed?"}
  object_in_gullet:
    label: {fa: جسم بلعیده‌شده یا در مری, en: Object swallowed or in the gullet}
  dangerous_object:
    label: {fa: جسم خطرناک, en: Dangerous object}
    ask:
      fa: باتری، استخوان، دندان مصنوعی، چیز تیز یا چیزی سربی یا جیوه‌ای بوده؟
      en: "Was it a battery, a bone, a denture, something sharp, or anything with lead or mercury?"
  drooling:
    label: {fa: ریزش آب دهان یا بی‌قراری شدید, en: Drooling or very distressed}
    ask: {fa: آب دهانش می‌ریزد یا خیلی بی‌قرار است؟, en: "Are they drooling, or very distressed?"}

  airway_blocked:
    internal: true
    label: {fa: راه هوایی بسته است, en: The airway is blocked}
    derive:
      - {when: {object_out: yes}, value: no}
      - value: yes
        when:
          choking: yes
          any:
            - can_cough: no
            - coughing_on_object: yes
            - blue: yes
            - responsive: [no, unsure]
            - breathing: [absent, gasping, slow, shallow, noisy, fast, difficult, abnormal]
      - {when: [{object_in_gullet: yes}, {coughing_on_object: no, breathing: normal}], value: no}
      - {when: {choking: yes}, value: yes}
  # The care of a patient who is still conscious. One who is not gets CPR.
  choking_care:
    type: choice
    internal: true
    label: {fa: اقدام برای انسداد, en: Care for choking}
    values:
      cough: {fa: تشویق به سرفه, en: Encourage coughing}
      thrusts: {fa: مانور, en: Thrusts and blows}
    derive:
      - value: thrusts
        when:
          airway_blocked: yes
          cpr: unknown
          any: [{can_cough: [no, unsure, skipped]}, {breathing: [absent, gasping]}]
      - {when: {airway_blocked: yes, cpr: unknown, can_cough: yes}, value: cough}

# A blocked airway cannot wait for the usual questions, and someone awake may be unable to answer.
first:
  - fact: responsive
    when: {airway_blocked: yes, cpr: unknown}
    ask: {fa: هنوز به هوش است و حرکت می‌کند؟, en: "Are they still awake and moving?"}
  - {fact: can_cough, when: {airway_blocked: yes, cpr: unknown, choking_care: unknown}}
  - id: keep_coughing
    when: {choking_care: cough}
    say:
      fa: کنارش بمانید و بگویید محکم سرفه کند. به پشتش نزنید و چیزی، حتی آب، به او ندهید.
      en: Stay with them and tell them to cough hard. Do not slap their back, and give nothing, not even water.
  - {fact: age_group, when: {choking_care: thrusts}}
  - {fact: wide_waist, when: {choking_care: thrusts, age_group: [adult, unknown], not: {left_tilt: yes}}}
  - id: stand_behind
    when: {choking_care: thrusts, age_group: [adult, unknown]}
    say:
      fa: من با شما هستم. پشتِ سرش بایستید و از زیرِ بغل، او را بغل کنید.
      en: I am with you. Stand behind them and put your arms round them, under theirs.
  - id: kneel_behind
    when: {choking_care: thrusts, age_group: child}
    say:
      fa: من با شما هستم. پشتِ سرِ بچه زانو بزنید و او را بغل کنید.
      en: I am with you. Kneel behind the child and put your arms round them.
  - id: belly_thrusts
    when: {choking_care: thrusts, age_group: [adult, unknown], not: [{wide_waist: yes}, {left_tilt: yes}]}
    say:
      fa: مشتتان را بالای ناف بگذارید و با دستِ دیگر بگیرید. پنج بار، محکم و سریع، به داخل و بالا بکشید.
      en: Put your fist just above the navel and hold it with your other hand. Pull sharply in and up, five times.
  - id: child_thrusts
    when: {choking_care: thrusts, age_group: child}
    say:
      fa: مشتتان را بالای ناف بگذارید. پنج بار، سریع، به داخل و بالا فشار دهید. بچه از زمین بلند نشود.
      en: Put your fist just above the navel. Press quickly in and up, five times, without lifting the child.
  - id: chest_thrusts
    when: {choking_care: thrusts, age_group: [adult, unknown], any: [{wide_waist: yes}, {left_tilt: yes}]}
    say:
      fa: به شکمش فشار نیاورید. مشتتان را وسطِ سینه بگذارید و پنج بار، محکم، به سمتِ خودتان بکشید.
      en: Do not press the belly. Put your fist on the middle of the chest and pull hard toward you, five times.
  - id: back_blows
    when: {choking_care: thrusts, age_group: [adult, child, unknown]}
    say:
      fa: اگر درنیامد، یک دست را روی سینه‌اش بگذارید و او را به جلو خم کنید. پنج بار، محکم، بینِ دو کتفش بزنید.
      en: If it is not out, put a hand on their chest and lean them forward. Strike hard between the shoulder blades, five times.
  - id: baby_face_down
    when: {choking_care: thrusts, age_group: [infant, newborn]}
    say:
      fa: آرام‌ترین نفر بنشیند. بچه را دَمَر روی ساعد بخوابانید، سرش پایین‌تر از تنش. فکش را با دو انگشت نگه دارید.
      en: The calmest of you, sit down. Lay the baby face down along your forearm, head lower than the body. Hold the jaw with two fingers.
  - id: baby_back_blows
    when: {choking_care: thrusts, age_group: [infant, newborn]}
    say:
      fa: با کفِ دست، پنج بار، سریع و محکم، بینِ دو کتفش بزنید.
      en: With your palm, give five quick, firm blows between the shoulder blades.
  - id: baby_chest_presses
    when: {choking_care: thrusts, age_group: [infant, newborn]}
    say:
      fa: اگر درنیامد، او را به پشت برگردانید، سرش پایین. با دو انگشت، پنج بار وسطِ سینه را فشار دهید.
      en: If it is not out, turn the baby face up, head low. Press the middle of the chest with two fingers, five times.
  - {fact: address, when: {choking_care: known}}
  - {fact: object_out, when: {choking_care: known}}
  - id: repeat_thrusts
    when: {choking_care: thrusts}
    say:
      fa: پنج فشار و پنج ضربه را تکرار کنید تا بیرون بیاید. اگر بیهوش شد، فوراً به من بگویید.
      en: Repeat five thrusts and five blows until it comes out. Tell me at once if they pass out.
  - {fact: choking_collapse, when: {choking_care: thrusts}}

questions:
  - id: look_in_mouth
    when: {airway_blocked: yes, cpr: start}
    say:
      fa: پیش از هر بار نفس دادن، داخلِ دهانش را نگاه کنید. فقط اگر جسم را می‌بینید و راحت درمی‌آید، آن را بردارید.
      en: Look in the mouth each time before you give breaths. Take the object out only if you can see it and reach it easily.
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: object_whole, when: {object_out: yes, cpr: unknown}}
  - {fact: thrusts_given, when: {object_out: yes, priority: undecided}}
  - {fact: choked_on_nut, when: {object_out: yes, cpr: unknown}}
  - {fact: face_swelling, when: {object_out: yes, choked_on_nut: yes, priority: undecided}}
  - {fact: rash, when: {object_out: yes, choked_on_nut: yes, priority: undecided}}
  - {fact: coughing_on_object, when: {choking: yes, object_out: [no, unknown], priority: undecided}}
  - {fact: dangerous_object, when: {airway_blocked: no, object_out: [no, unknown], cpr: unknown}}
  - {fact: drooling, when: {object_out: [no, unknown], priority: undecided}}
  - {fact: chest_pain, when: {object_out: [no, unknown], priority: undecided}}
  - {fact: vomiting, when: {object_out: [no, unknown], priority: undecided}}

urgent:
  - when: {airway_blocked: yes}
    because: {fa: انسداد نسبی یا کامل راه هوایی, en: Partly or wholly blocked airway}

dispatch:
  - when: {object_out: yes, object_whole: [no, unsure]}
    because: {fa: خروج کامل جسم قطعی نیست, en: Not sure that the object came out whole}
  - when:
      object_out: yes
      choked_on_nut: yes
      any: [{rash: yes}, {itching: yes}, {face_swelling: yes}, {throat_reaction: yes}, {allergic_reaction: yes}]
    because: {fa: نشانهٔ حساسیت پس از خروج دانهٔ روغنی, en: Signs of allergy after a nut came out}
  - when: {object_out: yes, thrusts_given: yes}
    because: {fa: انسدادی که با مانور باز شده, en: A blockage that took thrusts or blows}
  - when: {dangerous_object: yes, not: {object_out: yes}}
    because: {fa: بلع جسم خطرناک, en: A dangerous object swallowed}
  - when:
      airway_blocked: no
      not: {object_out: yes}
      any: [{drooling: yes}, {chest_pain: yes}, {nausea: yes}, {vomiting: yes}]
    because: {fa: جسم در مری با نشانهٔ خطر, en: "An object in the gullet, with a danger sign"}

judgement:
  - when: {object_out: yes}
    fa: اگر جسم با سرفه کامل بیرون آمده و هیچ نشانه‌ای نمانده، اعزام به قضاوت شماست.
    en: If it was coughed out whole and no symptom remains, sending is for you to judge.
  - when: {not: {object_out: yes}}
    fa: جسم بی‌خطر در مری (حرف می‌زند، سرفه و تنگی نفس ندارد) فوریت نیست و به قضاوت شماست.
    en: A harmless object in the gullet (they talk, with no cough or breathlessness) is no emergency, and is for you to judge.

notices:
  - id: one_manoeuvre
    when: {choking_care: thrusts}
    fa: اگر دو مانور برای تماس‌گیرنده گیج‌کننده است، فقط یکی را آموزش دهید.
    en: If two manoeuvres confuse the caller, teach only one.
  - id: coughed_out
    when: {object_out: yes, object_whole: yes, priority: [dispatch, urgent]}
    fa: آمبولانس را فقط وقتی برگردانید که جسم با سرفه، نه با مانور، خارج شده و هیچ نشانه‌ای نمانده باشد. در دانه‌های روغنی، حساسیت را هم رد کنید.
    en: Recall the ambulance only if coughing, not a manoeuvre, brought it out and no symptom remains. After a nut, rule out allergy too.

advice:
  - when: {choking_care: cough}
    fa: بگذارید سرفه کند. اگر صدایش قطع شد یا دیگر نتوانست سرفه کند، فوراً بگویید.
    en: Let them cough. Tell me at once if they fall silent or can no longer cough.
  - when: {choking_care: thrusts, age_group: [adult, unknown]}
    fa: اگر ایستاده نمی‌شود، او را به پشت بخوابانید و وسطِ سینه‌اش را محکم فشار دهید. نفس ندهید.
    en: If it cannot be done standing, lay them on their back and push hard on the middle of the chest. Give no breaths.
  - when: {airway_blocked: yes}
    fa: اگر جسم را نمی‌بینید، انگشت در دهانش نکنید؛ پایین‌تر می‌رود.
    en: If you cannot see the object, keep your fingers out of the mouth; they push it deeper.
  - when: {object_out: yes, cpr: unknown}
    fa: بگذارید راحت بنشیند. کنارش بمانید و مراقبِ نفسش باشید.
    en: Let them sit comfortably. Stay with them and watch their breathing.
  - when: {cpr: unknown}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.

home_advice:
  - when: {not: [{object_out: yes}, {airway_blocked: yes}, {dangerous_object: yes}]}
    fa: کمی آب بنوشد. اگر پایین نرفت، یا درد و استفراغ داشت، به پزشک مراجعه کنید.
    en: They may sip water. See a doctor if it does not go down, or there is pain or vomiting.
  - fa: اگر سرفه، تنگیِ نفس، کهیر یا ورمِ صورت پیدا کرد، فوراً تماس بگیرید.
    en: Ring at once if they develop a cough, breathlessness, hives or a swollen face.
