# The cause, place, depth and area of a burn. That someone is burned is in injuries.yaml.

classes:
  all_of: ["=کل|=تمام|=تموم|=همه|=همهی|=سرتاسر|=سراسر"]
  wholly: ["=کامل|=کاملا|=کلا|=سرتاسر|=تماما|=از =بالا =تا =پایین|=از ... =تا (مچ|=نوک|=پایین|انگشت|شونه|کتف|=بالا)"]
  both_of: ["=جفت|=هر =دو [=تا]|=دو =تا|=دوتا|=هردو"]
  one_leg: ["=پا|=پای|=پاش|=پام|=پاشو|=پامو|=پاشم"]

entries:
  - sets: {burn_cause: scald}
    when: {burned: yes}
    phrases: ["<scalding>|روغن|چای|چایی|=بخار|سوپ"]
    examples: [با آب جوش]
  - sets: {burn_cause: contact}
    when: {burned: yes}
    phrases: ["=اتو|=اتوی|بخاری|اگزوز|تنور|منقل|زغال|ذغال|=فر|شوفاژ|=سیخ"]
    examples: [با اتو]
  - sets: {burn_cause: flame}
    when: {burned: yes}
    phrases: ["آتیش|آتش|شعله|انفجار|منفجر|ترقه|نارنجک|بنزین|خودسوزی"]
    examples: [لباسش آتیش گرفت]
  - sets: {burn_cause: chemical}
    when: {burned: yes}
    phrases: ["<corrosive>|اسیدپاشی|شیمیایی|وایتکس|جرمگیر"]
    examples: [با اسید]
  - sets: {burn_cause: electrical}
    when: {burned: yes}
    phrases: ["(=با|سیم|کابل|تابلو|پریز|جریان|کنتور|جرقه|اتصال) =برق|=برق @گرفتن.done|برقگرفتگی|سوختگی (الکتریکی|=برق)|=فشار =قوی|سیم =لخت|پریز|ترانس|صاعقه|^ =برق $"]
    examples: [با سیم برق]
    counter_examples: [برق رفته بود, کتری برقی]
  - sets: {burn_cause: tar}
    when: {burned: yes}
    phrases: ["=قیر [=داغ|=مذاب]"]
    examples: [قیر داغ]
  - sets: {burn_cause: sun}
    when: {burned: yes}
    phrases: ["آفتاب|آفتابسوخته|آفتابسوختگی|سولاریوم"]
    examples: [زیر آفتاب]

  - sets: {burn_site: head}
    when: {burned: yes}
    phrases: ["صورت|گردن|پیشونی|پیشانی|لپ|چونه|=گوشش|=گوشم|=سر =و|(=رو|=روی|=پوست|=کف) (=سرش|=سرم|=سر)|(=سرش|=سرم) (تاول|@سوختن.done)"]
    examples: [صورتش]
    counter_examples: [صورتش چیزی نشده]
  - sets: {burn_site: groin}
    when: {burned: yes}
    phrases: ["کشاله|تناسلی|بیضه|آلت|پرینه|(=لای|=بین|=وسط) (<one_leg>|پاها)|شرمگاه"]
    examples: [لای پاش]
  - sets: {burn_site: joint}
    when: {burned: yes}
    phrases: ["زانو|آرنج|مچ|شونه|شانه|کتف|لگن|مفصل|قوزک|=زیر بغل"]
    examples: [روی زانوش]
  - sets: {burn_site: digits}
    when: {burned: yes}
    phrases: ["انگشت|پنجه|شست"]
    examples: [انگشتاش]
  - sets: {burn_site: all_round}
    when: {burned: yes}
    phrases: ["=دور =تا =دور|دورتادور|=دور =تادور|=دور (بازو|ساعد|ساق|کمر|دست|<one_leg>)"]
    examples: [دور تا دور ساعدش]
  - sets: {burn_site: elsewhere}
    when: {burned: yes}
    phrases: ["دست|<one_leg>|پاها|ساعد|بازو|ساق|رون|=رانش|شکم|سینه|کمر|=پشتش|=پشتم|پهلو"]
    examples: [ساعدش]

  - sets: {burn_blisters: yes}
    phrases:
      - "تاول|طاول|=درجه (=دو|=دوم|=دوئه)|پوست ... (=کنده|=ور|=ورآمده|=وراومده|=جدا|=آویزون|=آویزونه|=لوله|=بلند @شدن.done|@رفتن.done|@ریختن.done)|=آبله @زدن.done"
      - "=پوست (=انداخته|=انداخت|=داده)|پوست ... (=قلفتی|=جمع @شدن.done|=آب @شدن.done|=چروک|@درآمدن.done|@آمدن.done =پایین)"
    examples: [تاول زده, پوستش کنده شده, درجه دو, پوست انداخته]
    denied_examples: [تاول نزده]
  - sets: {burn_blisters: no}
    when: {burned: yes, burn_blisters: unknown}
    phrases: ["(=فقط|=یه =کم|=یکم|=کمی|=یه =ذره) (قرمز|سرخ)|=درجه (=یک|=یکه|=اول)"]
    examples: [فقط قرمز شده]
  - sets: {deep_burn: yes}
    when: {burned: yes}
    phrases:
      - "=درجه (=سه|=سوم)|چرم|جزغاله|(=زغالی|=ذغالی)|(=مثل|=عین) (زغال|ذغال|=موم)|سوختگی عمیق|(گوشت|استخون|استخوان) ... (معلوم|پیدا|@سوختن.done)|=تا (گوشت|استخون)"
      - "(پوست|=جاش|سوختگی|وسط|<hurt_limb>|@سوختن.done) ... (=سفید|=سفیده|=سیاه|=سیاهه)"
    examples: [مثل چرم شده, پوستش سفید شده, درجه سه]
    denied_examples: [پوستش سیاه نشده]
    counter_examples: [رنگش سفید شده]
  - sets: {burn_is_numb: yes}
    when: {burned: yes}
    phrases: ["=بیحس|=بیحسه|(=حس|=حسش) (!کردن|!داشتن)"]
    examples: [اصلا حسش نمیکنه]
    denied_examples: [بی حس نیست]
  - sets: {burned: yes, burn_site: head}
    denied: {}
    phrases: ["(صورت|گردن) @سوختن.done"]
    examples: [صورتش هم سوخته]
  - sets: {airway_burn: yes}
    when: {burned: yes}
    phrases:
      - "(=مو|=موی|موها|پرز) (دماغ|بینی)|(سبیل|سیبیل|=ریشش|<own_lips>|زبون|زبان|دهن|دهان|گلو|حلق) ... (@سوختن|=کز)|=سوزش (گلو|حلق|دهان|زبان)"
      - "دوده|(دهن|دهان|دماغ|بینی|خلط) ... سیاه|صدا ... (@گرفتن.done|=خش|=خشدار|=دورگه|=کلفت|=عوض)|سرفه|=خس =خس"
      - "(ابرو|مژه) ... (=کز|@سوختن.done) ~ (نفس|گلو|صدا)|(=تفش|=تفم|بزاق) ... سیاه|=دود ... @خوردن.done"
    examples: [موهای دماغش سوخته, صداش گرفته, تو دهنش دوده ست, سرفه میکنه, تفش سیاهه]
    denied_examples: [سرفه نمیکنه]
  - sets: {engulfed: yes}
    denied: {}
    when: {burned: yes}
    phrases:
      - "@افتادن.done (=تو|=توی) (دیگ|تنور|آبجوش|آتیش|آتش)|خودسوزی|(=خودشو|=خودش|لباس|چادر) (آتیش|آتش) (@زدن.done|@گرفتن.done)"
      - "(=تو|=توی) (دیگ|تنور|آبجوش|آتیش|آتش) @افتادن.done|(آتیش|آتش|شعله) ... (@گرفتن.done|@افتادن.done|@رسیدن.done) =به (لباس|چادر|=موهاش|روسری|مانتو)|(مانتو|روسری|پیرهن|شلوار|دامن|=موهاش) (آتیش|آتش|=گر) @گرفتن.done"
      - "(=خودش|=خودشم|لباس|<person>) (شعلهور @شدن.done|=گر @گرفتن.done)|=دیگ ... <spilled> (=روش|=رو (<person>|<both_of>|<all_of>))"
    examples: [بچه افتاد تو دیگ, لباسش آتیش گرفت, آتیش افتاد به چادرش, دیگ برگشت روش]
  - sets: {serious_injury_with_burn: yes}
    denied: {}
    when: {burned: yes}
    phrases: ["=پرت @شدن.done|=پرتش @کردن.done|=موج انفجار|آوار"]
    examples: [انفجار پرتش کرد]

  - sets: {burn_area: "#", burn_area_stated: yes}
    phrases: ["# درصد ... (@سوختن.done|سوختگی|تاول)|(سوختگی|@سوختن.done|تاول) ~ # درصد|# [=تا|=برابر] =کف دست ... (@سوختن.done|تاول)"]
    examples: [بیست درصد بدنش سوخته, سوختگیش حدود ۱۲ درصده, اندازه دو تا کف دست تاول زده]
    counter_examples: [اکسیژنش نود درصده]
  - sets: {burn_area: "#", burn_area_stated: yes}
    asked: burn_area
    phrases: ["# درصد|# [=تا|=برابر] =کف دست"]
    examples: [حدود سی درصد, سه تا کف دست]
  - sets: {burn_area_stated: yes, burn_area: "#"}
    when: {burned: yes}
    phrases: ["^ [=حدود|=حدودا|=شاید|=نزدیک] # درصد"]
    examples: [بیست درصد]
  - sets: {burn_area_stated: yes, burn_area: 50}
    denied: {}
    when: {burned: yes}
    phrases: ["(=نصف|=نیمی =از|=بیشتر) (بدن|=تنش|=تنم)"]
    examples: [نصف بدنش]
  - sets: {burn_area_stated: yes, burn_area: 90}
    denied: {}
    when: {burned: yes}
    phrases: ["<all_of> (بدن|=تنش|=تنم|=جاش|هیکل)|=سر =تا <one_leg>|سرتاپا"]
    examples: [کل بدنش]
  - sets: {burned_head: yes}
    denied: {}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> =سر =و (صورت|گردن)|=سر =و صورت =و گردن"]
    examples: [تمام سر و صورتش]
  - sets: {burned_arms: 1}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> [=یه|=یک] دست|دست [چپ|راست] <wholly>"]
    examples: [کل دست راستش]
  - sets: {burned_arms: 2}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> (<both_of> دست|دستا|دستها)|(<both_of> دست|دستا|دستها) <wholly>|(سینه|شکم|پاها) (=و|=با) <both_of> دست"]
    examples: [جفت دستاش کامل]
  - sets: {burned_legs: 1}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> [=یه|=یک] <one_leg>|<one_leg> [چپ|راست] <wholly>|<both_of> (رون|=ران|رانها)|<all_of> دست =و <one_leg>"]
    examples: [کل پای چپش, جفت روناش]
  - sets: {burned_legs: 2}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> (<both_of> <one_leg>|[<both_of>] پاها)|(<both_of> <one_leg>|پاها) <wholly>|<both_of> (<one_leg>|پاها) ... (@سوختن.done|تاول)|(کمر|شکم|ناف) =به =پایین|(سینه|شکم) (=و|=با) (<both_of> <one_leg>|[<both_of>] پاها)"]
    examples: [هر دو تا پاش کامل, از کمر به پایین]
  - sets: {burned_chest: yes}
    denied: {}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> [=قفسه] سینه|سینه <wholly>"]
    examples: [کل سینه ش]
  - sets: {burned_belly: yes}
    denied: {}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> شکم|شکم <wholly>"]
    examples: [تمام شکمش]
  - sets: {burned_chest: yes, burned_belly: yes}
    denied: {}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["سینه (=و|=تا) شکم|شکم =و سینه|(=جلو|=جلوی) (تنه|بدن)|بالاتنه"]
    examples: [سینه و شکمش]
  - sets: {burned_back: yes}
    denied: {}
    when: {burned: yes, burn_area_stated: unknown}
    phrases: ["<all_of> (=پشتش|=پشتم|=پشتشو|کمر)|(=پشتش|=پشتم) <wholly>|پشت =و کمر|کمر =و پشت"]
    examples: [کل پشتش]
  - sets: {burned: yes}
    denied: {}
    phrases: ["^ @سوختن.done.other $"]
    examples: [سوخته]
  - sets: {burned: yes}
    denied: {}
    when: {burn_blisters: yes}
    phrases:
      - "(سماور|کتری|قابلمه|قوری|دیگ|فلاسک|زودپز|ماهیتابه) <spilled> (=رو|=روی|=روش)"
    examples: [سماور برگشت روش تاول زده]
    counter_examples: [سماور خاموشه]

idioms:
  - phrases: ["(صورت|گردن|انگشت|زانو) [=و (صورت|گردن|انگشت|چشم|دست)] ((چیزی|طوری) !شدن|سالم)", "=در =صورتی"]
    examples: [صورتش سالمه, در صورتی که]

cues:
  - asks: burn_area
    phrases: ["(=چقدر|=چقدرش|=چند درصد) ... @سوختن.done|وسعت [سوختگی] [چقدر]"]
    examples: [چقدر از بدنش سوخته]
  - asks: burn_blisters
    when: {burned: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["^ تاول (=چی|=چطور) $"]
    examples: [تاول چی]
