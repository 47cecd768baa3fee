# No clinician has reviewed this card.
id: headache
title: {fa: سردرد, en: Headache}
rank: 140
raised_by: [{headache: yes}, {worst_headache: yes}]

facts:
  worst_headache:
    label: {fa: بدترین سردرد عمر, en: Worst headache ever}
    ask: {fa: این بدترین سردردی است که تا حالا داشته؟, en: "Is this the worst headache they have ever had?"}
  headache_history:
    guesses: {}
    label: {fa: سابقهٔ سردرد یا میگرن, en: Past headaches or migraine}
    ask: {fa: سابقهٔ سردرد یا میگرن دارد؟, en: "Do they get headaches or migraine?"}
    lasting: true
  headache_changed:
    label: {fa: با سردردهای قبلی فرق دارد, en: Unlike earlier headaches}
    ask: {fa: این بار با سردردهای همیشگی‌اش فرق دارد؟, en: "Is this one different from their usual headaches?"}
  stiff_neck:
    label: {fa: سفتی گردن, en: Stiff neck}
    ask: {fa: گردنش سفت شده، طوری که سخت خم شود؟, en: "Is their neck stiff and hard to bend?"}
  brain_vessel_disease:
    label: {fa: بیماری عروق مغز, en: Disease of the brain's vessels}
    ask: {fa: آنوریسم یا مشکلِ دیگری در رگ‌های مغز دارد؟, en: "Do they have an aneurysm or another problem of the brain's vessels?"}
    lasting: true
  nerve_signs:
    label: {fa: نشانهٔ عصبی, en: A neurological sign}
    ask:
      fa: کجیِ صورت، ضعف یا بی‌حسیِ دست و پا، یا مشکل در حرف زدن پیدا کرده؟
      en: "Any drooping of the face, weak or numb limb, or trouble speaking?"
    derive:
      - value: yes
        when: [{face_droop: yes}, {limb_weakness: yes}, {numbness: yes}, {speech_trouble: yes}, {unsteady: yes}, {seizure: yes}]

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: other_symptoms, when: {card: headache}}
  - {fact: worst_headache, when: {priority: undecided}}
  - fact: sudden_onset
    when: {priority: undecided}
    ask: {fa: سردرد در چند ثانیه یا چند دقیقه به اوج رسید؟, en: "Did the headache peak within seconds or minutes?"}
  - {fact: headache_history, when: {priority: undecided}}
  - {fact: headache_changed, when: {headache_history: yes, priority: undecided}}
  - {fact: nerve_signs, when: {card: headache}}
  - {fact: vision_trouble, when: {priority: undecided}}
  - {fact: stiff_neck, when: {priority: undecided}}
  - {fact: chest_pain, when: {card: headache}}
  - fact: head_injury
    when: {priority: undecided}
    ask: {fa: در یک هفتهٔ اخیر سرش ضربه خورده، حتی ضربهٔ کوچک؟, en: "Any knock to the head in the past week, even a small one?"}
  - {fact: brain_vessel_disease, when: {priority: undecided}}
  - fact: systolic
    when: {priority: undecided}
    ask: {fa: اگر فشارش را گرفته‌اید، عددِ بالا چند بود؟, en: "If you have taken their blood pressure, what was the top number?"}
  - {fact: diastolic, when: {priority: undecided, systolic: known}}
  - {fact: medical_history, when: {card: headache}}

dispatch:
  - when: {worst_headache: yes}
    because: {fa: بدترین سردرد عمر, en: The worst headache ever}
  - when: {sudden_onset: yes}
    because: {fa: سردرد با اوج ناگهانی, en: Headache that peaked in seconds or minutes}
  - when: {headache_changed: yes}
    because: {fa: تغییر الگوی سردرد, en: A changed pattern of headache}
  - when: [{nerve_signs: yes}, {vision_trouble: yes, not: {headache_changed: no}}]
    because: {fa: سردرد با نشانهٔ عصبی, en: Headache with a neurological sign}
  - when: {brain_vessel_disease: yes}
    because: {fa: سردرد با بیماری عروق مغز, en: Headache with a disease of the brain's vessels}
  - when: [{systolic: {at_least: 220}}, {diastolic: {at_least: 120}}]
    because: {fa: سردرد با فشار خون بسیار بالا, en: Headache with very high blood pressure}
  - when: {stiff_neck: yes}
    because: {fa: سردرد با سفتی گردن, en: Headache with a stiff neck}
  - when: [{head_injury: yes}, {injured: yes}]
    because: {fa: سردرد پس از ضربه, en: Headache after an injury}

judgement:
  - fa: سردرد بدون نشانهٔ خطر، مانند میگرن با الگوی همیشگی، به قضاوت شماست.
    en: A headache with no danger sign, such as a migraine of the usual pattern, is for you to judge.
  - when: {blood_thinners: yes}
    fa: داروی رقیق‌کنندهٔ خون می‌خورد؛ خونریزی مغزی را در نظر داشته باشید.
    en: They take a blood thinner; keep a bleed in the brain in mind.

advice:
  - id: rest_with_a_headache
    when: {card: headache}
    settles: {position: at_ease}
    fa: بگذارید هر طور راحت‌تر است بماند. راه نرود و تقلا نکند.
    en: Let them stay however is easiest. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بمانید. راه نروید و تقلا نکنید.
      en: Stay however is easiest. No walking or effort.
  - id: nothing_with_a_headache
    when: {card: headache}
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.

home_advice:
  - fa: در جای آرام و کم‌نور استراحت کند. اگر درد ناگهان شدید شد، گردنش سفت شد، یا دید و حرف زدنش عوض شد، فوراً تماس بگیرید.
    en: They should rest somewhere quiet and dim. Ring at once if the pain suddenly worsens, the neck stiffens, or sight or speech changes.
