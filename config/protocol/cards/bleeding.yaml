# No clinician has reviewed this card.
id: bleeding
title: {fa: زخم و خونریزی, en: Wounds and bleeding}
rank: 82
raised_by:
  - bleeding: yes
  - heavy_bleeding: yes
  - wounded: yes
  - rectal_bleeding: yes
  # With a pain in the belly, blood from the gut is for that card.
  - {gut_bleeding: yes, not: {abdominal_pain: yes}}
  - {vomited_blood: yes, not: {abdominal_pain: yes, any: [{gut_bleeding: yes}, {blood_streaks: yes}]}}
  - vaginal_bleeding: yes

facts:
  wounded:
    label: {fa: زخم یا بریدگی, en: Cut or wound}
  wound_cause:
    type: text
    label: {fa: علت و زمان آسیب, en: How and when it happened}
    ask: {fa: چطور و چه وقت این‌طور شد؟, en: "How did it happen, and when?"}
  bleeding_site:
    type: choice
    label: {fa: محل خونریزی, en: Where the blood comes from}
    incidental: true
    ask: {fa: خون از کجا می‌آید؟, en: "Where is the blood coming from?"}
    # A hand is often named only because it presses on the wound.
    values:
      limb: {fa: دست یا پا, en: Arm or leg, yields_to: [head, nose, mouth, junction, trunk, inside]}
      head: {fa: سر یا صورت, en: Head or face, yields_to: [nose, mouth, junction]}
      nose: {fa: بینی, en: Nose}
      mouth: {fa: دهان, en: Mouth}
      junction: {fa: گردن، کشالهٔ ران یا زیر بغل, en: "Neck, groin or armpit"}
      trunk: {fa: سینه، شکم یا پشت, en: "Chest, belly or back", yields_to: [junction, inside]}
      inside: {fa: استفراغ، سرفه، ادرار، مقعد یا واژن, en: "Vomit, cough, urine, rectum or vagina"}
  outward_bleeding:
    label: {fa: خونریزی بیرونی, en: Bleeding that can be pressed on}
    internal: true
    derive:
      - when:
          any: [{bleeding: yes}, {heavy_bleeding: yes}]
          not:
            - bleeding_site: [nose, mouth, inside]
            - {bleeding_site: unknown, any: [{gut_bleeding: yes}, {vaginal_bleeding: yes}]}
            - {eye_injury: yes, bleeding_site: [head, unknown]}
            - {any: [{pregnant: yes, bleeding_site: [trunk, unknown]}, {just_born: yes}, {gave_birth: yes}], not: [{wounded: yes}, {injured: yes}]}
            - {skull_leak: yes, not: {wounded: yes}}
            - {bleeding_site: unknown, any: [{vomited_blood: yes}, {rectal_bleeding: yes}]}
            - cpr: known
        value: yes
  bleeding_stopped:
    guesses: {}
    label: {fa: خون بند آمده, en: The bleeding has stopped}
  bleeding_despite_pressure:
    label: {fa: با فشار هم بند نمی‌آید, en: Bleeds despite pressure}
    ask: {fa: با اینکه فشار می‌دهید، هنوز خون زیادی می‌آید؟, en: "Is it still bleeding hard although you are pressing?"}
  bleeding_minutes:
    type: number
    label: {fa: مدت خونریزی, en: Length of the bleeding}
    incidental: true
    ask: {fa: چند دقیقه است که خون می‌آید؟, en: "For how many minutes has it been bleeding?"}
    minimum: 0
    maximum: 43200
    unit: {fa: دقیقه, en: minutes}
  long_bleeding:
    label: {fa: خونریزی طولانی, en: Long-lasting bleeding}
    incidental: true
    derive:
      - {when: {bleeding_minutes: {at_least: 15}}, value: yes}
  clotting_disorder:
    label: {fa: اختلال انعقاد خون, en: Bleeding disorder}
    ask: {fa: هموفیلی یا بیماری انعقادی دیگری دارد؟, en: "Do they have haemophilia or another bleeding disorder?"}
    lasting: true
  regular_aspirin:
    label: {fa: آسپرین مصرف می‌کند, en: Takes aspirin}
    ask: {fa: آسپرین مصرف می‌کند؟, en: "Do they take aspirin?"}
    lasting: true
  vomited_blood:
    label: {fa: استفراغ خونی, en: Vomited blood}
    ask: {fa: خون یا چیزی مثل تفالهٔ قهوه بالا آورده؟, en: "Have they vomited blood, or something like coffee grounds?"}
  rectal_bleeding:
    label: {fa: خونریزی از مقعد, en: Rectal bleeding}
    ask: {fa: از مقعد خون می‌آید؟, en: "Is there blood from the back passage?"}
  blood_in_airway:
    label: {fa: خون راه نفس را تهدید می‌کند, en: Blood threatens the airway}
    ask: {fa: خون در دهانش جمع می‌شود یا به گلویش می‌پرد؟, en: "Is blood filling their mouth or going down the wrong way?"}
  cold_skin_after_injury:
    label: {fa: پوست سرد, en: Cold skin}
    incidental: true
  injury_shock:
    label: {fa: نشانه‌های شوک, en: Signs of shock}
    ask: {fa: رنگش پریده، بدنش سرد شده یا عرق سرد کرده؟, en: "Have they gone pale, cold or clammy?"}
    derive:
      - when:
          all:
            - [{bleeding: yes}, {wounded: yes}, {gut_bleeding: yes}, {vaginal_bleeding: yes}, {fell: yes}]
            - - pale: yes
              - sweating: yes
              - cold_skin_after_injury: yes
              - two_of: [{weak: yes}, {dizzy: yes}, {palpitations: yes}]
        value: yes

help:
  - id: press_at_once
    urgency: rescue
    when: {outward_bleeding: yes, any: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}], not: [{penetrating_wound: yes}, {severed_part: yes}, {organs_exposed: yes}]}
    fa: با پارچه محکم روی زخم فشار دهید و ول نکنید. اگر چیزی در آن مانده، بیرونش نکشید و دو طرفش را فشار دهید.
    en: Press hard on the wound with a cloth and do not let go. If something is stuck in it, do not pull it out; press on either side.
  - id: tie_above_the_wound
    urgency: rescue
    when: {bleeding_despite_pressure: yes, bleeding_site: limb, outward_bleeding: yes, tourniquet: current}
    settles: {limb: tied}
    fa: روسری یا پارچهٔ پهنی را چهار انگشت بالاتر از زخم، روی همان دست یا پا گره بزنید. یک چوب یا قاشق زیرِ گره بگذارید و بپیچانید تا خون بند بیاید.
    en: Tie a scarf or wide cloth round that arm or leg, four fingers above the wound. Put a stick or spoon under the knot and twist until the bleeding stops.
  - id: tie_with_room_for_a_finger
    urgency: rescue
    when: {bleeding_despite_pressure: yes, bleeding_site: limb, outward_bleeding: yes, tourniquet: source}
    settles: {limb: tied}
    fa: یک پارچهٔ پهن را بالاتر از زخم، روی همان دست یا پا محکم ببندید، طوری که فقط یک انگشت زیرش برود. فشار روی زخم را ادامه دهید.
    en: Tie a wide cloth tightly round that arm or leg, above the wound, so that only one finger fits under it. Keep pressing on the wound.
  - id: note_the_time_of_tying
    urgency: rescue
    when: {bleeding_despite_pressure: yes, bleeding_site: limb, outward_bleeding: yes}
    settles: {limb: tied}
    fa: درد دارد، ولی شلش نکنید. ساعتِ بستن را به امدادگرها بگویید. اگر تا نیم ساعت نرسیدند، دوباره زنگ بزنید.
    en: It will hurt, but do not loosen it. Tell the crew when you tied it. If they are not there in half an hour, ring again.
  - id: press_on_the_wound
    when: {outward_bleeding: yes, not: [{bleeding_stopped: yes}, {heavy_bleeding: yes}, {bleeding_despite_pressure: yes}, {penetrating_wound: yes}, {severed_part: yes}, {organs_exposed: yes}]}
    fa: یک پارچهٔ تمیز روی زخم بگذارید و محکم فشار دهید. اگر چیزی در آن مانده، بیرونش نکشید و دو طرفش را فشار دهید.
    en: Put a clean cloth on the wound and press hard. If something is stuck in it, do not pull it out; press on either side.
  - id: pinch_the_nose
    when: {bleeding_site: nose, not: [{bleeding_stopped: yes}, {responsive: [no, unsure]}, {skull_leak: yes}]}
    fa: نرمهٔ بینی را ده دقیقه فشار دهید. سر را عقب نبرید.
    en: Pinch the soft part of the nose for ten minutes. Do not tip the head back.
  - id: let_the_blood_run_out
    when: [{blood_in_airway: yes}, {bleeding_site: mouth}, {vomited_blood: yes}]
    settles: {position: draining}
    fa: به جلو خم شود یا به پهلو بخوابد تا خون بیرون بریزد. خون را قورت ندهد.
    en: Lean them forward or lay them on their side, so that the blood runs out. They should not swallow it.
    to_self:
      fa: به جلو خم شوید یا به پهلو بخوابید تا خون بیرون بریزد. خون را قورت ندهید.
      en: Lean forward or lie on your side, so that the blood runs out. Do not swallow it.

# A tourniquet cannot wait for another card's questions.
first:
  - {fact: bleeding_despite_pressure, when: {outward_bleeding: yes, heavy_bleeding: yes, bleeding_site: [limb, unknown], not: {hands_off: yes}}}
  - {fact: bleeding_site, when: {outward_bleeding: yes, bleeding_despite_pressure: yes}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: bleeding, when: {wounded: yes, cpr: unknown}}
  - {fact: bleeding_site, when: {bleeding: yes, cpr: unknown, not: [{gut_bleeding: yes}, {vaginal_bleeding: yes}]}}
  - fact: heavy_bleeding
    when: {cpr: unknown, not: [{bleeding_stopped: yes}, {wounded: yes, bleeding: no}, {vomited_blood: yes}]}
    ask: {fa: خون زیاد است، فواره می‌زند یا بند نمی‌آید؟, en: "Is there a lot of blood, is it spurting, or will it not stop?"}
  - {fact: blood_in_airway, when: {bleeding_site: mouth, cpr: unknown}}
  - {fact: vomited_blood, when: {priority: undecided, any: [{gut_bleeding: yes}, {bleeding_site: inside}], vaginal_bleeding: [no, unknown]}}
  - {fact: rectal_bleeding, when: {priority: undecided, any: [{gut_bleeding: yes}, {bleeding_site: inside}], vaginal_bleeding: [no, unknown]}}
  - {fact: vaginal_bleeding, when: {priority: undecided, bleeding_site: inside, sex: [female, unknown], rectal_bleeding: [no, unknown]}}
  - {fact: pregnant, when: {priority: undecided, vaginal_bleeding: yes}}
  - {fact: pregnancy_weeks, when: {priority: undecided, vaginal_bleeding: yes, pregnant: yes}}
  - {fact: abdominal_pain, when: {priority: undecided, vaginal_bleeding: yes}}
  - {fact: fainted, when: {priority: undecided, vaginal_bleeding: yes}}
  - {fact: injury_shock, when: {priority: undecided}}
  - {fact: clotting_disorder, when: {priority: undecided}}
  - {fact: blood_thinners, when: {priority: undecided}}
  - {fact: regular_aspirin, when: {priority: undecided}}
  - {fact: bleeding_minutes, when: {priority: undecided, bleeding: yes, not: {bleeding_stopped: yes}}}
  - {fact: wound_cause, when: {cpr: unknown, card: bleeding}}
  - {fact: other_symptoms, when: {cpr: unknown}}

dispatch:
  - when: {vomited_blood: yes}
    because: {fa: استفراغ خون یا شبیه تفالهٔ قهوه, en: Vomiting blood or coffee grounds}
  - when: {rectal_bleeding: yes, heavy_bleeding: yes}
    because: {fa: خونریزی زیاد از مقعد, en: Heavy rectal bleeding}
  - when: [{blood_in_airway: yes}, {bleeding_site: mouth, heavy_bleeding: yes}]
    because: {fa: خونریزی دهان با خطر برای راه هوایی, en: Mouth bleeding that threatens the airway}
  - when: {bleeding_site: junction, heavy_bleeding: yes}
    because: {fa: خونریزی زیاد از گردن، کشاله یا زیر بغل, en: "Heavy bleeding from the neck, groin or armpit"}
  - when: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}]
    because: {fa: خونریزی شدید، جهنده یا مهارنشده, en: "Heavy, spurting or uncontrolled bleeding"}
  - when: [{clotting_disorder: yes}, {blood_thinners: yes}, {regular_aspirin: yes}]
    because: {fa: خونریزی با اختلال انعقاد یا داروی ضدانعقاد, en: Bleeding with a clotting disorder or an anticoagulant}
  - when: {vaginal_bleeding: yes, pregnancy_weeks: {over: 20}}
    because: {fa: خونریزی واژینال پس از هفتهٔ ۲۰ بارداری, en: Vaginal bleeding past 20 weeks of pregnancy}
  - when: {vaginal_bleeding: yes, any: [{abdominal_pain: yes}, {fainted: yes}]}
    because: {fa: خونریزی واژینال با درد شکم یا غش, en: Vaginal bleeding with abdominal pain or a faint}
  - when: {long_bleeding: yes, not: {bleeding_stopped: yes}}
    because: {fa: خونریزی ۱۵ دقیقه یا بیشتر, en: Bleeding for 15 minutes or more}
  - when: {injury_shock: yes}
    because: {fa: خونریزی با نشانه‌های شوک, en: Bleeding with signs of shock}

judgement:
  - fa: زخم یا خونریزی کمی که مهار می‌شود و نشانهٔ خطر ندارد به قضاوت شماست. علت، عمق و محل را بسنجید.
    en: A wound or slight bleeding that is under control, with no danger sign, is for you to judge. Weigh its cause, depth and place.

notices:
  - id: tourniquet_on
    when: {bleeding_despite_pressure: yes, bleeding_site: limb}
    fa: زمان بستن تورنیکه را ثبت کنید و به تیم بگویید. باز یا شل کردن آن فقط با نظر پزشک مشاور است.
    en: Record when the tourniquet went on and tell the crew. It is loosened only on the consulting doctor's word.

advice:
  - id: press_when_safe
    urgency: save
    when: {hands_off: yes, outward_bleeding: yes, not: [{penetrating_wound: yes}, {severed_part: yes}, {organs_exposed: yes}]}
    touch: false
    fa: فقط وقتی خطر رفع شد، با پارچه محکم روی زخم فشار دهید. چیزی را از زخم بیرون نکشید.
    en: Only once the danger is over, press hard on the wound with a cloth. Do not pull anything out of it.
  - id: press_during_cpr
    urgency: save
    when: {cpr: start, heavy_bleeding: yes, any: [{wounded: yes}, {injured: yes}, {bleeding_site: [limb, junction]}]}
    fa: اگر کسی هست، او با پارچه محکم روی زخم فشار بدهد. شما فشارِ سینه را قطع نکنید.
    en: If someone is with you, have them press hard on the wound with a cloth. Do not stop pushing on the chest.
  - id: tie_if_pressure_fails
    urgency: save
    when: {outward_bleeding: yes, any: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}], bleeding_site: [limb, unknown], not: [{bleeding_despite_pressure: yes, bleeding_site: limb}, {bleeding_despite_pressure: no}, {bleeding_stopped: yes}, {vital_wound: yes}, {head_injury: yes, bleeding_site: unknown}], tourniquet: current}
    settles: {limb: tied}
    fa: اگر زخم روی دست یا پاست و با فشار بند نمی‌آید، پارچهٔ پهنی را بالاتر از زخم ببندید و با یک چوب بپیچانید تا خون بند بیاید. بازش نکنید.
    en: If the wound is on an arm or leg and pressure does not stop it, tie a wide cloth above the wound and twist it with a stick until the bleeding stops. Do not undo it.
  - id: tie_loosely_if_pressure_fails
    urgency: save
    when: {outward_bleeding: yes, any: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}], bleeding_site: [limb, unknown], not: [{bleeding_despite_pressure: yes, bleeding_site: limb}, {bleeding_despite_pressure: no}, {bleeding_stopped: yes}, {vital_wound: yes}, {head_injury: yes, bleeding_site: unknown}], tourniquet: source}
    settles: {limb: tied}
    fa: اگر زخم روی دست یا پاست و با فشار بند نمی‌آید، پارچهٔ پهنی را بالاتر از زخم ببندید، طوری که فقط یک انگشت زیرش برود. بازش نکنید.
    en: If the wound is on an arm or leg and pressure does not stop it, tie a wide cloth above the wound, so that only one finger fits under it. Do not undo it.
  - id: spare_the_airway
    urgency: save
    when: {outward_bleeding: yes, bleeding_site: [head, junction]}
    fa: طوری فشار دهید که راهِ نفس بسته نشود. چیزی به گردن نبندید.
    en: Press so that you do not block the breathing. Never tie anything round the neck.
  - id: spare_the_skull
    urgency: save
    when: {outward_bleeding: yes, any: [{bleeding_site: head}, {head_injury: yes}]}
    fa: اگر استخوانِ سر نرم یا فرورفته است، فشار ندهید و فقط رویش را بپوشانید.
    en: If the skull feels soft or dented, do not press; only cover it.
  - id: add_another_cloth
    when: {outward_bleeding: yes}
    fa: فشار روی زخم را ادامه دهید. پارچهٔ خیس را برندارید؛ پارچهٔ دیگری رویش بگذارید.
    en: Keep pressing on the wound. Leave a soaked cloth on, and add another.
  - id: leave_the_ear_open
    when: {skull_leak: yes}
    fa: چیزی در گوش یا بینی فرو نکنید. بگذارید بیرون بریزد.
    en: Put nothing into the ear or nose. Let it drain.
  - id: raise_the_limb
    when: {outward_bleeding: yes, bleeding_site: limb, not: [{broken_bone: yes}, {spine_at_risk: yes}, {penetrating_wound: yes}]}
    settles: {limb: raised}
    fa: اگر احتمالِ شکستگی نیست، آن دست یا پا را بالاتر از قلب نگه دارید.
    en: If it is unlikely to be broken, hold the limb above the level of the heart.
  - id: ice_for_bleeding
    when: {bleeding: yes, bleeding_site: [limb, nose], not: [{heavy_bleeding: yes}, {bleeding_despite_pressure: yes}, {stung: yes}, {burned: yes}]}
    fa: اگر یخ دارید، آن را در پارچه بپیچید و بالاتر از جای خونریزی بگذارید. هر ده دقیقه کمی برش دارید.
    en: If you have ice, wrap it in a cloth and hold it above the bleeding. Lift it off briefly every ten minutes.
  - id: sit_head_forward
    when: {bleeding_site: nose}
    settles: {position: head_forward}
    fa: بنشیند و سرش را کمی جلو بگیرد.
    en: Sit them up with the head a little forward.
    to_self:
      fa: بنشینید و سرتان را کمی جلو بگیرید.
      en: Sit up with your head a little forward.
  - id: lie_down_when_bleeding
    when: {any: [{heavy_bleeding: yes}, {injury_shock: yes}], not: {bleeding_site: nose}}
    settles: {position: flat}
    fa: دراز بکشد و راه نرود.
    en: They should lie down, and not walk.
    to_self:
      fa: دراز بکشید و راه نروید.
      en: Lie down, and do not walk.
  - id: warm_when_bleeding
    when: {card: bleeding}
    settles: {warmth: warm}
    fa: گرم نگهش دارید و نگذارید تقلا کند.
    en: Keep them warm, and let them make no effort.
    to_self:
      fa: خودتان را گرم نگه دارید و تقلا نکنید.
      en: Keep warm, and make no effort.
  - id: nothing_when_bleeding
    when: {card: bleeding}
    settles: {by_mouth: nothing}
    fa: هیچ خوردنی یا نوشیدنی به او ندهید.
    en: Give them nothing to eat or drink.
    to_self:
      fa: چیزی نخورید و ننوشید.
      en: Have nothing to eat or drink.

home_advice:
  - when: [{outward_bleeding: yes}, {wounded: yes}]
    fa: ده دقیقه روی زخم فشار دهید، بعد آن را با آب بشویید و ببندید. اگر عمیق یا آلوده است، برای بخیه و واکسنِ کزاز به درمانگاه بروید.
    en: Press on the wound for ten minutes, then rinse and cover it. If it is deep or dirty, go to a clinic for stitches and a tetanus shot.
  - when: {bleeding_site: nose}
    fa: تا چند ساعت فین نکند و به بینی دست نزند.
    en: They should not blow or pick the nose for some hours.
  - when: [{bleeding_site: inside}, {gut_bleeding: yes}, {vaginal_bleeding: yes}]
    fa: همین امروز پزشک او را ببیند.
    en: A doctor should see them today.
  - fa: اگر خون تا یک ربع بند نیامد یا رنگش پرید، فوراً زنگ بزنید.
    en: Ring at once if the bleeding lasts a quarter of an hour or they turn pale.
