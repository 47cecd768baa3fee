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
  - fa: هر حیوانی را، حتی خانگی، از او دور نگه دارید. خودتان هم نزدیکِ حیوان نشوید.
    en: Keep every animal away from them, even a pet. Do not go near it yourself.
  - when: {cpr: unknown}
    fa: آرامش کنید و نگذارید حرکت کند.
    en: Keep them calm and still.

home_advice:
  - fa: زخم را یک ربع با آب و صابون بشویید و آن را محکم نبندید.
    en: Wash the wound with soap and water for a quarter of an hour, and do not bind it tightly.
  - fa: همین امروز برای واکسنِ هاری و کزاز به مرکزِ بهداشت بروید، حتی اگر فقط خراش است.
    en: Go to a health centre today for rabies and tetanus shots, even if it is only a scratch.
