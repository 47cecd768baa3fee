from a height:
  - {caller: کارگر از داربست افتاده, expect: {card: fall, because: Fall from above their own height, asks: address}}
a ladder needs the question:
  - {caller: بابام از نردبون افتاد, expect: {card: fall, priority: undecided, asks: high_fall}}
  - {nurse: چند متر بود, caller: یک و نیم, expect: {priority: undecided}}
  - {caller: نه دو متر بود, expect: {priority: dispatch}}
a child is shorter:
  - {answer: {fell: yes, age: 4, fall_metres: 1.4}, expect: {priority: undecided}}
  - {answer: {fall_metres: 1.5}, expect: {priority: dispatch}}
a toddler is shorter still:
  - {answer: {fell: yes, age: 3, fall_metres: 0.9}, expect: {priority: undecided}}
  - {answer: {fall_metres: 1}, expect: {priority: dispatch}}
briefly out:
  - {caller: خورد زمین چند ثانیه بیهوش شد, expect: {priority: urgent}}
no memory of it:
  - {caller: از پله افتاده هیچی یادش نمیاد, expect: {priority: urgent, because: "Altered consciousness after a fall, however brief"}}
a faint is not a fall:
  - {caller: دخترم غش کرد خورد زمین, expect: {card: consciousness, priority: undecided}}
chest discomfort:
  - {answer: {fell: yes, chest_pain: yes}, choose: fall, expect: {because: Fall with chest discomfort}}
dizziness:
  - {caller: سرش گیج رفت خورد زمین, expect: {because: Fall with dizziness}}
diabetes:
  - {caller: مادرم لیز خورد دیابت داره, expect: {because: Fall with diabetes}}
paralysis:
  - {choose: fall, caller: خورده زمین پاهاشو حس نمیکنه, expect: {card: fall, because: Fall with paralysis or numbness}}
bleeding:
  - {caller: خورده زمین خونش بند نمیاد, expect: {because: Fall with uncontrolled bleeding}}
several fractures:
  - {caller: از پله افتاد دست و پاش شکسته, expect: {because: Fall with several fractures}}
thigh:
  - {caller: تو حموم لیز خورده لگنش شکسته, expect: {because: Fall with a broken thigh or hip}}
neck pain:
  - {caller: از صندلی افتادم گردنم درد میکنه, expect: {because: Neck or back pain after a fall}}
shock:
  - {caller: خورده زمین رنگش پریده بدنش یخ کرده, expect: {because: Fall with signs of shock}}
a bruise is left to judgement:
  - {caller: پسرم خورد زمین زانوش کبود شده, expect: {card: fall, priority: undecided}}
still legs are not taken for a stroke:
  - {caller: خورده زمین از کمر به پایین حس نداره, expect: {card: fall, priority: dispatch}}
but an arrest leads:
  - {caller: از داربست افتاده پاهاش تکون نمیخوره}
  - {caller: جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: true}}
