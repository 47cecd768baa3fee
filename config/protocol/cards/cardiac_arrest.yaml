# No clinician has reviewed this card.
id: cardiac_arrest
title: {fa: ایست قلبی, en: Cardiac arrest}
rank: 10
raised_by: {cpr: known}
preempts: {cpr: known}

facts:
  breaths_in_ten:
    guesses: {}
    type: number
    label: {fa: تعداد نفس در ده ثانیه, en: Breaths in ten seconds}
    ask:
      fa: به سینه‌اش نگاه کنید. من ده ثانیه می‌شمارم؛ شما بگویید چند بار بالا و پایین رفت.
      en: Watch their chest. I will count ten seconds; tell me how many times it rises and falls.
    minimum: 0
    maximum: 30
    whole: true
    tool: breath_count
    short_answers: {no: 0}
    cleared_by: [{breathing: [normal, present, fast]}, {responsive: yes}]
  lifeless:
    guesses: {yes: unsure}
    label: {fa: بی‌جان به نظر می‌رسد, en: Seems lifeless}
    cleared_by: [{breathing: [normal, present, fast]}, {responsive: yes}]
  collapsed:
    label: {fa: نقش زمین یا شل شده, en: Collapsed or limp}
    incidental: true
    cleared_by: {responsive: yes}
  # Weaker than a collapse, as a car or a sulking child is also still or silent.
  motionless:
    label: {fa: بی‌حرکت یا بی‌صدا, en: Still or silent}
    incidental: true
    cleared_by: {responsive: yes}
  seems_down:
    internal: true
    label: {fa: بی‌پاسخ، یا افتاده و پاسخش معلوم نیست, en: "Unresponsive, or down and not known to respond"}
    derive:
      - value: yes
        when:
          - responsive: [no, unsure]
          - responsive: unknown
            any: [{collapsed: yes}, {fainted: yes}, {found_down: yes}, {motionless: yes, not: {pregnant: yes}}]
            not: [{caller_is_patient: yes}, {seizure: yes}, {choking: yes}]
  cpr_under_way:
    guesses: {yes: unsure}
    label: {fa: حاضران احیا را شروع کرده‌اند, en: Bystanders have begun CPR}
    incidental: true
    cleared_by: [{breathing: [normal, present, fast]}, {responsive: yes}, {breaths_in_ten: {at_least: 2}}]
  asphyxia:
    label: {fa: ایست در پی خفگی, en: Arrest from lack of air}
  compressions_only:
    guesses: {}
    label: {fa: ناجی نمی‌تواند تنفس بدهد, en: The rescuer cannot give breaths}
    ask:
      fa: دادن تنفس دهان به دهان برایتان مشکل است؟
      en: "Would giving mouth-to-mouth breaths be a problem for you?"

  cpr:
    type: choice
    internal: true
    label: {fa: احیا, en: CPR}
    values:
      check: {fa: شمارش ده‌ثانیه‌ای تنفس, en: Ten-second count}
      start: {fa: شروع احیا, en: Start CPR}
    derive:
      - value: start
        when:
          - {airway_blocked: yes, choking_collapse: yes}
          - {airway_blocked: yes, responsive: no, not: {breathing: normal}}
          - {just_born: yes, newborn_breathing: [no, unsure]}
      - value: start
        when:
          # Someone who is choking cannot breathe while still awake, and needs thrusts instead.
          not: [{responsive: yes}, {airway_blocked: yes, not: {responsive: [no, unsure, skipped]}}]
          any:
            - breathing: absent
            - breaths_in_ten: {at_most: 1}
            - {responsive: [no, unsure], breathing: gasping}
            - {responsive: [no, unsure], breaths_in_ten: [unsure, skipped]}
            - {cpr_under_way: yes, not: {breathing: [normal, present, fast]}}
      - value: check
        when:
          responsive: [no, unsure]
          breaths_in_ten: unknown
          any:
            - breathing: [slow, shallow, noisy, difficult, abnormal, unsure, skipped]
            - {breathing: unknown, any: [{lifeless: [yes, unsure]}, {cpr_under_way: unsure}]}
            - {breathing: [unknown, present], blue: yes}
      - value: check
        when:
          seems_down: yes
          breaths_in_ten: unknown
          any:
            - breathing: [gasping, slow, shallow, noisy, unsure]
            - {breathing: unknown, blue: yes}
            - {breathing: [unknown, difficult, abnormal], arrest_suspected: yes}
      # An arrest may begin with jerks.
      - value: check
        when: {collapsed: yes, breathing: gasping, responsive: unknown, breaths_in_ten: unknown, choking: unknown}
  rescue_breaths:
    internal: true
    label: {fa: احیا با تنفس, en: CPR with breaths}
    derive:
      - {when: {compressions_only: yes}, value: no}
      - {when: [{age_group: [child, infant, newborn]}, {asphyxia: yes}, {choking: yes}, {drowning: yes}], value: yes}
  left_tilt:
    internal: true
    label: {fa: متمایل به چپ, en: Tilt to the left}
    derive:
      - {when: {age_group: [child, infant, newborn]}, value: no}
      - {when: [{pregnancy_weeks: {over: 20}}, {pregnant: yes, pregnancy_weeks: unknown}], value: yes}

questions:
  - fact: address
  - fact: age_group
  - id: prepare_rescuer
    when: {cpr: start}
    say:
      fa: آمبولانس هماهنگ شد؛ به بقیه هم بگویید. کنار بیمار بروید و گوشی را روی بلندگو بگذارید. کار ساده‌ای است و من قدم به قدم با شما هستم.
      en: The ambulance is arranged; tell the others. Go to the patient and put the phone on speaker. This is simple, and I will take you through it.
  - fact: compressions_only
    when: {cpr: start, rescue_breaths: yes}
  - fact: pregnancy_weeks
    when: {pregnant: yes, age_group: [adult, unknown]}

urgent:
  - when: {breathing: absent, not: {responsive: yes}}
    because: {fa: نفس نمی‌کشد؛ ایست قلبی, en: "Not breathing: cardiac arrest"}
  - when: {breathing: gasping, responsive: [no, unsure]}
    because: {fa: بی‌پاسخ با تنفس آگونال, en: "Unresponsive, with agonal breathing"}
  - when: {breaths_in_ten: {at_most: 1}, not: {responsive: yes}}
    because: {fa: یک نفس یا کمتر در ده ثانیه, en: One breath or none in ten seconds}
  - when: {cpr: start, breaths_in_ten: [unsure, skipped]}
    because: {fa: بی‌پاسخ، و تنفس مؤثر تأیید نشد, en: "Unresponsive, and effective breathing not confirmed"}
  - when: {cpr: start, airway_blocked: yes}
    because: {fa: بیهوشی در پی انسداد راه هوایی, en: Unconscious from choking}
  - when: {just_born: yes, newborn_breathing: [no, unsure]}
    because: {fa: نوزاد تازه متولد شده نفس نمی‌کشد, en: A newborn who is not breathing}
  - when: {cpr: start, cpr_under_way: yes}
    because: {fa: حاضران در حال احیا هستند, en: Bystanders are giving CPR}
  - when: {cpr: check, responsive: [no, unsure]}
    because: {fa: بی‌پاسخ با تنفس مشکوک, en: "Unresponsive, with breathing in doubt"}
  - when: {cpr: check}
    because: {fa: افتاده، با تنفس مشکوک, en: "Collapsed, with breathing in doubt"}

advice:
  - when: {cpr: check}
    fa: هر بار که سینه بالا و پایین می‌رود یک نفس است.
    en: Each rise and fall of the chest is one breath.
  - when: {cpr: start}
    fa: او را به پشت روی جای سفت بخوابانید و زیر سرش را خالی کنید. اگر نمی‌توانید از تخت پایین بیاورید، همان‌جا شروع کنید.
    en: Lay them on their back on something firm, with nothing under the head. If you cannot get them off the bed, start there.
  - when: {cpr: start, airway_blocked: yes}
    fa: اگر جسم را نمی‌بینید، انگشت در دهانش نکنید؛ پایین‌تر می‌رود.
    en: If you cannot see the object, keep your fingers out of the mouth; they push it deeper.
  - when: {cpr: start, left_tilt: yes}
    fa: بالش یا پتوی لوله‌شده زیر پهلوی راستش بگذارید تا به چپ مایل شود.
    en: Put a pillow or rolled blanket under her right side, so that she leans to the left.
  - when: {cpr: start, rescue_breaths: yes, age_group: [adult, child, unknown]}
    fa: چانه را بالا بدهید، بینی را بگیرید و دو بار، هر بار یک ثانیه، در دهانش بدمید. بعد سی فشار و دو نفس را تکرار کنید.
    en: Lift the chin, pinch the nose and give two breaths of a second each. Then repeat thirty pushes and two breaths.
  - when: {cpr: start, rescue_breaths: yes, age_group: infant}
    fa: دهان و بینی‌اش را با دهانتان بپوشانید و دو بار آرام بدمید. بعد سی فشار و دو نفس را تکرار کنید.
    en: Cover the mouth and nose with your mouth and give two gentle breaths. Then repeat thirty pushes and two breaths.
  - when: {cpr: start, rescue_breaths: yes, age_group: newborn}
    fa: سه فشار و یک دم آرام در دهان و بینی را تکرار کنید، و هر سی ثانیه نوزاد را بررسی کنید.
    en: Repeat three pushes and one gentle breath into the mouth and nose, and check the baby every thirty seconds.
  - when: {cpr: start, age_group: [adult, unknown]}
    fa: کنارش زانو بزنید. دو دست را روی هم وسط سینه بگذارید و با آرنج صاف، ثانیه‌ای دو بار، دست‌کم پنج سانتی‌متر فشار دهید.
    en: Kneel beside them. With both hands on the middle of the chest and straight arms, push at least five centimetres down, twice a second.
  - when: {cpr: start, age_group: child}
    fa: با یک دست وسط سینه را، ثانیه‌ای دو بار، چهار تا پنج سانتی‌متر فشار دهید.
    en: With one hand, push the middle of the chest four to five centimetres down, twice a second.
  - when: {cpr: start, age_group: [infant, newborn]}
    fa: با دو انگشت وسط سینه را، ثانیه‌ای دو بار، به اندازهٔ یک‌سوم ضخامت سینه فشار دهید.
    en: With two fingers, push the middle of the chest down by a third of its depth, twice a second.
  - when: {cpr: start}
    fa: بگذارید سینه هر بار کامل بالا بیاید. تا حرکت نکرده، نفس نکشیده یا همکاران ما نرسیده‌اند ادامه دهید؛ اگر خسته شدید جایتان را عوض کنید.
    en: Let the chest come all the way up each time. Go on until they move or breathe, or the crew takes over; swap with someone if you tire.
