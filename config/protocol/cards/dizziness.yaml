# No clinician has reviewed this card.
id: dizziness
title: {fa: سرگیجه, en: Dizziness}
rank: 160
raised_by: [{dizzy: yes}, {vision_blackout: yes}, {unsteady: yes}]

facts:
  dizziness_kind:
    type: choice
    label: {fa: شکل سرگیجه, en: Kind of dizziness}
    ask: {fa: سرگیجه‌اش چه شکلی است؟ اطراف می‌چرخد یا سرش سبک می‌شود؟, en: "What is the dizziness like? Do things spin, or is it light-headedness?"}
    values:
      spinning: {fa: چرخش, en: Spinning}
      light: {fa: سبکی سر, en: Light-headed}
  vision_blackout:
    label: {fa: سیاهی رفتن چشم, en: Vision blacking out}
    ask: {fa: چشمش سیاهی می‌رود؟, en: "Does their vision go black?"}
  blackout_lasts:
    label: {fa: سیاهی رفتن مداوم چشم, en: Vision keeps blacking out}
    ask: {fa: سیاهی رفتنِ چشمش ادامه دارد یا تکرار می‌شود؟, en: "Does the blacking out go on, or keep coming back?"}
  dizziness_new:
    label: {fa: سرگیجهٔ تازه و حاد, en: New and acute dizziness}
    ask: {fa: این سرگیجه برایش تازگی دارد؟, en: "Is this dizziness new to them?"}
  dizzy_after_fumes:
    label: {fa: تماس با گاز یا دود, en: Near gas or fumes}
    ask: {fa: در معرضِ گاز، دود یا بخاریِ روشن در جای بسته بوده؟, en: "Have they been near gas, smoke or a heater in a closed room?"}
  cold_skin:
    label: {fa: سردی پوست و اندام, en: Cold skin and limbs}
  looks_shocked:
    label: {fa: نشانه‌های شوک, en: Signs of shock}
    ask: {fa: رنگش پریده، عرقِ سرد کرده یا دست و پایش یخ کرده؟, en: "Are they pale, in a cold sweat, or cold in the hands and feet?"}
    derive:
      - when: [{sweating: yes}, {pale: yes}, {cold_skin: yes}, {systolic: {under: 90}}]
        value: yes

help:
  - id: out_of_the_stuffy_room
    urgency: danger
    when: {dizzy_after_fumes: yes}
    fa: همه به هوای آزاد بروید. کلیدِ برق و شعله را روشن نکنید.
    en: Everyone should get into fresh air. Use no switch or flame.

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: dizziness_kind, when: {priority: undecided, dizzy: [yes, unknown], vision_blackout: [no, unknown]}}
  - {fact: vision_blackout, when: {priority: undecided, not: {dizziness_kind: spinning}}}
  - {fact: blackout_lasts, when: {priority: undecided, vision_blackout: yes}}
  - {fact: dizziness_new, when: {priority: undecided}}
  - {fact: other_symptoms, when: {card: dizziness}}
  - {fact: chest_pain, when: {card: dizziness}}
  - {fact: nerve_signs, when: {card: dizziness}}
  - {fact: abdominal_pain, when: {priority: undecided}}
  - {fact: back_pain, when: {priority: undecided}, ask: {fa: کمر یا پهلویش درد می‌کند؟, en: "Does their back or flank hurt?"}}
  - {fact: injured, when: {priority: undecided}}
  - {fact: diabetes, when: {card: dizziness}}
  - fact: bleeding
    when: {priority: undecided}
    ask:
      fa: خونریزی دارد؟ مثلاً از مقعد، یا خون‌دماغ یا عادتِ ماهانهٔ شدیدتر از همیشه.
      en: "Any bleeding? From the back passage, say, or a nosebleed or period heavier than usual."
  - {fact: pregnant, when: {priority: undecided, could_conceive: yes}}
  - {fact: looks_shocked, when: {priority: undecided}}
  - {fact: dizzy_after_fumes, when: {priority: undecided}}

dispatch:
  - when: {blackout_lasts: yes}
    because: {fa: سیاهی رفتن مداوم چشم, en: Vision keeps blacking out}
  - when: [{nerve_signs: yes, not: {unsteady: yes, dizziness_new: no}}, {vision_trouble: yes}]
    because: {fa: سرگیجه با نشانهٔ عصبی, en: Dizziness with a neurological sign}
  - when: [{injured: yes}, {head_injury: yes}]
    because: {fa: سرگیجه پس از ضربه, en: Dizziness after an injury}
  - when: {diabetes: yes}
    because: {fa: سرگیجه در فرد دیابتی, en: Dizziness with diabetes}
  - when: [{chest_pain: yes}, {abdominal_pain: yes}, {back_pain: yes}]
    because: {fa: سرگیجه با درد سینه، شکم، پهلو یا پشت, en: "Dizziness with chest, abdominal, flank or back pain"}
  - when: [{bleeding: yes}, {heavy_bleeding: yes}, {gut_bleeding: yes}, {vaginal_bleeding: yes}]
    because: {fa: سرگیجه با خونریزی, en: Dizziness with bleeding}
  - when: {pregnant: yes}
    because: {fa: سرگیجه در بارداری, en: Dizziness in pregnancy}
  - when: {looks_shocked: yes}
    because: {fa: سرگیجه با نشانه‌های شوک, en: Dizziness with signs of shock}
  - when: {dizzy_after_fumes: yes}
    because: {fa: سرگیجه پس از تماس با گاز, en: Dizziness after gas or fumes}
  - when: [{dizziness_new: yes}, {dizzy: yes, sudden_onset: yes, dizziness_new: unknown, not: {blackout_lasts: no}}]
    because: {fa: سرگیجهٔ تازه و حاد, en: New and acute dizziness}

judgement:
  - fa: "این‌ها به قضاوت شماست: سرگیجهٔ مزمنِ تشخیص‌داده‌شده، عارضهٔ شناختهٔ دارویی که درست مصرف شده، حالت همیشگی پس از کمی الکل، یا سرگیجه فقط با وزوز گوش یا کم‌شنوایی."
    en: "These are for you to judge: diagnosed chronic dizziness, a known effect of a medicine taken properly, the usual effect of a little alcohol, or dizziness with only ringing ears or poor hearing."
  - fa: دربارهٔ تعادل مستقیم نپرسید؛ فقط وقتی اهمیت دارد که خودشان بگویند.
    en: Do not ask about balance; it counts only when the caller brings it up.

advice:
  - id: lie_down_when_dizzy
    when: {card: dizziness, not: [{nausea: yes}, {vomiting: yes}, {pregnant: yes}]}
    settles: {position: flat}
    fa: به پشت، یا هر طور راحت‌تر است، دراز بکشد و چشم‌هایش را ببندد.
    en: They should lie on their back, or however is easiest, with their eyes closed.
    to_self:
      fa: دراز بکشید و چشم‌هایتان را ببندید.
      en: Lie down and close your eyes.
  - id: left_side_when_sick
    when: {card: dizziness, any: [{nausea: yes}, {vomiting: yes}, {pregnant: yes}]}
    settles: {position: left_side}
    fa: به پهلوی چپ بخوابد. یک ظرف کنارش بگذارید تا برای بالا آوردن بلند نشود.
    en: They should lie on their left side. Put a bowl by them so that they need not get up to vomit.
    to_self:
      fa: به پهلوی چپ بخوابید و برای بالا آوردن بلند نشوید.
      en: Lie on your left side, and do not get up to vomit.
  - id: no_walking_unaided
    when: {not: {responsive: [no, unsure]}}
    fa: بی‌دلیل بلند نشود. اگر ناچار است راه برود، کسی همراهش باشد.
    en: They should not get up without need, and never walk unaided.
    to_self:
      fa: بی‌دلیل بلند نشوید و تنها راه نروید.
      en: Do not get up without need, or walk unaided.

home_advice:
  - fa: دراز بکشد، آهسته بلند شود و رانندگی نکند. اگر دردِ سینه، ضعفِ دست و پا یا مشکلِ حرف زدن پیدا کرد، فوراً تماس بگیرید.
    en: They should lie down, rise slowly and not drive. Ring at once for chest pain, a weak limb or trouble speaking.
