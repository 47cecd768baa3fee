# No clinician has reviewed this card.
id: electrocution
title: {fa: برق‌گرفتگی, en: Electric shock}
rank: 18
raised_by: {electric_shock: [yes, unsure]}

facts:
  electric_shock:
    label: {fa: برق‌گرفتگی, en: Electric shock}
    ask: {fa: برق او را گرفته؟, en: "Have they had an electric shock?"}
  still_live:
    label: {fa: هنوز در تماس با برق, en: Still touching the supply}
    ask: {fa: هنوز به برق وصل است؟, en: "Are they still touching the electricity?"}
  electric_source:
    type: choice
    label: {fa: منبع برق, en: Source of the shock}
    ask: {fa: برق خانگی بود یا صنعتی و فشار قوی؟, en: "Was it household power, or industrial and high voltage?"}
    values:
      household: {fa: برق خانگی, en: Household, yields_to: [high_voltage]}
      high_voltage: {fa: صنعتی یا فشار قوی, en: Industrial or high voltage}
      lightning: {fa: صاعقه, en: Lightning}
      battery: {fa: باتری خودرو یا شوکر, en: Car battery or stun baton, yields_to: [household, high_voltage]}

first:
  - {fact: still_live, when: {not: [{electric_source: [lightning, battery]}, {caller_is_patient: yes, who: unknown}]}}
  - id: do_not_touch
    when: {still_live: [yes, unsure]}
    say:
      fa: به او دست نزنید. از آب و زمینِ خیس دور بمانید.
      en: Do not touch them. Keep away from water and wet ground.
  - {fact: electric_source, when: {still_live: [yes, unsure]}}
  - id: cut_the_power
    when: {still_live: [yes, unsure], electric_source: household}
    say:
      fa: برق را از کنتور قطع کنید. اگر نمی‌شود، با چوبِ خشک یا پلاستیک او را از برق جدا کنید.
      en: Switch off at the mains. If you cannot, push them clear with dry wood or plastic.
  - id: keep_far_back
    when: {still_live: [yes, unsure], electric_source: [high_voltage, unknown]}
    say:
      fa: همه دور بایستید و با چوب هم نزدیک نشوید. به مسئولِ فنی بگویید برق را قطع کند.
      en: Everyone stand well back; do not go near even with wood. Have the technician in charge cut the power.
  - {fact: address, when: {still_live: [yes, unsure]}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: electric_source, when: {cpr: unknown}}
  - {fact: burned, when: {cpr: unknown}}
  - {fact: injured, when: {cpr: unknown}}
  - {fact: other_symptoms, when: {cpr: unknown, not: {responsive: [no, unsure]}}}

dispatch:
  - when: {not: {electric_source: battery}}
    because: {fa: برق‌گرفتگی، حتی بدون علامت, en: "Electric shock, even with no symptoms"}

judgement:
  - fa: تماس با باتری خودرو یا شوکر به‌تنهایی اعزام ندارد، مگر دلیل دیگری باشد.
    en: A car battery or a stun baton is no reason to send, unless there is another.

notices:
  - id: high_voltage
    when: {electric_source: high_voltage, not: {still_live: no}}
    notify: fire
    fa: برق فشار قوی است. برای قطع آن با مسئول فنی یا ادارهٔ برق، و برای ایمنی صحنه با آتش‌نشانی هماهنگ کنید و به تیم هشدار دهید.
    en: High voltage. Have the site's technician or the power company cut it, ask the fire service to make the scene safe, and warn the crew.

advice:
  - when: {not: [{still_live: no}, {electric_source: [lightning, battery]}]}
    fa: تا برق قطع نشده، به او دست نزنید.
    en: Do not touch them until the power is off.
  - when: {cpr: unknown}
    fa: نگذارید راه برود. فقط اگر جایش خطرناک است، جابه‌جایش کنید.
    en: Do not let them walk. Move them only if the place is dangerous.
  - when: {cpr: unknown}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.

home_advice:
  - fa: اگر تپشِ قلب، دردِ سینه، سرگیجه یا سوختگی پیدا شد، فوراً تماس بگیرید.
    en: Ring at once if there are palpitations, chest pain, dizziness or a burn.
