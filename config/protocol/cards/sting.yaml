# No clinician has reviewed this card.
id: sting
title: {fa: گزش مار، عقرب و حشرات, en: Snake bites and stings}
rank: 76
raised_by: {stung: [yes, unsure]}

facts:
  stung:
    label: {fa: گزش, en: Stung or bitten}
    ask: {fa: چیزی نیشش زده؟, en: "Has something stung them?"}
  creature:
    type: choice
    label: {fa: گزنده, en: Creature}
    ask: {fa: چه جانوری بود؟, en: "What kind of creature was it?"}
    values:
      snake: {fa: مار, en: Snake}
      scorpion: {fa: عقرب, en: Scorpion}
      spider: {fa: عنکبوت، رتیل یا هزارپا, en: Spider or centipede}
      bee: {fa: زنبور, en: Bee or wasp, yields_to: [snake, scorpion, spider]}
      insect: {fa: پشه، مورچه یا حشرهٔ بی‌خطر, en: "Mosquito, ant or other harmless insect", yields_to: [snake, scorpion, spider, bee]}
      unsure: {fa: ناشناخته, en: Not known, yields_to: [snake, scorpion, spider]}
  sting_in_mouth:
    label: {fa: گزش در دهان یا حلق, en: Stung in the mouth or throat}
    ask: {fa: جای نیش داخل دهان یا گلوست؟, en: "Is the sting inside the mouth or throat?"}
  venomous_creature:
    internal: true
    label: {fa: جانور سمی, en: Venomous creature}
    derive:
      - {when: {stung: [yes, unsure], creature: [snake, scorpion, spider]}, value: yes}

help:
  - id: move_from_creature
    urgency: danger
    when: {venomous_creature: yes}
    fa: از جانور فاصله بگیرید و سعی نکنید آن را بگیرید یا بکُشید.
    en: Get away from the creature, and do not try to catch or kill it.

# Signs of a reaction raise the allergy card, whose indications then count.
questions:
  - {fact: creature, when: {cpr: unknown}}
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: sting_in_mouth, when: {priority: undecided}}
  - {fact: throat_reaction, when: {priority: undecided}}
  - {fact: face_swelling, when: {priority: undecided}}
  - {fact: skin_widespread, when: {priority: undecided}}
  - {fact: swelling_spreads, when: {priority: undecided}}
  - {fact: dizzy, when: {priority: undecided}}
  - {fact: palpitations, when: {priority: undecided}}
  - fact: nausea
    when: {priority: undecided}
    ask: {fa: تهوع، استفراغ یا دل‌پیچه دارد؟, en: "Any nausea, vomiting or stomach cramps?"}
  - {fact: past_anaphylaxis, when: {priority: undecided}}
  - {fact: beta_blocker, when: {priority: undecided, age_group: [adult, unknown]}}
  - fact: reaction_minutes
    when: {cpr: unknown}
    ask: {fa: چند دقیقه از گزش گذشته؟, en: "How many minutes ago was the bite or sting?"}
  - {fact: alone, when: {cpr: unknown, who: unknown}}

dispatch:
  - when: {creature: [snake, scorpion, spider]}
    because: {fa: گزش مار، عقرب یا عنکبوت، حتی مشکوک, en: "Snake, scorpion or spider, even if only suspected"}
  - when: {creature: unsure}
    because: {fa: گزش جانور ناشناخته, en: Bitten or stung by an unknown creature}
  - when: {sting_in_mouth: yes}
    because: {fa: گزش در دهان یا حلق, en: Stung in the mouth or throat}

judgement:
  - fa: گزش زنبور یا حشره با درد و ورم موضعی و بدون نشانهٔ دیگر به قضاوت شماست.
    en: A bee or insect sting with only local pain and swelling is for you to judge.

notices:
  - id: venom_is_slow
    when: {venomous_creature: yes}
    fa: حال خوب بیمار فریبتان ندهد؛ اثر زهر ممکن است ساعت‌ها بعد پیدا شود. هر ماری را سمی بدانید و دستور محلی مرکز را هم ببینید.
    en: Do not trust a patient who looks well; venom can take hours to show. Treat every snake as venomous, and see the centre's local orders.
  - id: ring_back_stung
    when: {alone: yes}
    fa: بیمار تنهاست. در ساعت اول پس از گزش مرتب با او تماس بگیرید.
    en: The patient is alone. Ring them regularly through the first hour after the sting.

advice:
  - id: keep_the_bite_still
    urgency: save
    when: {creature: [snake, unknown]}
    settles: {limb: still}
    fa: آرام بماند و راه نرود. عضو را افقی و بی‌حرکت نگه دارید و بالا نبرید.
    en: They should stay calm, and not walk. Keep the limb level and still; do not raise it.
    to_self:
      fa: آرام بمانید و راه نروید. عضو را افقی و بی‌حرکت نگه دارید و بالا نبرید.
      en: Stay calm, and do not walk. Keep the limb level and still; do not raise it.
  - id: no_cutting_or_sucking
    urgency: save
    when: {not: {creature: [bee, insect]}}
    fa: زخم را نبُرید، مک نزنید و نچلانید. چیزی رویش نمالید.
    en: Do not cut, suck or squeeze the wound, and rub nothing on it.
  - id: no_band_above_the_bite
    when: {not: {creature: [bee, insect]}}
    settles: {limb: still}
    fa: بالای جای گزش را نبندید.
    en: Do not tie anything above the bite.
  - id: rings_off_the_bite
    fa: انگشتر و ساعت را دربیاورید. جای نیش را با صابون و آب تمیز کنید.
    en: Take off rings and watches. Wash the spot with soap and water.
  - id: splint_the_snakebite
    when: {creature: snake}
    fa: یخ نگذارید. عضو را با آتل یا باندِ شل ثابت کنید. مرگ از مارگزیدگی نادر است.
    en: Use no ice. Steady the limb with a splint or a loose bandage. Death from snakebite is rare.
  - id: leave_the_snake
    when: {creature: snake}
    touch: false
    fa: به مار، حتی مرده، دست نزنید و با فلاش عکس نگیرید. اگر کشته شده، به همکارانِ ما نشانش دهید.
    en: Do not touch the snake, even dead, or photograph it with a flash. If it has been killed, show it to the crew.
  - id: cool_the_sting
    when: {creature: [scorpion, spider]}
    settles: {limb: still}
    fa: عضو را بی‌حرکت، پایین‌تر از بدن و در سایه نگه دارید. کیسهٔ یخ را با پارچه رویش بگذارید.
    en: Keep the limb still, below the body and out of the sun. Put an ice pack on it, wrapped in cloth.
  - id: scrape_out_the_sting
    when: {creature: bee}
    fa: نیش را با لبهٔ کارت از پوست بتراشید، نه با موچین. کمپرسِ سرد بگذارید و عضو را بالا و بی‌حرکت نگه دارید.
    en: Scrape the sting out with the edge of a card, not tweezers. Use a cold compress, and keep the limb raised and still.
  - id: watch_after_a_sting
    fa: مراقبِ نفسش باشید. اگر سخت یا کند شد، فوراً بگویید.
    en: Watch their breathing. Tell us at once if it gets hard or slow.
    to_self:
      fa: اگر نفستان تنگ شد، فوراً بگویید.
      en: Tell us at once if your breathing gets hard.

home_advice:
  - when: {creature: bee}
    fa: نیش را با لبهٔ کارت بتراشید، نه با موچین. خمیرِ جوش‌شیرین و آب درد را کم می‌کند.
    en: Scrape the sting out with a card, not tweezers. A paste of baking soda and water eases the pain.
  - when: {creature: [bee, insect]}
    fa: با آب و صابون بشویید، کمپرسِ سرد بگذارید و عضو را بالا نگه دارید. آنتی‌بیوتیک لازم نیست.
    en: Wash with soap and water, use a cold compress and keep the limb raised. No antibiotic is needed.
  - fa: تا یک ساعت تنها نماند. اگر کهیر، ورمِ صورت، سرگیجه یا تنگیِ نفس پیدا کرد، فوراً تماس بگیرید.
    en: They should have company for an hour. Ring at once for hives, a swollen face, dizziness or breathlessness.
