unresponsive:
  - {caller: هر چی صداش میکنم جواب نمیده, expect: {card: consciousness, priority: urgent, because: Unresponsive, asks: breathing, notice: urgent_run}}
  - {caller: نفسش طبیعیه, expect: {asks: on_the_side, advice: onto their left side, cpr: false}}
  - {skip: on_the_side, expect: {asks: address}}
  - {nurse: آدرستون کجاست, caller: خیابان آزادی خونه مادرم, expect: {facts: {address: خیابان آزادی خونه مادرم}, asks: recovery_arm}}
response in doubt:
  - {caller: نمیدونم هوشیاره یا نه, expect: {priority: urgent, because: Response in doubt}}
confused:
  - {caller: مادرم هذیون میگه, expect: {card: consciousness, priority: urgent, because: Confused or drowsy}}
drunk:
  - {caller: مشروب خورده بیدار نمیشه, expect: {priority: urgent, because: Drunk and cannot be woken}}
abnormal breathing:
  - {choose: consciousness, answer: {responsive: yes, breathing: fast}, expect: {priority: urgent, because: Abnormal breathing}}
over a minute:
  - {caller: پنج دقیقه بیهوش بود الان به هوش اومده, expect: {priority: urgent, because: Out for over a minute}}
on sitting up:
  - {caller: تا میاد بشینه از حال میره, expect: {priority: urgent, because: Passes out on sitting or standing}}
two faints:
  - {caller: امروز دو بار غش کرده, expect: {priority: dispatch, because: Several faints in one day}}
one faint:
  - {caller: امروز یک بار غش کرده, expect: {priority: undecided, facts: {faints_today: 1}}}
alcohol and drugs:
  - {choose: consciousness, caller: قرص خوابو با مشروب خورده, expect: {priority: dispatch, because: Alcohol together with drugs}}
headache:
  - {caller: سردرد داشت غش کرد, expect: {priority: dispatch, because: Faint with headache}}
chest pain:
  - {caller: سینه ش درد گرفت از حال رفت, expect: {priority: dispatch, because: Faint with chest discomfort or palpitations}}
palpitations:
  - {caller: تپش قلب داشت غش کرد, expect: {priority: dispatch}}
diabetes:
  - {caller: مرض قند داره غش کرد, expect: {priority: dispatch, because: Faint with diabetes}}
the caller's own diabetes:
  - {caller: دخترم غش کرد من خودم دیابت دارم, expect: {priority: undecided, facts: {diabetes: none}}}
gut bleeding:
  - {answer: {fainted: yes, gut_bleeding: yes}, expect: {priority: dispatch, because: Faint with gut or vaginal bleeding}}
vaginal bleeding:
  - {caller: خونریزی زنانه داره غش کرد, expect: {priority: dispatch}}
abdominal pain:
  - {caller: دلش درد میکرد غش کرد, expect: {priority: dispatch, because: Faint with abdominal pain}}
fifty:
  - {caller: پنجاه سالشه غش کرد, expect: {priority: undecided}}
fifty-one:
  - {caller: پنجاه و یک سالشه غش کرد, expect: {priority: dispatch, because: Faint over the age of 50}}
new medicine:
  - {caller: قرص جدید خورد غش کرد, expect: {priority: dispatch, because: "Faint after a new medicine, a changed dose or drugs"}}
a lone faint goes through every danger sign:
  - {caller: پسرم بیست سالشه غش کرد الان به هوش اومده نفسش خوبه, expect: {asks: confused}}
  - {answer: {confused: no}, expect: {asks: out_over_a_minute}}
  - {answer: {out_over_a_minute: no, faints_upright: no, faints_today: 1}, expect: {asks: took_drugs}}
  - {answer: {took_drugs: no, alcohol: no, new_medicine: no}, skip: complaint_before, expect: {asks: chest_pain}}
  - {answer: {chest_pain: no, palpitations: no, headache: no, abdominal_pain: no, gut_bleeding: no}, expect: {asks: diabetes}}
  - {answer: {diabetes: no}, skip: medical_history, expect: {asks: address, priority: undecided}}
  - {answer: {address: آزادی, caller_name: احمدی}, expect: {asks: none, priority: undecided}}
came round after not breathing:
  - {caller: اولش نفس نمی کشید الان حرف می زنه, expect: {priority: urgent, because: Had stopped breathing and came round}}
