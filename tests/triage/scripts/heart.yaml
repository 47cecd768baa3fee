chest pain, and aspirin with allergy asked first:
  - {caller: پدرم قفسه سینه ش درد میکنه شصت سالشه, expect: {card: heart, priority: dispatch, because: Chest pain or discomfort}}
  - {answer: {responsive: yes, breathing: normal, address: کرج}, expect: {asks: aspirin_barred, no_help: [chew_aspirin]}}
  - {nurse: به آسپرین حساسیت داره, caller: نه, expect: {asks: aspirin_barred, no_help: [chew_aspirin]}}
  - {nurse: تو این دو هفته خونریزی داشته, caller: نه, expect: {asks: chew_aspirin}}
  - {nurse: آسپرین تو خونه دارید, caller: آره هشتاده, expect: {asks: chew_two_aspirins}}
  - {answer: {aspirin_tablet: mg100}, expect: {asks: chew_two_aspirins}}
  - {answer: {aspirin_tablet: mg325}, expect: {asks: chew_one_aspirin}}
  - {answer: {age: 17}, expect: {asks: sweating, notice: aspirin_on_doctors_word}}
  - {answer: {age: 18}, expect: {asks: chew_one_aspirin}}
  - {answer: {aspirin_tablet: missing}, expect: {asks: sweating}}
allergic:
  - {caller: سینه ش درد میکنه به آسپرین حساسیت داره, expect: {notice: no_aspirin}}
doubt about allergy bars aspirin:
  - {answer: {chest_pain: yes, aspirin_allergy: unsure}, expect: {notice: no_aspirin}}
a skipped allergy question gives no aspirin:
  - answer: {chest_pain: yes, responsive: yes, breathing: normal, address: کرج, age: 60, recent_bleeding: no, blood_thinners: no, aspirin_taken: no, aspirin_tablet: mg80}
    skip: aspirin_barred
    expect: {asks: sweating}
recent bleeding:
  - {caller: قلبش درد میکنه هفته پیش خونریزی معده داشت, expect: {notice: no_aspirin}}
with stroke signs:
  - {caller: سینه ش درد میکنه صورتشم کج شده, expect: {card: stroke, notice: aspirin_on_doctors_word}}
respiratory distress:
  - {caller: سینه ش درد میکنه نفسش بند میاد, expect: {priority: urgent}}
a chest on fire is no fire:
  - {caller: سینه م داره آتیش میگیره, expect: {card: heart, priority: dispatch, facts: {fire: none}}}
jaw and arm:
  - {caller: دست چپم و فکم درد میکنه, expect: {card: heart, because: "Pain in the jaw, arm or upper back"}}
upper belly at forty and forty-one:
  - {caller: چهل سالشه سر دلش درد میکنه, expect: {card: abdominal_pain, priority: undecided}}
  - {caller: ببخشید چهل و یک سالشه, expect: {card: heart, because: Upper abdominal pain with a cardiac risk factor}}
vomiting at fifty-five and fifty-six:
  - {caller: پنجاه و پنج سالشه یکسره بالا میاره, expect: {priority: undecided}}
  - {answer: {age: 56}, expect: {card: heart, because: Persistent vomiting over the age of 55}}
belching at fifty-five and fifty-six:
  - {caller: پنجاه و پنج سالشه هی آروغ میزنه, expect: {priority: undecided}}
  - {answer: {age: 56}, expect: {card: heart, because: Belching over the age of 55}}
cold sweat:
  - {caller: شوهرم عرق سرد کرده, expect: {card: heart, because: Cold sweat}}
faint:
  - {choose: heart, caller: غش کرد, expect: {because: A faint that may be cardiac}}
blackout:
  - {caller: پدرم چشماش سیاهی رفت, expect: {card: heart, because: Vision blacking out}}
palpitations:
  - {caller: مادرم تپش قلب گرفته, expect: {card: heart, because: Palpitations}}
changed angina:
  - {caller: سه تا زیرزبونی گذاشته خوب نشده, expect: {card: heart, because: A changed pattern of angina}}
named by the caller:
  - {caller: فکر کنم سکته قلبی کرده, expect: {card: heart, because: Suspected heart attack}}
history alone:
  - {choose: heart, caller: ناراحتی قلبی داره ولی درد سینه نداره, expect: {priority: undecided}}
a sore chest after a fall is the fall card's:
  - {caller: مادرم خورد زمین سینه ش درد میکنه, expect: {card: fall, priority: dispatch}}
  - {caller: عرق سرد هم کرده, expect: {card: heart}}
chest pain before the fall:
  - {caller: سینه ش درد گرفت بعد خورد زمین, expect: {card: heart, priority: dispatch}}
a tingling arm with chest pain is the heart's, but aspirin waits for a doctor:
  - {caller: سینه م سنگینه دست چپم گزگز میکنه, expect: {card: heart, priority: dispatch, notice: aspirin_on_doctors_word}}
