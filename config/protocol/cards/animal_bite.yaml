# No clinician has reviewed this card.
id: animal_bite
title: {fa: گازگرفتگی حیوانات, en: Animal bite}
rank: 74
raised_by: {animal_attack: yes}

facts:
  animal_attack:
    label: {fa: گازگرفتگی یا حملهٔ حیوان, en: Bitten or attacked by an animal}
    ask: {fa: حیوانی گازش گرفته؟, en: "Did an animal bite them?"}
  bite_site:
    type: choice
    label: {fa: محل گازگرفتگی, en: Place of the bite}
    incidental: true
    ask: {fa: کجای بدنش را گاز گرفته؟, en: "Where were they bitten?"}
    values:
      face_or_neck: {fa: سر، صورت یا گردن, en: "Head, face or neck"}
      elsewhere: {fa: جای دیگر, en: Elsewhere, yields_to: [face_or_neck]}
  bite_superficial:
    guesses: {}
    label: {fa: فقط خراش سطحی, en: Only a scratch}
    ask: {fa: فقط یک خراش سطحی است؟, en: "Is it only a scratch on the surface?"}
  biting_animal:
    type: choice
    label: {fa: جانور, en: The animal}
    incidental: true
    ask: {fa: کدام حیوان او را گاز گرفت؟, en: "Which animal bit them?"}
    values:
      not_venomous: {fa: سگ، گربه یا حیوان بی‌زهر دیگر, en: "Dog, cat or another with no venom"}
      venomous: {fa: زهردار یا مشکوک به آن, en: "Venomous, or perhaps so"}

help:
  - id: keep_from_the_animal
    urgency: danger
    fa: نزدیکِ حیوان نشوید و سعی نکنید آن را بگیرید، حتی اگر خانگی است.
    en: Do not go near the animal or try to catch it, even if it is a pet.

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: bite_site, when: {cpr: unknown}}
  - {fact: bite_superficial, when: {bite_site: face_or_neck, cpr: unknown}}
  - {fact: bleeding, when: {cpr: unknown}}
  - {fact: heavy_bleeding, when: {bleeding: yes, cpr: unknown}}
  - {fact: biting_animal, when: {cpr: unknown}}

dispatch:
  - when: {heavy_bleeding: yes}
    because: {fa: گازگرفتگی با خونریزی مهارنشده, en: Bite with uncontrolled bleeding}
  - when: {bite_site: face_or_neck, not: {bite_superficial: yes}}
    because: {fa: آسیب جدی صورت یا گردن, en: Serious bite to the face or neck}
  - when: {biting_animal: [venomous, unsure]}
    because: {fa: جانور زهردار یا ناشناخته, en: Bite of a venomous or unknown animal}

judgement:
  - fa: گازگرفتگی بدون نشانهٔ خطر به قضاوت شماست. حتی خراش کوچک هم همان روز پیشگیری از هاری می‌خواهد.
    en: A bite with no danger sign is for you to judge. Even a small scratch needs rabies prevention the same day.

notices:
  - id: bite_may_be_venomous
    when: {biting_animal: [venomous, unsure]}
    fa: جانور شاید زهردار باشد. کارت گزش را هم ببینید.
    en: The animal may be venomous. See the sting card too.

advice:
  - id: wash_the_bite
    when: {not: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}]}
    fa: اگر خونریزی زیاد نیست، زخم را یک ربع با آب و صابون بشویید.
    en: Unless it is bleeding hard, wash the wound with soap and water for a quarter of an hour.
  - id: rest_after_a_bite
    settles: {position: at_ease}
    fa: بگذارید هر طور راحت‌تر است بماند. راه نرود و تقلا نکند.
    en: Let them stay however is easiest. No walking or effort.
    to_self:
      fa: هر طور راحت‌ترید بمانید. راه نروید و تقلا نکنید.
      en: Stay however is easiest. No walking or effort.

home_advice:
  - fa: زخم را یک ربع با آب و صابون بشویید و آن را محکم نبندید.
    en: Wash the wound with soap and water for a quarter of an hour, and do not bind it tightly.
  - fa: همین امروز برای واکسنِ هاری و کزاز به مرکزِ بهداشت بروید، حتی اگر فقط خراش است.
    en: Go to a health centre today for rabies and tetanus shots, even if it is only a scratch.
