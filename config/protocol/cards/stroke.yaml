# No clinician has reviewed this card.
id: stroke
title: {fa: سکتهٔ مغزی, en: Stroke}
rank: 62
raised_by:
  - stroke_suspected: yes
  # The bare word means a stroke or a heart attack. Until something says which, FAST is worth asking.
  - {attack_named: yes, listed_complaint: unknown, not: {heart_attack_named: yes}}

facts:
  stroke_named:
    label: {fa: تماس‌گیرنده به سکتهٔ مغزی شک دارد, en: The caller suspects a stroke}
  half_body:
    label: {fa: درگیری دست یا نیمی از بدن, en: An arm or half of the body is affected}
  stroke_history:
    label: {fa: سابقهٔ سکته, en: A stroke in the past}
    ask: {fa: قبلاً سکته کرده؟, en: "Have they had a stroke before?"}
    lasting: true
  face_droop:
    label: {fa: کجی صورت, en: Drooping face}
    ask: {fa: بگویید لبخند بزند یا فوت کند. صورتش کج شده؟, en: "Ask them to smile or blow. Is their face lopsided?"}
  affected_side:
    type: choice
    label: {fa: سمت درگیر, en: Side affected}
    ask: {fa: فقط یک طرفِ بدنش است یا هر دو طرف؟, en: "Is it one side of the body, or both?"}
    values:
      one: {fa: یک طرف, en: One side}
      both: {fa: هر دو طرف, en: Both sides}
  unsteady:
    label: {fa: عدم تعادل, en: Loss of balance}
  old_deficit:
    guesses: {}
    label: {fa: ضعف یا بی‌حسی قدیمی, en: The weakness or numbness is old}
    cleared_by: [{sudden_onset: yes}, {limb_weakness: yes}, {numbness: yes}]
  last_well_minutes:
    type: number
    label: {fa: زمان از آخرین بار که سالم دیده شد, en: Time since last seen well}
    ask: {fa: آخرین بار کِی او را سالم و مثل همیشه دیدید؟, en: "When were they last seen well and their usual self?"}
    minimum: 0
    maximum: 43200
    unit: {fa: دقیقه, en: minutes}
    tool: last_well
  stroke_suspected:
    label: {fa: شک به سکتهٔ مغزی, en: Stroke suspected}
    internal: true
    derive:
      - when: [{stroke_named: yes}, {face_droop: yes}]
        value: yes
      # Slurring alone, in someone who is chilled, is an indication of the cold card.
      - when: {speech_trouble: yes, not: {cold_exposure: yes, not: [{injured: yes}, {limb_weakness: yes}]}}
        value: yes
      # A bad back does not explain an arm, or half of the body.
      - when: {half_body: yes, back_pain: yes, not: [{injured: yes}, {old_deficit: yes}]}
        value: yes
      # After an injury or with back pain, those cards judge a weak or numb limb.
      - when: {limb_weakness: yes, not: [{injured: yes}, {back_pain: yes}, {old_deficit: yes, not: {sudden_onset: yes}}]}
        value: yes
      - when:
          numbness: yes
          not: [{injured: yes}, {back_pain: yes}, {burned: yes}, {stung: yes}, {cold_exposure: yes}, {chest_pain: yes}, {old_deficit: yes, not: {sudden_onset: yes}}]
        value: yes
      - when: {limb_weakness: yes, affected_side: one, not: [{back_pain: yes}, {old_deficit: yes}]}
        value: yes
      - when: {two_of: [{sudden_onset: yes}, {vision_trouble: yes}, {unsteady: yes}], not: {injured: yes}}
        value: yes
  fast_positive:
    label: {fa: نشانهٔ FAST, en: A FAST sign}
    internal: true
    derive:
      - when: [{face_droop: yes}, {speech_trouble: yes}, {limb_weakness: yes, affected_side: one}]
        value: yes
  code_sama:
    label: {fa: کد سما, en: Code SAMA}
    internal: true
    derive:
      - when: [{age: {under: 18}}, {age_group: [child, infant, newborn]}, {last_well_minutes: {over: 180}}]
        value: no
      - {when: {fast_positive: yes, last_well_minutes: {at_most: 180}}, value: yes}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: face_droop, when: {not: [{responsive: no}, {cpr: known}]}}
  - fact: limb_weakness
    when: {not: [{responsive: no}, {cpr: known}]}
    ask:
      fa: بگویید هر دو دستش را بالا نگه دارد. دست یا پایش ضعیف شده؟
      en: "Ask them to hold both arms up. Has an arm or leg gone weak?"
  - {fact: affected_side, when: {limb_weakness: yes, cpr: unknown}}
  - fact: speech_trouble
    when: {not: [{responsive: no}, {cpr: known}]}
    ask:
      fa: بگویید یک جمله بگوید. حرفش نامفهوم شده یا در گفتنِ کلمه‌ها گیر می‌کند؟
      en: "Ask them to say a sentence. Is it slurred, or do the words fail them?"
  - {fact: numbness, when: {priority: undecided}}
  - {fact: last_well_minutes, when: {cpr: unknown, priority: [dispatch, urgent]}}
  - {fact: age, when: {cpr: unknown}}
  - {fact: other_symptoms, when: {cpr: unknown}}
  - {fact: chest_pain, when: {not: [{responsive: no}, {cpr: known}]}}
  - {fact: diabetes, when: {cpr: unknown}}
  - {fact: injured, when: {cpr: unknown}}

dispatch:
  - when: {face_droop: yes}
    because: {fa: کجی صورت, en: Drooping face}
  - when: {limb_weakness: yes, affected_side: one}
    because: {fa: ضعف یک طرف بدن, en: Weakness of one side}
  - when: {speech_trouble: yes}
    because: {fa: اختلال تکلم, en: Disturbed speech}
  - when: {numbness: yes}
    because: {fa: بی‌حسی، با احتمال سکتهٔ مغزی, en: Numbness that may be a stroke}
  - when: [{stroke_suspected: yes}, {limb_weakness: yes}]
    because: {fa: شک به سکتهٔ مغزی, en: Suspected stroke}

judgement:
  - fa: در سکتهٔ مغزی هر تردیدی به سود اعزام است. اگر رد شد، کارت شکایت اصلی را باز کنید.
    en: With a stroke, any doubt favours sending. If it is ruled out, open the card for the main complaint.

notices:
  - id: sama
    when: {code_sama: yes, cpr: unknown}
    fa: "کد سما را اعلام کنید: FAST مثبت است و {last_well_minutes} پیش سالم بوده. اگر بالگرد زودتر به بیمارستان می‌رساند، آن را بخواهید."
    en: "Call code SAMA: FAST is positive and they were well {last_well_minutes} ago. Ask for the helicopter if it would reach hospital sooner."
  - id: sama_needs_time
    when: {fast_positive: yes, code_sama: unknown, cpr: unknown}
    fa: FAST مثبت است و کد سما به زمان بستگی دارد. اگر با این حال بیدار شده، از وقتی که سالم خوابید حساب کنید.
    en: FAST is positive, and code SAMA depends on the time. If they woke like this, count from when they went to sleep well.
  - id: no_sama
    when: {fast_positive: yes, code_sama: no}
    fa: "اعزام بدون کد سما: بیش از ۳ ساعت گذشته یا بیمار زیر ۱۸ سال است."
    en: "Send without code SAMA: more than 3 hours have passed, or the patient is under 18."
  - id: stroke_without_fast
    when: {face_droop: no, speech_trouble: no, any: [{limb_weakness: no}, {affected_side: both}], priority: [dispatch, urgent]}
    fa: FAST منفی است. بی‌حسیِ تنها یا ضعف دوطرفه را سکته فرض کنید، ولی کد سما ندارد.
    en: FAST is negative. Treat numbness alone or weakness of both sides as a stroke, but without code SAMA.
  - id: sama_before_seizure
    when: {code_sama: yes, seizure: yes}
    fa: اول کد سما را اعلام کنید، بعد توصیه‌های تشنج را بدهید.
    en: Call code SAMA first, then give the seizure advice.
  - id: stroke_or_low_sugar
    when: {diabetes: yes, cpr: unknown}
    fa: افت قند می‌تواند شبیه سکته باشد. نوشیدنی شیرین فقط وقتی که افت قند قطعی است و بیمار خوب قورت می‌دهد.
    en: Low sugar can look like a stroke. A sweet drink only if low sugar is certain and they swallow well.

advice:
  - id: rest_after_a_stroke
    settles: {position: at_ease}
    fa: بگذارید هر طور راحت‌تر است بماند. راه نرود و تقلا نکند.
    en: Let them stay however is easiest. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بمانید. راه نروید و تقلا نکنید.
      en: Stay however is easiest. No walking or effort.
  - id: nothing_after_a_stroke
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.
  - id: no_pills_for_a_stroke
    when: {not: {aspirin_check: clear}}
    fa: قرصِ فشار، قرصِ زیرزبانی یا آسپیرین ندهید، حتی اگر فشارش بالاست.
    en: Give no blood pressure pill, nothing under the tongue and no aspirin, even if the pressure is high.
    to_self:
      fa: قرصِ فشار، قرصِ زیرزبانی یا آسپیرین نخورید، حتی اگر فشارتان بالاست.
      en: Take no blood pressure pill, nothing under the tongue and no aspirin, even if the pressure is high.
  - id: side_if_drowsy
    when: {not: [{speaks_for_self: yes}, {spine_at_risk: yes}, {responsive: [no, unsure]}]}
    fa: اگر خواب‌آلود شد یا بالا آورد، او را به پهلو بخوابانید.
    en: If they grow drowsy or vomit, roll them onto their side.

home_advice:
  - fa: اگر صورتش کج شد، دست یا پایش ضعیف شد یا حرف زدنش عوض شد، حتی برای چند دقیقه، فوراً تماس بگیرید.
    en: Ring at once if the face droops, a limb weakens or speech changes, even for a few minutes.
