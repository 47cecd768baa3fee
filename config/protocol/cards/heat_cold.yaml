# No clinician has reviewed this card.
id: heat_cold
title: {fa: گرمازدگی و سرمازدگی, en: Heat and cold}
rank: 90
raised_by:
  - {heat_exposure: yes, not: [{injured: yes}, {burned: yes}]}
  - {cold_exposure: yes, not: {injured: yes}}
  - cold_immersion: yes
  - shivering_stopped: yes
  - severe_exposure: yes

facts:
  heat_exposure:
    label: {fa: در معرض گرما, en: Exposed to heat}
    ask: {fa: در گرما یا زیر آفتاب بوده؟, en: "Have they been in the heat or the sun?"}
  cold_exposure:
    label: {fa: در معرض سرما, en: Exposed to cold}
    ask: {fa: در سرما مانده بوده؟, en: "Have they been out in the cold?"}
  cold_immersion:
    label: {fa: غوطه‌وری در آب سرد, en: Immersed in cold water}
    ask: {fa: در آب سرد افتاده بوده؟, en: "Did they go into cold water?"}
  severe_exposure:
    label: {fa: گرمازدگی یا سرمازدگی شدید به گفتهٔ تماس‌گیرنده, en: The caller calls it severe}
  hot_dry_skin:
    label: {fa: پوست داغ و خشک, en: "Hot, dry skin"}
    ask: {fa: پوستش داغ و خشک است؟, en: "Is their skin hot and dry?"}
  shivering_stopped:
    label: {fa: لرز قطع شده یا بدن سفت است, en: Shivering has stopped or the body is stiff}
    ask: {fa: با اینکه سرد است، لرزش قطع شده یا بدنش سفت شده؟, en: "Though still cold, have they stopped shivering or gone stiff?"}
  cannot_stay_up:
    label: {fa: نمی‌تواند بنشیند یا سر پا بماند, en: Cannot sit up or keep their feet}
    ask: {fa: وقتی می‌نشیند یا می‌ایستد حالش بدتر می‌شود؟, en: "Do they get worse on sitting or standing up?"}
  deep_frostbite:
    label: {fa: یخ‌زدگی عمیق اندام, en: Deep frostbite}
    ask: {fa: انگشت، گوش یا بینی‌اش سفت یا سیاه شده یا تاول زده؟, en: "Are fingers, toes, ears or nose hard, black or blistered?"}

help:
  - id: cool_them_fast
    when: {heat_exposure: yes, any: [{confused: yes}, {responsive: [no, unsure]}, {hot_dry_skin: yes}, {seizure: yes}, {temperature: {at_least: 39}}, {severe_exposure: yes}]}
    settles: {warmth: cool}
    fa: "همین حالا خنکش کنید: در سایه، لباسش را کم کنید، روی بدنش آبِ سرد بریزید و باد بزنید. آب روی صورتش نریزید."
    en: "Cool them now: in the shade, take off extra clothes, pour cold water over the body and fan them. Keep the water off the face."

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: confused, when: {responsive: yes}}
  - {fact: heat_exposure, when: {cpr: unknown, not: [{cold_exposure: yes}, {cold_immersion: yes}]}}
  - {fact: cold_exposure, when: {cpr: unknown, not: [{heat_exposure: yes}, {cold_immersion: yes}]}}
  - {fact: fainted, when: {priority: undecided}}
  - {fact: hot_dry_skin, when: {priority: undecided, heat_exposure: yes}}
  - {fact: vomiting, when: {priority: undecided, heat_exposure: yes}}
  - {fact: cold_immersion, when: {priority: undecided, cold_exposure: yes}}
  - {fact: shivering_stopped, when: {priority: undecided, cold_exposure: yes}}
  - {fact: speech_trouble, when: {priority: undecided, cold_exposure: yes}}
  - {fact: deep_frostbite, when: {priority: undecided, cold_exposure: yes}}
  - fact: temperature
    when: {priority: undecided}
    ask: {fa: اگر دماسنج دارید، دمای بدنش چند است؟, en: "If you have a thermometer, what is their temperature?"}
  - {fact: other_symptoms, when: {priority: undecided}}
  - {fact: cannot_stay_up, when: {priority: undecided}}

dispatch:
  - when: {cold_immersion: yes}
    because: {fa: غوطه‌وری در آب سرد, en: Immersion in cold water}
  - when: {fainted: yes}
    because: {fa: غش در گرما یا سرما, en: Faint in heat or cold}
  - when:
      heat_exposure: yes
      any:
        - {temperature: {at_least: 39}}
        - {hot_dry_skin: yes}
        - {vomiting: yes}
        - {seizure: yes}
        - {speech_trouble: yes}
        - {cannot_stay_up: yes}
    because: {fa: گرمازدگی متوسط یا شدید, en: Moderate or severe heat illness}
  - when:
      - shivering_stopped: yes
      - cold_exposure: yes
        any: [{temperature: {under: 35}}, {speech_trouble: yes}, {cannot_stay_up: yes}, {blue: yes}]
    because: {fa: هیپوترمی متوسط یا شدید, en: Moderate or severe hypothermia}
  - when: {severe_exposure: yes}
    because: {fa: گزارش گرمازدگی یا سرمازدگی شدید, en: Heat or cold illness reported as severe}
  - when: {deep_frostbite: yes}
    because: {fa: یخ‌زدگی عمیق اندام, en: Deep frostbite}

judgement:
  - when: {heat_exposure: yes}
    fa: خستگی گرمایی بدون نشانهٔ خطر به قضاوت شماست.
    en: Heat exhaustion with no danger sign is for you to judge.
  - when: {cold_exposure: yes}
    fa: لرز، حتی مهارنشدنی، بدون نشانهٔ خطر به قضاوت شماست.
    en: Shivering with no danger sign, even if uncontrollable, is for you to judge.

advice:
  - id: into_the_shade
    urgency: save
    when: {heat_exposure: yes, not: {any: [{confused: yes}, {responsive: [no, unsure]}, {hot_dry_skin: yes}, {seizure: yes}, {temperature: {at_least: 39}}, {severe_exposure: yes}]}}
    settles: {warmth: cool}
    fa: او را به سایه یا جای خنک ببرید. لباسش را کم کنید، پوستش را خیس کنید و باد بزنید.
    en: Move them into the shade or somewhere cool. Take off extra clothes, wet the skin and fan it.
    to_self:
      fa: به سایه یا جای خنک بروید. لباستان را کم کنید و پوستتان را خیس کنید.
      en: Get into the shade or somewhere cool. Take off extra clothes and wet your skin.
  - id: into_the_warm
    urgency: save
    when: [{cold_exposure: yes}, {cold_immersion: yes}, {shivering_stopped: yes}]
    settles: {warmth: warm}
    fa: او را آرام به جای گرم ببرید. اگر لباسش خیس است دربیاورید، و با پتوی خشک بپوشانیدش.
    en: Move them gently somewhere warm. Take off any wet clothes and cover them with a dry blanket.
    to_self:
      fa: به جای گرم بروید. اگر لباستان خیس است دربیاورید، و خودتان را با پتوی خشک بپوشانید.
      en: Get somewhere warm. Take off any wet clothes and cover yourself with a dry blanket.
  - id: no_rubbing
    when: [{cold_exposure: yes}, {cold_immersion: yes}, {deep_frostbite: yes}]
    fa: دست و پای سرمازده را مالش ندهید، به بخاری نچسبانید و رویش برف نگذارید.
    en: Do not rub frozen hands or feet, hold them to a heater or put snow on them.
  - id: nothing_unless_awake
    when: {not: [{speaks_for_self: yes}, {responsive: [no, unsure]}]}
    fa: اگر کاملاً هوشیار نیست، هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Unless they are fully awake, give them nothing to eat or drink.

home_advice:
  - when: {heat_exposure: yes}
    fa: در جای خنک با لباسِ سبک استراحت کند و کم‌کم آب بنوشد. اگر گیج شد، بالا آورد یا تا نیم ساعت بهتر نشد، تماس بگیرید.
    en: They should rest somewhere cool in light clothes and sip water. Ring if they get muddled, vomit or are no better in half an hour.
  - when: {cold_exposure: yes}
    fa: با لباسِ خشک و پتو در جای گرم بماند و نوشیدنیِ گرم بخورد. دست و پا را مالش ندهید. اگر خواب‌آلود شد، تماس بگیرید.
    en: They should stay warm in dry clothes and a blanket, and have a warm drink. Do not rub the limbs. Ring if they get drowsy.
