sudden:
  - {caller: یهو سرش به شدت درد گرفت, expect: {card: headache, priority: dispatch, because: Headache that peaked in seconds or minutes}}
worst:
  - {caller: تو عمرم همچین سردردی نداشتم, expect: {card: headache, because: The worst headache ever}}
changed:
  - {caller: میگرن دارم ولی این بار فرق داره, expect: {card: headache, because: A changed pattern of headache}}
sight:
  - {caller: سرم درد میکنه دوتا میبینم, expect: {because: Headache with a neurological sign}}
the usual aura:
  - {caller: سردرد دارم مثل همیشه چشمم تار شده, expect: {card: headache, priority: undecided}}
aneurysm:
  - {caller: آنوریسم مغزی داره سرش درد میکنه, expect: {because: Headache with a disease of the brain's vessels}}
top number:
  - {caller: سردرد داره فشارش ۲۱۹ روی ۱۱۹, expect: {priority: undecided, facts: {systolic: 219, diastolic: 119}}}
  - {caller: الان فشارش بیست و دو روی یازده, expect: {because: Headache with very high blood pressure, facts: {systolic: 220, diastolic: 110}}}
bottom number:
  - {caller: سردرد داره}
  - {nurse: فشارش چنده, caller: هیجده رو دوازده, expect: {priority: dispatch, facts: {systolic: 180, diastolic: 120}}}
an age is no pressure:
  - {caller: سردرد داره فشار خون داره بیست و سه سالشه, expect: {priority: undecided, facts: {systolic: none, age: 23}}}
stiff neck:
  - {caller: سرش درد میکنه گردنش خشک شده, expect: {because: Headache with a stiff neck}}
injury:
  - {caller: سردرد داره, answer: {head_injury: yes}, choose: headache, expect: {priority: dispatch, because: Headache after an injury}}
confused:
  - {caller: سردرد داشت الان هذیون میگه, expect: {priority: urgent}}
the usual migraine:
  - {caller: باز میگرنم گرفته مثل همیشه, expect: {card: headache, priority: undecided}}
never this bad before:
  - {caller: سرم درد میکنه}
  - {nurse: قبلا همچین سردردی داشتین, caller: نه, expect: {card: headache, priority: dispatch}}
