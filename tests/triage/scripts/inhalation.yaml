a heater, with the scene made safe first:
  - {caller: گاز بخاری بابامو گرفته, expect: {card: inhalation, priority: dispatch, because: "Suspected carbon monoxide, cyanide or other toxic gas", asks: leave_the_fumes, notify: [fire]}}
  - {skip: leave_the_fumes, expect: {asks: address}}
  - {answer: {address: آزادی}, expect: {asks: responsive, advice: Another room is not enough}}
a gas leak warns against sparks:
  - {caller: بوی گاز میاد, expect: {asks: leave_the_fumes}}
  - {skip: leave_the_fumes, expect: {asks: no_sparks, advice: touch no switch}}
nobody names the gas:
  - {caller: بخاری روشن بوده سرم درد میکنه, expect: {card: inhalation, priority: dispatch, because: Symptoms that fit carbon monoxide, notify: [fire]}}
a whole household with headache:
  - {caller: از صبح همه مون سردرد داریم, expect: {card: inhalation, priority: dispatch}}
drowsy:
  - {caller: گاز گرفتتش خواب آلوده, expect: {card: inhalation, priority: urgent, because: Drowsy or confused after breathing fumes}}
short of breath:
  - {caller: وایتکس و جرمگیر قاطی کردم نمیتونم نفس بکشم, expect: {priority: urgent, because: Shortness of breath}}
an arrest in the open air goes straight to CPR:
  - {caller: گاز گرفتتش آوردیمش تو حیاط جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, asks: address, notify: [fire]}}
swallowing:
  - {caller: بخار جوهر نمک بهم خورد نمیتونم قورت بدم, expect: {card: inhalation, because: Trouble swallowing after fumes}}
heart signs:
  - {caller: حشره کش زدم تپش قلب دارم, expect: {card: inhalation, because: Fumes with heart signs}}
organophosphate signs:
  - {caller: سم پاشی کرده آب دهنش راه افتاده, expect: {priority: dispatch, because: Fumes with gut or organophosphate signs}}
nerve signs:
  - {caller: بوی تینر پیچیده سرگیجه دارم, expect: {card: inhalation, because: Fumes with nerve signs}}
fumes with no symptom are left to judgement:
  - {caller: بوی وایتکس اذیتم کرد, expect: {card: inhalation, priority: undecided}}
tear gas:
  - {caller: گاز اشک آور زدن, expect: {card: inhalation, advice: Rinse the eyes}}
