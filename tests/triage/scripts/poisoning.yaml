on purpose:
  - {caller: خواهرم عمدا یه قرص خورده, expect: {card: poisoning, priority: dispatch, because: "Intake possibly meant as suicide or homicide"}}
rice tablet:
  - {caller: قرص برنج خورده, expect: {card: poisoning, priority: dispatch, because: "A possibly lethal substance"}}
solvent:
  - {caller: اشتباهی نفت خورده, expect: {card: poisoning, priority: dispatch, because: "Antifreeze, solvent, methanol, cyanide or insecticide"}}
methadone:
  - {caller: یه قاشق شربت متادون خورده, expect: {card: poisoning, priority: dispatch, because: "Any amount of a high-risk drug"}}
unknown dose:
  - {caller: ترامادول خورده نمیدونم چند تا, expect: {card: poisoning, priority: dispatch, because: "Unknown or toxic dose of a dangerous drug"}}
denied overdose:
  - {caller: قوطی قرصاش خالیه میگه نخوردم, expect: {card: poisoning, priority: dispatch, because: "Suspected overdose, even if denied"}}
five tablets:
  - {caller: پنج تا دیازپام خورده, expect: {card: poisoning, priority: dispatch, because: "Suspected overdose, even if denied"}}
stimulant:
  - {caller: کوکائین زده سینه ش درد میکنه, expect: {card: poisoning, priority: dispatch, because: "Stimulant with chest pain"}}
child and cleaner:
  - {caller: بچه م وایتکس خورده, expect: {card: poisoning, priority: dispatch, because: "A child swallowed a cleaner"}}
adult and cleaner:
  - {caller: شوهرم وایتکس خورده پشت هم بالا میاره, expect: {card: poisoning, priority: dispatch, because: "Cleaner with severe gut or heart signs"}}
corrosive:
  - {caller: شوهرم لوله بازکن خورده, expect: {card: poisoning, priority: dispatch, because: "Swallowed something corrosive"}}
sight after alcohol:
  - {caller: دیشب مشروب خورده الان تار میبینه, expect: {card: poisoning, priority: dispatch, because: "Sight affected within two days of alcohol"}}
home-made alcohol:
  - {caller: عرق دست ساز خورده استفراغ کرده, expect: {card: poisoning, priority: dispatch, because: "Unwell after home-made alcohol"}}
new drinker:
  - {caller: بار اولشه مشروب خورده, expect: {card: poisoning, priority: dispatch, because: "A dangerous change in drinking"}}
alcohol and drugs:
  - {caller: مشروب خورده تریاک هم کشیده, expect: {card: poisoning, priority: dispatch, because: "Alcohol together with drugs"}}
canned food:
  - {caller: کنسرو خورده دوبینی داره, expect: {card: poisoning, priority: dispatch, because: "Canned food with trouble in swallowing, sight, speech or the arms"}}
swallowing:
  - {caller: یه مایع ناشناس خورده نمیتونه قورت بده, expect: {card: poisoning, priority: dispatch, because: "Intake with trouble swallowing"}}
plant:
  - {caller: برگ خرزهره خورده, expect: {card: poisoning, priority: dispatch, because: "Poisonous plant"}}
mushroom:
  - {caller: قارچ کوهی خورده, expect: {card: poisoning, priority: dispatch, because: "Mushroom poisoning"}}
child:
  - {caller: بچه م قرصای مادربزرگشو خورده, expect: {card: poisoning, priority: dispatch, because: "A child took a drug or substance"}}
pregnant:
  - {caller: حامله ام اشتباهی قرص شوهرمو خوردم, expect: {card: poisoning, priority: dispatch, because: "A drug or substance taken in pregnancy"}}
anaphylaxis:
  - {caller: اشتباهی یه قرص خورده لباش ورم کرده, expect: {priority: dispatch}}
  - {choose: poisoning, expect: {because: Intake with signs of anaphylaxis}}
drowsy:
  - {caller: یه مشت قرص خورده خواب آلوده, expect: {card: poisoning, priority: urgent, because: Drowsy or confused after an intake}}
slow breathing:
  - {caller: متادون خورده کند نفس میکشه, expect: {priority: urgent, because: Abnormal breathing}}
poisoned by someone:
  - {caller: تو غذاش سم ریختن, expect: {priority: dispatch, notify: [police]}}
address first, then the substance:
  - {caller: پدرم مرگ موش خورده, answer: {responsive: yes, breathing: normal}, expect: {asks: address, advice: Do not make them vomit}}
  - {answer: {address: آزادی}, expect: {asks: poison_name}}
four tablets are left to judgement:
  - {caller: چهار تا استامینوفن خورده, expect: {card: poisoning, priority: undecided}}
three tablets raise the card:
  - {caller: سه تا مسکن خورده, expect: {card: poisoning, priority: undecided}}
two tablets are a usual dose:
  - {caller: دو تا استامینوفن خوردم, expect: {priority: undecided, facts: {tablets_taken: 2}}}
fourteen is a child:
  - {caller: چهارده سالشه شامپو خورده, expect: {priority: dispatch, because: A child swallowed a cleaner}}
fifteen is left to judgement:
  - {caller: پونزده سالشه شامپو خورده, expect: {card: poisoning, priority: undecided}}
