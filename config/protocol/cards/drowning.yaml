# No clinician has reviewed this card.
id: drowning
title: {fa: غرق‌شدگی, en: Drowning}
rank: 16
raised_by: {drowning: [yes, unsure]}

facts:
  drowning:
    label: {fa: غرق‌شدگی, en: Drowning}
    ask: {fa: زیر آب رفته بود؟, en: "Did they go under water?"}
  in_water:
    label: {fa: هنوز در آب است, en: Still in the water}
    ask: {fa: هنوز داخل آب است؟, en: "Are they still in the water?"}

first:
  - {fact: in_water, when: {cpr: unknown}}
  - id: reach_from_land
    when: {in_water: yes}
    say:
      fa: خودتان به آب نزنید. چوب، طناب یا چیزی شناور به او برسانید و نجات‌غریق را صدا کنید.
      en: Do not go in yourself. Reach them with a pole, a rope or something that floats, and shout for a lifeguard.
  - {fact: address, when: {in_water: yes}}

questions:
  - fact: address
  - {fact: injured, when: {cpr: unknown, not: {in_water: yes}}}
  - {fact: medical_history, when: {cpr: unknown, not: {in_water: yes}}}

urgent:
  - when: {in_water: yes}
    because: {fa: غریق هنوز در آب است, en: Still in the water}

dispatch:
  - because: {fa: غرق‌شدگی، حتی مشکوک, en: "Drowning, even if only suspected"}

notices:
  - id: water_rescue
    when: {in_water: yes}
    notify: fire
    fa: برای نجات از آب با آتش‌نشانی هماهنگ کنید. شناگر غیرحرفه‌ای فقط برای غریق بی‌پاسخ می‌تواند وارد آب شود.
    en: Arrange a water rescue with the fire service. A swimmer who is no lifeguard may go in only for an unresponsive victim.

advice:
  - when: {in_water: yes}
    fa: اگر نجات‌غریق نیستید، واردِ آب نشوید. چشم از او برندارید.
    en: Stay out of the water unless you are a lifeguard. Keep your eyes on them.
  - fa: برای بیرون آوردنِ آب، شکمش را فشار ندهید و او را وارونه نکنید.
    en: Do not press their belly or turn them upside down to get water out.
  - when: {cpr: unknown, not: [{in_water: yes}, {injured: yes}, {head_injury: yes}]}
    fa: اگر نفس می‌کشد، او را به پهلوی چپ بخوابانید.
    en: If they are breathing, lay them on their left side.
  - when: {cpr: unknown, not: {in_water: yes}}
    fa: با پتو گرمش کنید. راه نرود. اگر شاید ضربه خورده، تکانش ندهید، مگر جایش خطرناک باشد.
    en: Keep them warm with a blanket. No walking. If they may be injured, move them only out of danger.

home_advice:
  - fa: تنها نماند. اگر سرفه، تنگیِ نفس یا خواب‌آلودگی پیدا کرد، فوراً تماس بگیرید.
    en: Do not leave them alone. Ring at once if they cough, become breathless or grow drowsy.
