# No clinician has reviewed this card.
id: pregnancy
title: {fa: بارداری و زایمان, en: Pregnancy and childbirth}
rank: 66
raised_by: [{pregnant: yes}, {just_born: yes}]

facts:
  labour_pains:
    label: {fa: درد زایمان, en: Labour pains}
    ask: {fa: دردی دارد که بگیرد و ول کند؟, en: "Does she have pains that come and go?"}
  contraction_minutes:
    type: number
    label: {fa: فاصلهٔ دردها, en: Time between pains}
    ask:
      fa: از شروع یک درد تا شروع درد بعدی چند دقیقه است؟
      en: "How many minutes from the start of one pain to the start of the next?"
    minimum: 0.25
    maximum: 180
    unit: {fa: دقیقه, en: minutes}
    tool: contraction_timer
  contraction_seconds:
    type: number
    label: {fa: طول هر درد, en: Length of each pain}
    ask: {fa: هر درد چند ثانیه طول می‌کشد؟, en: "How many seconds does each pain last?"}
    minimum: 1
    maximum: 600
    unit: {fa: ثانیه, en: seconds}
  labour_early:
    label: {fa: یک ماه یا بیشتر به موعد مانده, en: A month or more before the due date}
  first_birth:
    label: {fa: زایمان اول, en: First birth}
    ask: {fa: زایمان اولش است؟, en: "Is this her first birth?"}
    lasting: true
  past_caesarean:
    label: {fa: سزارین قبلی, en: Past caesarean}
    ask: {fa: زایمان قبلی‌اش سزارین بوده؟, en: "Was her last birth a caesarean?"}
    lasting: true
  waters_broken:
    label: {fa: پارگی یا نشت کیسهٔ آب, en: Waters broken or leaking}
    ask: {fa: کیسهٔ آبش پاره شده یا آبریزش دارد؟, en: "Have her waters broken, or are they leaking?"}
  urge_to_push:
    label: {fa: احساس زور یا دفع, en: Urge to push}
    ask: {fa: احساس زور زدن یا دفع مدفوع دارد؟, en: "Does she feel the need to push, or to open her bowels?"}
  hard_belly:
    label: {fa: سفت شدن شکم, en: Belly goes hard}
    ask: {fa: موقع درد شکمش خیلی سفت می‌شود؟, en: "Does her belly go very hard with the pain?"}
  urinary_complaint:
    label: {fa: تکرر یا سوزش ادرار, en: Frequent or painful urine}
    ask: {fa: تکرر یا سوزش ادرار دارد؟, en: "Is she passing urine often, or with pain?"}
  giving_birth:
    label: {fa: زایمان در حال انجام, en: The baby is coming}
  baby_showing:
    type: choice
    label: {fa: عضو دیده‌شده, en: What can be seen}
    ask: {fa: سر بچه دیده می‌شود؟, en: "Can you see the baby's head?"}
    values:
      nothing: {fa: هنوز چیزی دیده نمی‌شود, en: Nothing yet, yields_to: [other_part]}
      head: {fa: سر, en: The head}
      other_part: {fa: پا، باسن، دست یا بند ناف, en: "A foot, the bottom, a hand or the cord"}
    short_answers: {yes: head, no: nothing}
  baby_cries:
    guesses: {}
    incidental: true
    label: {fa: نوزاد گریه می‌کند, en: The baby cries}
    ask: {fa: بچه گریه می‌کند؟, en: "Is the baby crying?"}
  # Apart from `breathing`, which may already hold the answer for the mother.
  newborn_breathing:
    guesses: {}
    incidental: true
    label: {fa: نوزاد نفس می‌کشد, en: The baby breathes}
    ask: {fa: حالا بچه نفس می‌کشد؟, en: "Is the baby breathing now?"}
    cleared_by: {baby_cries: yes}
  another_baby:
    label: {fa: احتمال دوقلویی, en: There may be a twin}
    ask: {fa: شکم مادر هنوز بزرگ است و دردها ادامه دارد؟, en: "Is her belly still large, with the pains going on?"}

  birth_imminent:
    internal: true
    label: {fa: زایمان قریب‌الوقوع, en: Birth is imminent}
    derive:
      - {when: {just_born: yes}, value: no}
      - value: yes
        when:
          - giving_birth: yes
          - urge_to_push: yes
          - baby_showing: [head, other_part]
          - contraction_minutes: {at_most: 2}
          - {contraction_minutes: {under: 5}, not: {first_birth: yes}}
  delivering:
    internal: true
    label: {fa: هدایت زایمان, en: Guiding the birth}
    derive:
      - value: yes
        when:
          birth_imminent: yes
          cpr: unknown
          not: [{baby_showing: other_part}, {responsive: [no, unsure]}]
          any: [{urge_to_push: yes}, {baby_showing: head}]

# A newborn's first minute comes before any other question.
first:
  - id: dry_the_baby
    when: {just_born: yes, cpr: unknown}
    say:
      fa: بچه را فوراً با حولهٔ تمیز خشک کنید و دورِ دهان و بینی‌اش را پاک کنید.
      en: Dry the baby at once with a clean towel, and wipe round the mouth and nose.
  - {fact: baby_cries, when: {just_born: yes, cpr: unknown}}
  - id: rub_the_baby
    when: {just_born: yes, baby_cries: [no, unsure, skipped], cpr: unknown}
    say:
      fa: آرام به کفِ پایش بزنید، یا بینِ دو کتفش را بمالید.
      en: Tap the soles of the feet gently, or rub between the shoulder blades.
  - {fact: newborn_breathing, when: {just_born: yes, baby_cries: [no, unsure, skipped], cpr: unknown}}

questions:
  - {fact: address, when: {priority: [dispatch, urgent]}}
  - {fact: vaginal_bleeding, when: {cpr: unknown, birth_imminent: unknown}}
  - {fact: labour_pains, when: {cpr: unknown, birth_imminent: unknown, not: {responsive: [no, unsure]}}}
  - {fact: pregnancy_weeks, when: {cpr: unknown, birth_imminent: unknown}}
  - {fact: waters_broken, when: {priority: undecided}}
  - fact: urge_to_push
    when:
      cpr: unknown
      not: [{just_born: yes}, {baby_showing: [head, other_part]}, {responsive: [no, unsure]}]
      any: [{labour_pains: yes}, {waters_broken: yes}, {birth_imminent: yes}]
  - {fact: baby_showing, when: {birth_imminent: yes, cpr: unknown}}
  - {fact: contraction_minutes, when: {labour_pains: yes, birth_imminent: unknown, cpr: unknown}}
  - {fact: first_birth, when: {labour_pains: yes, delivering: unknown, cpr: unknown, not: [{just_born: yes}, {baby_showing: other_part}]}}
  - {fact: past_caesarean, when: {first_birth: no, birth_imminent: unknown, cpr: unknown}}
  - {fact: contraction_seconds, when: {labour_pains: yes, priority: undecided}}
  - {fact: hard_belly, when: {labour_pains: yes, priority: undecided}}
  - {fact: fainted, when: {priority: undecided}}
  - {fact: urinary_complaint, when: {priority: undecided}}

  - id: do_not_push
    when: {baby_showing: other_part, cpr: unknown, not: {just_born: yes}}
    say:
      fa: مادر زور نزند و آرام نفس بکشد. زیرِ لگن و پاهایش بالش بگذارید. چیزی را نکشید و به داخل هل ندهید.
      en: She must not push, only breathe calmly. Raise her hips and legs on pillows. Pull on nothing, and push nothing back.
  - id: prepare_for_birth
    when: {delivering: yes}
    say:
      fa: مادر را جایی امن به پشت بخوابانید، طوری که بچه نیفتد. زیرش حولهٔ تمیز بیندازید.
      en: Lay her on her back somewhere safe, where the baby cannot fall. Put a clean towel under her.
  - id: push_with_pains
    when: {delivering: yes}
    say:
      fa: فقط موقعِ درد زور بزند. بینِ دردها نفسِ عمیق بکشد. آمدنِ آب و خون همراهِ بچه طبیعی است.
      en: She should push only during a pain, and breathe deeply between them. Water and blood will come with the baby.
  - id: support_the_head
    when: {delivering: yes}
    say:
      fa: سرِ بچه که آمد، فقط آن را نگه دارید. نکشید و هل ندهید.
      en: When the head comes, only support it. Do not pull or push.
  - id: wipe_the_face
    when: {delivering: yes}
    say:
      fa: دورِ دهان و بینی‌اش را پاک کنید. انگشت در دهانش نکنید.
      en: Wipe round the mouth and nose. Do not put a finger in the mouth.
  - id: shoulders_follow
    when: {delivering: yes}
    say:
      fa: شانه‌ها سخت‌تر می‌آیند و بقیهٔ بدن سریع. بچه لیز است؛ با حوله بگیریدش.
      en: The shoulders are the hard part, and the rest comes fast. The baby is slippery; catch it in a towel.
  - fact: just_born
    when: {birth_imminent: yes, cpr: unknown, any: [{delivering: yes}, {baby_showing: other_part}]}
    ask: {fa: بچه کامل به دنیا آمد؟, en: "Is the baby all the way out?"}
  - id: wrap_the_baby
    when: {just_born: yes, cpr: unknown}
    say:
      fa: بچه را در حولهٔ خشک بپیچید و سرش را بپوشانید. او را بینِ پاهای مادر، هم‌سطحِ او، بگذارید.
      en: Wrap the baby in a dry towel and cover the head. Lay it between the mother's legs, level with her.
  - id: leave_the_cord
    when: {just_born: yes, cpr: unknown}
    say:
      fa: به بندِ ناف دست نزنید. آن را نبُرید و نکشید.
      en: Leave the cord alone. Do not cut it or pull it.
  - {fact: another_baby, when: {just_born: yes, cpr: unknown}}
  - id: afterbirth
    when: {just_born: yes, another_baby: no, cpr: unknown}
    say:
      fa: پایینِ شکمِ مادر را آرام فشار دهید و بگویید زور بزند تا جفت بیاید. جفت را کنارِ بچه، هم‌سطحِ او، بگذارید.
      en: Press gently on her lower belly and have her push until the afterbirth comes. Lay it beside the baby, at the same level.

urgent:
  - when: {just_born: yes, baby_cries: no, not: {newborn_breathing: yes}}
    because: {fa: نوزاد پس از تولد گریه نمی‌کند, en: A newborn who does not cry}

dispatch:
  - when: {just_born: yes}
    because: {fa: زایمان انجام شده, en: The baby has been born}
  - when: {birth_imminent: yes}
    because: {fa: زایمان قریب‌الوقوع یا در حال انجام, en: Birth imminent or under way}
  - when: {waters_broken: yes}
    because: {fa: پارگی یا نشت کیسهٔ آب, en: Waters broken or leaking}
  - when: {vaginal_bleeding: yes, fainted: yes}
    because: {fa: غش با خونریزی گوارشی یا واژینال, en: Faint with gut or vaginal bleeding}
  - when: {faints_upright: yes}
    because: {fa: غش در حالت نشسته در بارداری, en: "Pregnant, and faints on sitting up"}
  - when: {labour_pains: yes, pregnancy_weeks: {at_most: 36}}
    because: {fa: درد زایمان، چهار هفته یا بیشتر پیش از موعد, en: Labour pains four or more weeks early}
  - when: {labour_pains: yes, labour_early: yes}
    because: {fa: درد زایمان پیش از موعد, en: Labour pains well before the due date}
  - when:
      pregnancy_weeks: {over: 20}
      any: [{vaginal_bleeding: yes}, {bleeding: yes, vaginal_bleeding: unknown, not: {injured: yes}}]
    because: {fa: خونریزی پس از هفتهٔ ۲۰ بارداری, en: Bleeding after the 20th week}

judgement:
  - fa: شکایت بارداری بدون این نشانه‌ها، مانند دردهای بافاصله در موعد زایمان، به قضاوت شماست. درد واقعی به‌تدریج نزدیک‌تر و طولانی‌تر می‌شود.
    en: A complaint with none of these signs, such as widely spaced pains at term, is for you to judge. True labour pains grow closer and longer.

notices:
  - id: not_head_first
    when: {baby_showing: other_part}
    fa: بچه با سر نمی‌آید. این زایمان را نمی‌توان تلفنی هدایت کرد؛ به تیم بگویید انتقال فوری لازم است.
    en: The baby is not coming head first. This birth cannot be guided by phone; tell the crew that she needs hospital at once.
  - id: two_patients
    when: {just_born: yes}
    fa: اکنون دو بیمار دارید. هوشیاری و خونریزی مادر را هم بپرسید. اگر نوزاد احیا می‌خواهد، نفر دوم برای مادر جداگانه تماس بگیرد.
    en: You now have two patients. Ask about the mother's response and bleeding too. If the baby needs CPR, a second person should ring for the mother.
  - id: afterbirth_signs
    when: {just_born: yes, another_baby: no}
    fa: "نشانه‌های جدا شدن جفت: رحم گرد و سفت می‌شود و بالا می‌آید، ناگهان خون می‌آید و بند ناف بلندتر می‌شود."
    en: "Signs that the placenta has separated: the womb rises, round and hard, blood gushes, and the cord lengthens."
  - id: twin
    when: {another_baby: [yes, unsure]}
    fa: شاید قل دیگری در راه باشد، به‌ویژه اگر نوزاد کوچک است. شکم فشار داده نشود و به تیم خبر دهید.
    en: A twin may follow, above all if the baby is small. Nobody should press the belly; tell the crew.

advice:
  - when: {cpr: unknown, not: [{delivering: yes}, {just_born: yes}, {baby_showing: other_part}]}
    fa: کمک کنید به پهلوی چپ دراز بکشد. آرام باشد و زور نزند.
    en: Help her lie on her left side. She should stay calm and not push.
  - when: {cpr: unknown}
    fa: مادر را گرم نگه دارید.
    en: Keep the mother warm.
  - when: {just_born: yes, cpr: unknown}
    fa: بچه را گرم و خشک نگه دارید و چشم از نفس کشیدنش برندارید.
    en: Keep the baby warm and dry, and keep watching its breathing.

home_advice:
  - fa: به پهلوی چپ استراحت کند و با ماما یا پزشکش تماس بگیرید.
    en: She should rest on her left side. Ring her midwife or doctor.
  - fa: اگر خونریزی، آبریزش یا احساسِ زور داشت، یا دردها نزدیک شد، فوراً تماس بگیرید.
    en: Ring at once if she bleeds, leaks fluid or needs to push, or the pains come closer.
