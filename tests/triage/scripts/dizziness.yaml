keeps blacking out:
  - {caller: چشمام همش سیاهی میره, expect: {card: dizziness, priority: dispatch, because: Vision keeps blacking out}}
a moment's blackout:
  - {caller: پا شدم یه لحظه چشمم سیاهی رفت, expect: {card: dizziness, priority: undecided}}
new:
  - {caller: سرم گیج میره, expect: {card: dizziness, priority: undecided}}
  - {caller: اولین باره, expect: {because: New and acute dizziness}}
sudden:
  - {caller: یهو سرگیجه گرفتم, expect: {because: New and acute dizziness}}
nerve sign:
  - {caller: سرگیجه داره تلو تلو میخوره, expect: {because: Dizziness with a neurological sign}}
injury:
  - {choose: dizziness, caller: سرگیجه داره, answer: {injured: yes}, expect: {because: Dizziness after an injury}}
diabetes:
  - {choose: dizziness, caller: سرگیجه داره دیابت داره, expect: {because: Dizziness with diabetes}}
flank pain:
  - {caller: سرش گیج میره پهلوش درد میکنه, expect: {because: "Dizziness with chest, abdominal, flank or back pain"}}
bleeding:
  - {caller: سرگیجه داره, answer: {bleeding: yes}, expect: {because: Dizziness with bleeding}}
pregnancy:
  - {caller: باردارم سرگیجه دارم, expect: {because: Dizziness in pregnancy, advice: left side}}
shock, at ninety and below:
  - {caller: سرگیجه داره فشارش ۹۰ روی ۶۰, expect: {priority: undecided}}
  - {answer: {systolic: 89}, expect: {because: Dizziness with signs of shock}}
gas:
  - {caller: سرگیجه داره, answer: {dizzy_after_fumes: yes}, expect: {because: Dizziness after gas or fumes}}
chronic:
  - {caller: منییر دارم باز سرگیجه گرفتم گوشم وزوز میکنه, expect: {card: dizziness, priority: undecided}}
a dizzy head is not confusion:
  - {caller: سرم گیجه, expect: {card: dizziness, priority: undecided, facts: {confused: none}}}
