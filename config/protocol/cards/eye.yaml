# No clinician has reviewed this card.
id: eye
title: {fa: آسیب چشم, en: Eye injury}
rank: 78
raised_by: {eye_injury: yes}

facts:
  eye_complaint:
    incidental: true
    label: {fa: سوزش چشم, en: Stinging eye}
  eye_injury:
    label: {fa: آسیب چشم, en: Eye injury}
    ask: {fa: چشمش آسیب دیده؟, en: "Is the eye hurt?"}
  eye_cause:
    type: text
    label: {fa: عامل آسیب چشم, en: What hurt the eye}
    ask: {fa: چه چیزی به چشمش خورده یا در آن رفته؟, en: "What hit the eye or went into it?"}
  eye_chemical:
    label: {fa: مادهٔ شیمیایی در چشم, en: Chemical in the eye}
    ask: {fa: مادهٔ شیمیایی یا شوینده در چشمش رفته؟, en: "Did a chemical or a cleaning product get into the eye?"}
    derive:
      - {when: {eye_irritant_named: yes}, value: yes}
  eye_irritant_named:
    label: {fa: از مادهٔ شیمیایی نام برده, en: A chemical was named}
    incidental: true
  eye_pierced:
    label: {fa: جسم نافذ یا پارگی چشم, en: Eye pierced or torn}
    ask: {fa: چیزی در چشمش فرو رفته یا چشم پاره شده؟, en: "Is something stuck in the eye, or is the eye torn?"}
  eye_heat_burn:
    label: {fa: سوختگی چشم با حرارت خشک, en: Eye burned by dry heat}
    ask: {fa: آتش، جرقه یا چیز داغی به چشمش خورده؟, en: "Did a flame, a spark or something hot touch the eye?"}
  welding_flash:
    label: {fa: برق‌زدگی چشم از جوشکاری, en: Welding flash}
  tear_gas_in_eye:
    label: {fa: گاز اشک‌آور یا اسپری فلفل, en: Tear gas or pepper spray}
  injury_beside_eye:
    type: text
    label: {fa: آسیب‌های همراه, en: Other injuries}
    ask: {fa: سر، صورت، گردن یا پوستش هم آسیب دیده؟, en: "Is their head, face, neck or skin hurt too?"}

help:
  - id: rinse_the_eye
    urgency: rescue
    when: {eye_chemical: yes, not: [{eye_pierced: yes}, {responsive: [no, unsure]}]}
    fa: همین حالا چشم را باز نگه دارید و با آبِ تمیزِ فراوان بشویید. شستن را قطع نکنید.
    en: Hold the eye open now and rinse it with plenty of clean water. Do not stop rinsing.
  - id: leave_the_eye
    when: {eye_pierced: yes}
    fa: چیزی را از چشم بیرون نکشید. به چشم دست نزنید، آن را نشویید و نبندید.
    en: Pull nothing out of the eye. Do not touch, rinse or bandage it.

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: eye_cause, when: {priority: undecided, not: {welding_flash: yes}}}
  - {fact: eye_chemical, when: {priority: undecided}}
  - {fact: eye_pierced, when: {priority: undecided}}
  - {fact: eye_heat_burn, when: {priority: undecided}}
  - {fact: vision_trouble, when: {priority: undecided}}
  - {fact: injury_beside_eye, when: {cpr: unknown}}

dispatch:
  - when: {eye_chemical: yes}
    because: {fa: آسیب شیمیایی چشم, en: Chemical injury to the eye}
  - when: {eye_pierced: yes}
    because: {fa: جسم نافذ در چشم یا پارگی آن, en: Object stuck in the eye or a torn eye}
  - when: {eye_heat_burn: yes}
    because: {fa: سوختگی چشم با حرارت خشک, en: Dry-heat burn of the eye}

judgement:
  - fa: ضربه، جسم خارجی سطحی و برق جوشکاری به قضاوت شماست. سرعت جسم و کم شدن دید را بسنجید.
    en: A blow, a speck on the surface and a welding flash are for you to judge. Weigh the object's speed and any loss of sight.

advice:
  - id: lens_out
    when: {eye_chemical: yes, not: {eye_pierced: yes}}
    fa: آب به چشمِ سالم نریزد. اگر لنز در چشم است و نچسبیده، آن را دربیاورید.
    en: Keep the rinsing water out of the good eye. Take out a contact lens unless it is stuck.
  - id: fresh_air_for_the_eyes
    when: {tear_gas_in_eye: yes}
    fa: به هوای آزاد بروید. دود یا حرارت به چشم نگیرید.
    en: Get into fresh air. Keep smoke and heat away from the eyes.
  - id: no_rubbing_the_eye
    fa: چشمش را نمالد و این‌طرف و آن‌طرف نگاه نکند.
    en: They should not rub the eye or look about.
    to_self:
      fa: چشمتان را نمالید و این‌طرف و آن‌طرف نگاه نکنید.
      en: Do not rub the eye or look about.
  - id: sit_for_the_eye
    settles: {position: at_ease}
    fa: اگر راحت است، نشسته بماند.
    en: Keep them sitting, if that is comfortable.
    to_self:
      fa: اگر راحتید، نشسته بمانید.
      en: Stay sitting, if that is comfortable.
  - id: nothing_after_eye_injury
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.

home_advice:
  - when: {not: [{eye_pierced: yes}, {welding_flash: yes}]}
    fa: چشم را نمالد. اگر گرد و خاک در آن رفته، با آبِ تمیز بشویید.
    en: They should not rub the eye. If there is dust in it, rinse it with clean water.
  - when: {welding_flash: yes}
    fa: در جای کم‌نور استراحت کند و دستمالِ خنک روی پلک بگذارد.
    en: They should rest in dim light, with a cool cloth on the eyelids.
  - fa: سرِخود قطره نریزید. اگر درد یا تاری دارد، همین امروز به چشم‌پزشک برود.
    en: Use no drops without advice. With pain or blurred sight, they should see an eye doctor today.
