with a seizure:
  - {caller: بچه م تشنج کرده}
  - {caller: تب هم داره, expect: {priority: dispatch, because: Fever with a seizure}}
  - answer: {age: 2, weight: 12, fever_medicine_taken: no, paracetamol_unsafe: no, seizing_now: no}
    expect: {advice: "suppositories, give 120 mg to 180 mg"}
high, with past seizures:
  - {caller: بچه م تبش چهل درجه ست پارسال تشنج کرده بود, expect: {card: fever, priority: undecided, facts: {temperature: 40}}}
sponging from forty-one:
  - {caller: تبش چهل و یک درجه ست, expect: {priority: undecided, advice: start sponging}}
no sponging below it once an ambulance is due:
  - {caller: تبش چهل و نیم بود تشنج کرد, expect: {priority: dispatch, advice: Do not sponge}}
the way to a dose:
  - {caller: دخترم سه سالشه تب داره, answer: {responsive: yes, breathing: normal}, expect: {asks: seizure}}
  - {answer: {seizure: no, temperature: 39, confused: no, purple_rash: no, stiff_neck: no, other_symptoms: هیچ, medical_history: هیچ}, expect: {asks: weight}}
  - {nurse: چند کیلوئه, caller: چهارده کیلو, expect: {asks: fever_medicine_taken}}
  - {answer: {fever_medicine_taken: no}, expect: {asks: paracetamol_unsafe}}
  - {answer: {paracetamol_unsafe: no}, expect: {notice: paracetamol_dose, asks: paracetamol_at_hand}}
  - {answer: {paracetamol_at_hand: no}, expect: {asks: ibuprofen_tolerated}}
limits of the dose:
  - {choose: fever, answer: {age: 0.2, weight: 5, fever_medicine_taken: no, paracetamol_unsafe: no}, expect: {notice: no_fever_dose}}
  - {answer: {age: 0.25}, expect: {notice: paracetamol_dose}}
  - {answer: {weight: 4.9}, expect: {notice: no_fever_dose}}
  - {answer: {age: 12, weight: 40}, expect: {notice: paracetamol_dose}}
  - {answer: {weight: 40.5}, expect: {notice: no_fever_dose}}
no second dose:
  - {caller: بچه م دو سالشه دوازده کیلوئه تب داره استامینوفن دادم, expect: {notice: no_fever_dose}}
