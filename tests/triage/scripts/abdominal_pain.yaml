coffee grounds:
  - {caller: دلش درد میکنه بالا آورد مثل تفاله قهوه, expect: {priority: dispatch, because: "Blood in vomit, or black or bloody stool"}}
black stool:
  - {caller: دل درد دارم مدفوعم سیاه شده, expect: {priority: dispatch}}
streaks only:
  - {caller: دل درد داره تو استفراغش یه رگه خون بود, expect: {card: abdominal_pain, priority: undecided}}
ectopic, though she is sure:
  - {choose: abdominal_pain, caller: دلم درد میکنه پریودم عقب افتاده حامله نیستم, answer: {vaginal_bleeding: yes}, expect: {because: Possible ectopic pregnancy or miscarriage}}
obstruction:
  - {caller: شکمش درد میکنه گاز هم ازش رد نمیشه, expect: {because: Signs of an abdominal emergency}}
upper belly in a smoker:
  - {caller: سی سالمه شکمم درد میکنه}
  - {nurse: بالای نافه یا پایینش, caller: بالاش, expect: {priority: undecided}}
  - {caller: سیگار میکشم, expect: {because: Upper abdominal pain with a cardiac risk factor}}
unbearable:
  - {caller: دل درد دارم دیگه نمیتونم تحمل کنم, expect: {card: abdominal_pain, because: Unbearable abdominal pain}}
eight and nine out of ten:
  - {caller: دل درد دارم}
  - {nurse: از یک تا ده چقدر درد دارید, caller: هشت, expect: {priority: undecided, facts: {pain_score: 8}}}
  - {nurse: از یک تا ده چقدر درد دارید, caller: نه, expect: {priority: dispatch, facts: {pain_score: 9}}}
vomiting over fifty-five:
  - {caller: پنجاه و شش سالشه دلش درد میکنه همش بالا میاره, expect: {card: abdominal_pain, because: Persistent vomiting over the age of 55}}
faint:
  - {caller: شکمش درد میکرد غش کرد, expect: {because: Faint with abdominal pain}}
rigid:
  - {caller: شکمش درد میکنه مثل تخته سفت شده, expect: {because: A hard and tender belly}}
to the back:
  - {caller: دل درد شدید داره میزنه به پشتش, expect: {because: Abdominal pain going to the back or with nerve signs}}
shock:
  - {caller: دل درد داره رنگش پریده عرق سرد کرده, expect: {card: abdominal_pain, because: Abdominal pain with signs of shock}}
curled up:
  - {caller: دل درد داره زانوهاشو جمع کرده, expect: {because: Curled up and will not change position}}
hernia:
  - {caller: فتقش زده بیرون, expect: {card: abdominal_pain, priority: undecided}}
  - {caller: دیگه جا نمیره, expect: {because: Emergency signs in a hernia}}
injury:
  - {caller: دل درد داره, answer: {injured: yes}, expect: {because: Abdominal pain after an injury}}
diabetes:
  - {caller: بچه م دیابت داره دلش درد میکنه, expect: {because: Abdominal pain with diabetes}}
pregnancy is asked from twelve to fifty:
  - answer: {abdominal_pain: yes, responsive: yes, breathing: normal, upper_belly: no, age: 11, sex: female, other_symptoms: هیچ,
      looks_shocked: no, fainted: no, injured: no, vomiting: no, gut_bleeding: no}
    expect: {priority: undecided, asks: diabetes, notice: no_examination_by_phone}
  - {answer: {age: 12}, expect: {asks: pregnant}}
  - {answer: {age: 50}, expect: {asks: pregnant}}
  - {answer: {age: 51}, expect: {asks: diabetes}}
mild:
  - {caller: زیر دلم یه کم درد میکنه قابل تحمله, expect: {card: abdominal_pain, priority: undecided}}
