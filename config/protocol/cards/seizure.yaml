# No clinician has reviewed this card.
id: seizure
title: {fa: تشنج, en: Seizure}
rank: 45
raised_by: [{seizure: yes}, {convulsion: yes}, {seizing_now: yes}, {epilepsy: yes, any: [{unwell: yes}, {found_down: yes}]}]

facts:
  convulsion:
    label: {fa: تشنج سراسر بدن, en: Whole-body convulsion}
    ask:
      fa: از خود بی‌خود شد و بدنش سفت شد یا دست و پا زد؟
      en: "Did they go stiff or jerk, and lose touch with what was around them?"
    # Each sign has other causes, but two together describe a fit.
    derive:
      - value: yes
        when:
          - two_of:
              - eyes_rolled: yes
              - jaw_clenched: yes
              - frothing: yes
              - tongue_bitten: yes
              - gone_rigid: yes
              - any: [{jerking: yes}, {trembling: yes}]
          - {jerking: yes, not: {choking: yes}, any: [{found_down: yes}, {fainted: yes}, {responsive: no}, {fever: yes}]}
          - {trembling: yes, epilepsy: yes, any: [{found_down: yes}, {fainted: yes}, {responsive: no}]}
          - all:
              - [{seizure: yes}, {epilepsy: yes}]
              - [{eyes_rolled: yes}, {jaw_clenched: yes}, {frothing: yes}, {tongue_bitten: yes}, {gone_rigid: yes}, {jerking: yes}]
  eyes_rolled:
    label: {fa: چشم‌ها بالا رفته یا خیره مانده, en: Eyes rolled back or fixed}
  jaw_clenched:
    label: {fa: قفل شدن فک, en: Jaw clenched}
  frothing:
    label: {fa: کف از دهان, en: Froth at the mouth}
  tongue_bitten:
    label: {fa: گاز گرفتن زبان, en: Tongue bitten}
  gone_rigid:
    label: {fa: سفت شدن بدن, en: Body gone rigid}
  jerking:
    label: {fa: پرش و تکان بدن, en: Body jerking}
  seizure_undescribed:
    guesses: {}
    label: {fa: فقط واژهٔ تشنج گفته شده, en: Only the word seizure was said}
  seizing_now:
    label: {fa: تشنج ادامه دارد, en: Still fitting}
    ask: {fa: هنوز در حال تشنج است؟, en: "Are they still fitting?"}
  seizure_phase:
    type: choice
    label: {fa: مرحلهٔ تشنج, en: Phase of the seizure}
    ask: {fa: الان بدنش سفت است یا تکان می‌خورد؟, en: "Right now, is the body stiff or is it jerking?"}
    values:
      aura: {fa: حس می‌کند حمله نزدیک است, en: Feels one coming}
      stiff: {fa: بدن سفت است (تونیک), en: Stiff (tonic)}
      jerking: {fa: بدن تکان می‌خورد (کلونیک), en: Jerking (clonic)}
  epilepsy:
    label: {fa: سابقهٔ تشنج, en: Seizures before}
    ask: {fa: قبلاً هم تشنج کرده؟, en: "Have they had a seizure before?"}
    lasting: true
  seizure_minutes:
    type: number
    label: {fa: مدت تشنج, en: Length of the seizure}
    ask: {fa: تشنج چند دقیقه طول کشیده؟, en: "How many minutes has the seizure lasted?"}
    minimum: 0
    maximum: 240
    unit: {fa: دقیقه, en: minutes}
  repeated_seizures:
    label: {fa: تشنج پیاپی, en: Repeated seizures}
    ask: {fa: امروز بیشتر از یک بار تشنج کرده؟, en: "Has there been more than one seizure today?"}
  seizure_changed:
    label: {fa: با تشنج‌های قبلی فرق دارد, en: Unlike their usual seizures}
    ask: {fa: این بار با تشنج‌های قبلی‌اش فرق دارد؟, en: "Is this one unlike their earlier seizures?"}

help:
  - id: protect_in_seizure
    when: {fitting: yes}
    settles: {position: fit, by_mouth: cannot_swallow}
    fa: وسایلِ خطرناک را کنار ببرید و چیزِ نرمی زیرِ سرش بگذارید. او را نگه ندارید و چیزی در دهانش نگذارید.
    en: Move dangerous things away and put something soft under their head. Do not hold them down or put anything in their mouth.
  - id: after_seizure
    when: {fitting: yes}
    settles: {position: fit}
    fa: وقتی تکان‌ها تمام شد، فوراً به من بگویید تا با هم تنفسش را بررسی کنیم.
    en: Tell me as soon as the jerking stops, so that we can check their breathing.

# Response and breathing cannot be judged during a fit, so these come first.
first:
  - fact: what_was_seen
    ask: {fa: دقیقاً چه دیدید؟ بدنش چه حالتی داشت؟, en: "What exactly did you see? What was their body doing?"}
    when: {priority: undecided, convulsion: unknown}
  - {fact: convulsion, when: {priority: undecided}}
  - {fact: seizing_now, when: {priority: dispatch, not: [{convulsion: no}, {seizure_phase: aura}]}}
  - {fact: fit_ended, when: {fitting: yes, cpr: unknown, breathing: absent, fit_ended: unknown}}
  - {fact: address, when: {fitting: yes, cpr: unknown}}
  - {fact: fit_ended, when: {fitting: yes, cpr: unknown, any: [{responsive: [no, unsure]}, {breathing: [absent, slow, shallow, noisy, abnormal]}]}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: seizing_now, when: {priority: urgent, cpr: unknown, not: {seizure_phase: aura}}}
  - {fact: seizure_phase, when: {seizing_now: yes, cpr: unknown}}
  - {fact: seizure_minutes, when: {cpr: unknown, not: [{convulsion: no}, {seizure_phase: aura}]}}
  - {fact: repeated_seizures, when: {cpr: unknown, not: {convulsion: no}}}
  - {fact: epilepsy, when: {cpr: unknown}}
  - {fact: seizure_changed, when: {epilepsy: yes, cpr: unknown}}
  - {fact: fever, when: {cpr: unknown, age_group: [child, infant, newborn]}}

urgent:
  - when: {seizure_minutes: {at_least: 5}, not: {convulsion: no}}
    because: {fa: تشنج پنج دقیقه یا بیشتر, en: A fit of five minutes or more}
  - when: {repeated_seizures: yes, fitting: yes}
    because: {fa: تشنج پیاپی که هنوز ادامه دارد, en: "Repeated fits, and fitting now"}

dispatch:
  - when: [{convulsion: yes}, {seizing_now: yes, not: {convulsion: no}}]
    because: {fa: تشنج سراسر بدن، حتی اگر تمام شده باشد, en: "Generalised seizure, even if it is over"}
  # Callers also say "seizure" of shivering, so the bare word waits for one question.
  - when:
      seizure: yes
      convulsion: unknown
      any:
        - seizure_undescribed: [no, unknown]
        - what_was_seen: known
        - convulsion: [unsure, skipped]
        - seizing_now: known
        - seizure_minutes: known
        - epilepsy: yes
    because: {fa: تشنج گزارش شده و رد نشده است, en: A seizure is reported and not ruled out}

judgement:
  - when: {convulsion: no}
    fa: لرز یا پرش یک اندام در بیمار هوشیار تشنج سراسری نیست. شکایت اصلی را پیدا کنید؛ اعزام به قضاوت شماست.
    en: Shivering, or one limb twitching, in someone fully aware is not a generalised seizure. Find the real complaint; sending is for you to judge.

notices:
  - id: during_seizure
    when: {seizing_now: yes, cpr: unknown}
    fa: هوشیاری و تنفس را پس از پایان تکان‌ها بسنجید. پرش‌های کوتاه می‌تواند آغاز ایست قلبی باشد.
    en: Judge response and breathing once the jerking ends. Brief jerks can be the start of a cardiac arrest.
  - id: lasting_seizure
    when: [{seizure_minutes: {at_least: 5}}, {repeated_seizures: yes}, {seizure_changed: yes}]
    fa: تشنج طولانی، پیاپی یا متفاوت با همیشه می‌تواند تشنج پایدار باشد. مأموریت را جلو بیندازید.
    en: A long, repeated or unusual seizure may be status epilepticus. Hasten the run.

advice:
  - id: protect_if_fitting
    urgency: save
    when: {not: [{seizing_now: no}, {convulsion: no}, {fit_ended: yes}, {speaks_for_self: yes}, {fitting: yes}]}
    fa: اگر تشنج می‌کند، وسایلِ خطرناک را کنار ببرید و چیزِ نرمی زیرِ سرش بگذارید. او را نگه ندارید و چیزی در دهانش نگذارید.
    en: If they are fitting, move dangerous things away and put something soft under their head. Do not hold them down or put anything in their mouth.
  - id: lie_down_before_a_fit
    urgency: save
    when: {speaks_for_self: yes, not: {convulsion: no}}
    settles: {position: flat}
    fa: همین حالا روی زمین به پهلو بخوابید، با فاصله از پله، آب و اجاق.
    en: Lie on your side on the floor now, away from stairs, water and the stove.
  - id: loosen_in_a_fit
    when: {not: [{seizing_now: no}, {convulsion: no}, {fit_ended: yes}, {speaks_for_self: yes}]}
    fa: یقه و روسری‌اش را شل کنید، و ساعتِ شروعِ تشنج را به خاطر بسپارید.
    en: Loosen their collar or scarf, and note when the seizure began.
  - id: side_after_a_fit
    when: {not: [{convulsion: no}, {spine_at_risk: yes}, {speaks_for_self: yes}, {responsive: [no, unsure], not: {fitting: yes}}]}
    fa: بعد از تشنج، اگر نفس می‌کشد، او را به پهلو بخوابانید و کنارش بمانید.
    en: After the seizure, if they are breathing, roll them onto their side and stay with them.
  - id: nothing_until_awake
    when: {not: [{convulsion: no}, {speaks_for_self: yes}]}
    fa: تا کاملاً هوشیار نشده، آب و غذا به او ندهید.
    en: Give no food or drink until they are fully awake.
  - id: undress_the_child
    when: {fever: yes, age_group: [child, infant]}
    settles: {warmth: cool}
    fa: لباس‌های بچه را کم کنید.
    en: Take off some of the child's clothes.

home_advice:
  - fa: تنها نماند و امروز پزشک او را ببیند. اگر بدنش سفت شد، دست و پا زد یا جواب نداد، فوراً تماس بگیرید.
    en: They should not be left alone, and should see a doctor today. Ring at once if they stiffen, jerk or stop responding.
