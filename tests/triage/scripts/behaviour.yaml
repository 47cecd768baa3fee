suicidal:
  - {caller: برادرم میخواد خودشو بکشه, expect: {card: behaviour, priority: dispatch, because: "Intent of suicide or self-harm, known or suspected", asks: address, notify: [police]}}
  - {caller: درو قفل کرده, expect: {notify: [fire, police]}}
asked directly:
  - {caller: چند وقته افسرده ام, expect: {card: behaviour, priority: undecided}}
  - {nurse: به خودکشی فکر میکنی, caller: آره, expect: {priority: dispatch}}
reported, then denied:
  - {caller: دخترم گفت خودمو میکشم ولی الان میگه قصد خودکشی ندارم, expect: {priority: dispatch, because: "Self-harm intent reported, then denied"}}
violent, with the caller's safety first:
  - {caller: پسرم میخواد ما رو بکشه, expect: {card: behaviour, because: Intent to harm others, asks: get_away_from_them, notice: assess_only_if_safe, notify: [police]}}
  - {skip: get_away_from_them, expect: {asks: scene_unsafe}}
  - {answer: {scene_unsafe: yes}, expect: {asks: own_safety_first, hands_off: true}}
  - {skip: own_safety_first, expect: {asks: address}}
asleep now:
  - {caller: میخواست مادرمو بکشه الان خوابیده, expect: {because: "Threatened harm, and is now asleep", notice: police_go_first}}
diabetic:
  - {caller: دیابت داره با خودش حرف میزنه, expect: {priority: dispatch, because: Changed behaviour with diabetes}}
sudden change:
  - {caller: پدرم از صبح کارای عجیب میکنه, expect: {card: behaviour, because: Sudden change of behaviour with no history}}
changed pattern:
  - {caller: دوقطبیه ولی این دفعه فرق داره, expect: {card: behaviour, because: Changed pattern in a psychiatric patient}}
commanding voices:
  - {caller: اسکیزوفرنی داره صداها بهش دستور میدن, expect: {priority: dispatch, because: Hallucinations have turned threatening}}
a first hallucination:
  - {caller: پدرم توهم زده, expect: {priority: dispatch, because: Hallucinations with no known history}}
  - {caller: اولین باره, expect: {card: behaviour, priority: urgent, because: "A first hallucination, which counts as altered consciousness"}}
the usual pattern is left to judgement:
  - {caller: اسکیزوفرنی داره مثل همیشه با خودش حرف میزنه, expect: {card: behaviour, priority: undecided}}
depression is left to judgement:
  - {caller: افسرده ام ولی قصد خودکشی ندارم, expect: {card: behaviour, priority: undecided}}
loses consciousness:
  - {caller: خواهرم خودکشی کرده جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start}}
