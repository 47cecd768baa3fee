fifty-nine:
  - {caller: قندش پنجاه و نهه, expect: {card: diabetes, priority: dispatch, because: Blood sugar under 60}}
sixty:
  - {caller: قندش شصته, expect: {card: diabetes, priority: undecided}}
signs of low sugar:
  - {caller: بابام انسولین زده غذا نخورده دستاش میلرزه, expect: {card: diabetes, priority: dispatch, because: Signs of low blood sugar}}
signs and a lowish reading:
  - {answer: {blood_sugar: 70, trembling: yes}, expect: {priority: undecided}}
  - {answer: {blood_sugar: 69}, expect: {priority: dispatch}}
signs of high sugar:
  - {answer: {blood_sugar: 249, thirst_and_urine: yes}, expect: {priority: undecided}}
  - {answer: {blood_sugar: 250}, expect: {priority: dispatch, because: Signs of a high-sugar emergency}}
ketoacidosis:
  - {caller: دخترم دیابت داره دهنش بوی استون میده, expect: {card: diabetes, priority: dispatch, because: Signs of a high-sugar emergency}}
high with no symptom:
  - {caller: قندم سیصده ولی حالم خوبه, expect: {card: diabetes, priority: undecided}}
chest discomfort:
  - {choose: diabetes, caller: دیابت داره سینه ش درد میکنه, expect: {priority: dispatch, because: Chest discomfort with diabetes}}
the sugar drink:
  - {caller: قند مادرم چهل و پنجه, answer: {responsive: yes, breathing: normal, address: میدان آزادی, chest_pain: no}, expect: {asks: swallows_water}}
  - {answer: {swallows_water: yes}, expect: {asks: sugar_drink}}
  - {skip: sugar_drink, answer: {last_sugar_medicine: صبح, last_meal: دیشب}, expect: {asks: better_after_sugar}}
  - {answer: {better_after_sugar: yes}, expect: {advice: second glass}}
  - {answer: {better_after_sugar: no}, expect: {advice: no more sugar water}}
cannot swallow:
  - answer: {blood_sugar: 40, responsive: yes, breathing: normal, address: میدان آزادی, chest_pain: no, swallows_water: no}
    expect: {asks: last_sugar_medicine, advice: Put nothing in their mouth}
unresponsive:
  - {caller: قندش افتاده بیدار نمیشه, expect: {priority: urgent, advice: Put nothing in their mouth}}
stroke signs hold back the sugar until a reading:
  - choose: diabetes
    answer: {diabetes: yes, weak: yes, speech_trouble: yes, responsive: yes, breathing: normal, address: میدان آزادی, chest_pain: no}
    expect: {asks: last_sugar_medicine}
  - {answer: {blood_sugar: 50}, expect: {asks: swallows_water}}
a cold sweat in a diabetic is low sugar first:
  - {caller: مادرم دیابت داره عرق سرد کرده, expect: {card: diabetes, priority: dispatch}}
