# What was swallowed, how much of it, and why.

classes:
  ingested:
    - "@خوردن.done|=سر @کشیدن.done|(=قورت @دادن.done)|بلعید|نوشید|جوید|=جویدن|=جویدند|=بلعیدن|=بلعیدم|=نوشیدم|مکید|چشید|=مزه @کردن.done|(=مک|=میک|=زبون) @زدن.done|=هورت @کشیدن.done|=لیس @زدن.done"
    - "(=مصرف|=میل) (@کردن.done|=نموده|=نمود)|=بالا (=انداخته|=انداخت|=انداختم)|(=انداخته|=انداختم) =بالا"
    - "(@گذاشتن.done|@کردن.done|@رفتن.done|@بردن.done) [=تو|=توی] (=دهنش|=دهانش)|(=تو|=توی) (=دهنش|=دهانش) (@بودن|@گذاشتن.done|@کردن.done)"
    - "(@رفتن.done|@ریختن.done) (=تو|=توی) (حلق|معده)"
  risky_in_any_amount: ["متادون|دیگوکسین|دیگوگسین|وارفارین|لیتیوم|لیتیم|آمیودارون|فلکائینید|سوتالول|بوپرنورفین|کلشیسین|=بیدو|اپیوم"]
  risky_sedative: ["ترامادول|ترامال|تریپتیلین|آمیتریپتیلین|نورتریپتیلین|ایمیپرامین|کلومیپرامین|داکسپین|فنوباربیتال|باربیتورات|تئوفیلین|سهحلقه"]
  risky_in_quantity:
    - "<risky_sedative>|استامینوفن|استامینیفون|پاراستامول|ضدافسردگی|گلیبنکلامید|گلیبن|گلیکلازید|متفورمین|انسولین|(قرص|دارو) (قند|دیابت|افسردگی)"
  any_pill:
    - "قرص|دارو|کپسول|مسکن|آرامبخش|خوابآور|آنتیبیوتیک|ویتامین|<risky_in_quantity>|<risky_in_any_amount>"
    - "دیازپام|آلپرازولام|زاناکس|کلونازپام|لورازپام|زولپیدم|کلردیازپوکساید|سرترالین|فلوکستین|سیتالوپرام|پرگابالین|گاباپنتین|ریتالین"
    - "بروفن|ایبوپروفن|ژلوفن|نوافن|دیکلوفناک|ناپروکسن|مفنامیک|آسپرین|کدئین|پروپرانولول|ایندرال|متورال|لوزارتان|آملودیپین|دیفنهیدرامین|لووتیروکسین"
  pill_or_syrup: ["<any_pill>|شربت|قطره"]
  pill_pack: ["ورق|ورقه|بسته|قوطی|خشاب|جعبه|شیشه|پوکه|جلد|مشت|بطری"]
  cleaning_product:
    - "وایتکس|سفیدکننده|ژاول|شوینده|پاککننده|تمیزکننده|ظرفشویی|لباسشویی|شیشهشور|شیشهشوی|شیشهپاککن|نرمکننده|رخشا|دامستوس|پریل|ریکا|=تاید|دتول|ساولن|ضدعفونی"
    - "=مایع (دستشویی|لباس|ظرف)|=پودر (لباس|رختشویی|ماشین)|شامپو|صابون"
  caustic_product: ["جوهرنمک|لولهبازکن|=لوله =باز =کن|چاهبازکن|جرمگیر|گازپاککن|=اسید|=اسیدو|=سود سوزآور|=آب باتری"]
  solvent: ["تینر|استون|=نفت|=نفتو|=نفته|بنزین|گازوئیل|حلال|تربانتین|لاکپاککن"]
  pesticide: ["(طعمه|خمیر|=گچ|=پودر) (سوسک|مورچه)|حشرهکش|سوسککش|آفتکش|علفکش|مگسکش|پشهکش|پیفپاف|تارومار|=تار =و =مار|ارگانوفسفره|دیازینون|مالاتیون|پاراکوات|نفتالین|=سم|=سمو|=سموم"]
  harmful_liquid: ["<solvent>|<pesticide>|ضدیخ|متانول|الکل (صنعتی|چوب|ضدعفونی)|=روغن ترمز|سیانور|سیانید"]
  harmful_plant:
    - "خرزهره|انگشتدانه|انگشتانه|(دونه|دانه|تخم|لوبیا) کرچک|داتوره|تاتوره|شوکران|دیفنباخیا|بذرالبنج|بلادون|=هندوانه ابوجهل"
    - "(گیاه|برگ|علف|دونه|دانه|میوه|=گل|سبزی) ... (=سمی|وحشی|ناشناس|ناشناخته|خودرو)|برگ ... (گلدون|گلدان)"
  by_mistake:
    - "اشتباهی|اشتباها|=اشتباه|سهوا|عوضی|حواس !بودن.past"
    - "(=جای|=بجای) (=آب|شربت|نوشابه|دوغ|شکلات|آبنبات|اسمارتیز)|(=فکر|=خیال) @کردن.done (=آبه|شربت|نوشابه|دوغ|شکلات|آبنبات|اسمارتیز)"
  wild_place: ["کوه|کوهی|جنگل|صحرا|دشت|وحشی|خودرو|=سمی|باغ|باغچه|طبیعت|محلی|دستفروش|چید|ناشناس|=کنار جاده"]
  tinned: ["کنسرو|=تن =ماهی|تنماهی|کمپوت|=غذای بستهبندی|کشک (محلی|خام|سنتی)|=پنیر کوزه|=ماهی (دودی|شور)|اشپل"]
  sedative: ["<risky_sedative>|دیازپام|آلپرازولام|زاناکس|کلونازپام|لورازپام|زولپیدم|پرگابالین|آرامبخش|خوابآور|قرص (خواب|اعصاب)"]

entries:
  - sets: {poison_taken: yes}
    phrases:
      - "مسموم|مسمومیت"
      - "<by_mistake> ~ (<pill_or_syrup>|=چیزی|مایع|ماده|قلپ) ~ <ingested>|<pill_or_syrup> ~ <by_mistake> ~ <ingested>|<pill_or_syrup> ~ <ingested> <by_mistake>"
      - "(بطری|شیشه|ظرف|مایع|ماده|پودر|=چیز|=چیزی|قرص) ... (بیاسم|=بدون (اسم|برچسب)|ناشناس|ناشناخته|مشکوک|شیمیایی|=سمی) ~ <ingested>"
      - "(=چیزی|قرص|مایع) <ingested> ... !دانستن.now (=چی|=چیه|=چه)|!دانستن.now =چی (=خورده|=مصرف =کرده)"
      - "<any_pill> ... (=اضافه|=اضافی|=دوبرابر|=تکراری|(=دو|=سه|=چند) (بار|دفعه)) <ingested>"
      - "(=چند =تا|=چندتا|=تعدادی|=مقداری) [=از] <any_pill> ~ <ingested>"
      - "<any_pill> [فشار|قلب|خواب|اعصاب|قند] (=منو|=من|=مارو|=ما|شوهرم|مادرم|پدرم|مادربزرگش|پدربزرگش|مامانبزرگش|بابابزرگش|باباش|مامانش|پدرش|مادرش) ~ <ingested>"
      - "(=چیزی|=چیزایی) ... <ingested> ~ !دانستن.now (=چی|=چیه)|=چیزی =از [=تو|=توی|=زیر] (کابینت|انباری|سینک|کیف|کشو) <ingested>"
      - "(=اشتباهی|=اشتباها|=بجای|=جای) ~ <pill_or_syrup> ~ @دادن.done|<pill_or_syrup> ... (=اشتباهی|=دوبرابر|=زیادی) ... @دادن.done"
      - "<any_pill> ... =با <liquor> ... <ingested>|<liquor> ... (=با|=و) <any_pill> ... <ingested>"
    examples:
      - یه چیزی از تو کابینت خورده
      - اشتباهی قطره رو زیاد بهش دادم
      - فکر کنم مسموم شده
      - اشتباهی قرص شوهرمو خوردم
      - یه مایع ناشناس خورده
      - یه چیزی خورده نمیدونم چی بوده
      - قرص فشارمو دو بار خوردم
      - چند تا از قرصا رو خورده
      - قرصای مادربزرگشو خورده
      - کلونازپامو با ودکا خورده
    denied_examples: [مسموم نشده]
    counter_examples: [قرصشو خورده, پارسال مسموم شد]
  # With no complaint to explain it, "she has taken pills" is how a caller says overdose.
  - sets: {poison_taken: yes}
    denied: {}
    when:
      not:
        - {headache: yes}
        - {fever: yes}
        - {temperature: known}
        - {cold_symptoms: yes}
        - {chest_pain: yes}
        - {back_pain: yes}
        - {abdominal_pain: yes}
        - {severe_pain: yes}
        - {rash: yes}
        - {systolic: known}
        - {hypertension: yes}
        - {blood_sugar: known}
        - {new_medicine: yes}
    phrases:
      - "(<person>|^) (=قرص [خواب|اعصاب|آرامبخش]|=دارو) (=خورده|=خوردم)|<risky_sedative> ... <ingested>"
    examples: [خواهرم قرص خورده, ترامادول خورده]
  - sets: {poison_taken: yes}
    denied: {}
    when: {poisoned_child: yes, not: [{fever: yes}, {temperature: known}, {cold_symptoms: yes}, {seizure: yes}, {rash: yes}, {headache: yes}]}
    phrases:
      - "(=قرص|=قرصو|=قرصا|=قرصارو|=قرصای|=قرصها|=قرصهای|=داروها|=داروهای|=داروهارو|<risky_sedative>|سیگار|تنباکو|عطر|ادکلن|لاک|پماد|چسب|=رنگ|جیوه|=کرم|ناس|دهانشویه|اسانس) ~ <ingested>"
      - "<narcotic> ... <ingested>"
      - "(<narcotic>|<pill_or_syrup>|<harmful_liquid>|<cleaning_product>) ~ ((=نصفش|=نصفشو|=چند =تاش) (!بودن.now|=خالیه|=کمه)|=دهنش =بوش|=دور (دهن|لب))|دهن =بوی (<harmful_liquid>|<cleaning_product>|تریاک) ~ (بطری|شیشه|ظرف|دبه)"
    examples: [رفته سر کیف من قرصا رو خورده, ته سیگار خورده, یه ذره تریاک گذاشته دهنش, شربت دستش بود نصفش خالیه]
  - sets: {who: child}
    when: {poison_intake: yes, age: unknown, who: other}
    phrases: ["=نوهم|=نوهام|(پسر|دختر) (کوچیک|کوچک|کوچولو)"]
    examples: [نوه م قرصای منو خورده]
  - sets: {took_medicine: yes}
    denied: {}
    phrases: ["<pill_or_syrup> ~ <ingested>", "<ingested> ... <any_pill>"]
    examples: [قرصاشو خورده, خورده از این قرصا]
  - sets: {tablets_taken: "#"}
    phrases:
      - "# (=تا|عدد|دونه) [=از] <any_pill> ~ <ingested>"
      - "<any_pill> ... # (=تا|عدد|دونه) ... <ingested>|<any_pill> <ingested> [=حدود|=حدودا] # (=تا|عدد|دونه)"
    examples: [پونزده تا قرص خواب خورده, استامینوفن ده تا با هم خورده]
  - sets: {tablets_taken: "#"}
    asked: tablets_taken
    phrases: ["# (=تا|عدد|دونه)"]
    examples: [بیست تا]
  - sets: {tablets_taken: 1}
    phrases: ["(=یه|=یک|=یدونه|=نصف) <any_pill> ... <ingested>"]
    examples: [یه ترامادول خورده]
  - sets: {tablets_taken: 2}
    phrases: ["=دوتا <any_pill> ... <ingested>"]
    examples: [دوتا استامینوفن خوردم]
  - sets: {overdose: yes}
    denied: {}
    phrases:
      - "اوردوز|اووردوز|اوردز|=سنکوب =کرده & <narcotic>|=مسمومیت (دارویی|=با (<any_pill>|<narcotic>))"
      - "(=کلی|=زیادی|=عالمه|=مشت|=همه|=همهی|=تمام|=تموم|=کل|=هرچی|=هر =چی|=تعداد =زیادی|=مقدار =زیادی) [=از] (<any_pill>|<narcotic>) ~ <ingested>"
      - "(=ده|=بیست|=سی|=چهل|=پنجاه|=صد|=دهتا|=بیستا|=سیتا) <any_pill> ... <ingested>"
      - "(#|=چند|=نصف|=کل|=تمام|=همه) [=تا] <pill_pack> [=کامل] <pill_or_syrup> ~ <ingested>"
      - "<pill_or_syrup> ~ (=یکجا|=یهجا|=تا =ته|=تا آخر|=همشو|=همهشو|=همهرو|(#|=نصف|=کل) <pill_pack>) ... <ingested>|شربت ... =سر @کشیدن.done"
      - "(<pill_or_syrup>|<narcotic>|=شیشه) ... (=زیاد|=زیادی|(=بیش|=بیشتر) =از (=حد|اندازه|همیشه|دستور)) (<ingested>|<used_drug>)"
      - "(=زیاد|(=بیش|=بیشتر) =از (=حد|اندازه|همیشه)) (<any_pill>|<narcotic>) ... (<ingested>|<used_drug>)"
      - "<pill_pack> [=خالی] <any_pill> ... (خالی|=نصف =شده)|<pill_pack> =خالی <pill_or_syrup>|<any_pill> ~ <pill_pack> خالی"
      - "(=چند (=برابر|برابرش)|=زیادی|=اشتباهی|=زیاد) ... انسولین ... @زدن.done|انسولین ... (=زیاد|=زیادی|=برابر) @زدن.done"
      - "(کیف|کیسه|قوطی|جعبه|ظرف|کشو|=جای|نایلون|سبد) <any_pill> ~ (=خالی @کردن.done|=کم @شدن.done|=کمه|=دور (دهن|لب)|=تو (دهن|دهان))|(=چند =تا|=چندتا|# =تا) [=از] <any_pill> ... (=کم @شدن.done|=کمه)|<any_pill> ~ (=دور (دهن|لب)) ... (سفید|رنگی|پودر|صورتی|قرمز|آبی)"
      - "<pill_or_syrup> ~ (=جای|=بجای|=عوض) (=نصف|=یه|=یک|=یکی|#) ... (#|=چند) (=تا|دونه|عدد|قاشق|=برابر) ... (<ingested>|@دادن.done)|<any_pill> (=یه =هفته|=یک =هفته|=یه =ماه|=چند =روز) ... <ingested>|<any_pill> ... (=با =هم|=یکجا|=مشت =مشت) <ingested> ~ (=بیدار|=گیج|=خواب)"
      - "<pill_pack> <any_pill> ~ =باز @کردن.done ~ (!بودن.now|=کمه|=کم @شدن.done|=ریخته|=پخش)|<any_pill> ~ (=سه|=چهار|=پنج|=چند) (=بار|=دفعه|=برابر) <ingested>"
      - "(#|=چند) [=تا] <pill_pack> <any_pill> ... (=رفته|=داده|=زده|=ریخته) (=بالا|=تو =حلقش)|(=ده|=پونزده|=بیست|=سی|=چهل|=پنجاه) =تا <sedative> @زدن.done|(=کنار|=کنارش|=دور =و =بر|=دورش|=بالا =سرش) ... (=مشت|=کلی|=عالمه|=پر) [=از] (<any_pill>|پوکه|ورق)"
    examples:
      - اوردوز کرده
      - همه قرصاشو خورده
      - بیست قرص خورده است
      - دو ورق استامینوفن خورده
      - شربت سرماخوردگی رو تا ته خورده
      - تریاک زیاد خورده
      - بیش از حد دارو مصرف کرده
      - قوطی قرصاش خالیه
      - انسولینشو زیاد زده
      - رفته سر نایلون داروها سه تاش کمه
      - قرصشو جای یه دونه چهار تا خورده
      - قوطی داروهامو باز کرده چند تاش نیست
      - یه ورق زولپیدم داده بالا
    counter_examples: [قرص زیاد میخوره]
  - sets: {overdose: yes}
    denied: {}
    when: [{took_medicine: yes}, {took_drugs: yes}, {poison_taken: yes}]
    phrases:
      - "(!دانستن.now|(=معلوم|یاد) !بودن.now) (=چند =تا|=چندتا|چقدر|=چقد)|(تعداد|مقدار) ... (!دانستن.now|=معلوم !بودن.now)"
      - "(انکار|حاشا) @کردن|@گفتن.now [=چیزی|=هیچی] =نخوردم|=زیر =بار !رفتن"
    examples: [نمیدونم چند تا, خودش میگه نخوردم]
  - sets: {overdose: yes}
    denied: {}
    phrases: ["(جلد|پوکه|ورق|قوطی|بسته) <any_pill> ... (=کنارش|=کنارشه|=دورش|=دورشه|=کنار (تخت|دست))|(=شک @داشتن|@ترسیدن.now|=نکنه|=احتمالا|=ممکنه|=شاید|=فکر =کنم) ... <any_pill> ... =خورده =باشه"]
    examples: [میترسم قرص خورده باشه, جلد قرصا کنارشه]
  - sets: {suicidal: yes}
    when: [{poison_intake: yes}, {took_medicine: yes}]
    phrases:
      - "عمدا|عمدی|=از (=قصد|=عمد|=لج)|=قصدی|=به =عمد"
      - "(دعوا|قهر|=بحث|=بحثش|=بحثمون|مشاجره) ~ ~ <any_pill> ~ (=خورد|=خورده|=خوردم)"
      - "=تا (=بمیره|=بمیرم)|=راحت (=شم|=بشم|=شه|=بشه) $|=بیدار =نشم|=خواست =بمیره"
    examples: [عمدا خورده, دعوامون شد رفت قرص خورد, خوردم که دیگه بیدار نشم]
    denied_examples: [عمدی نبوده]
  - sets: {poisoned_by_other: yes}
    phrases:
      - "(=مسمومش|=مسمومم|=مسموممون|=مسمومشون|چیزخور) @کردن.done|=خوروندن|=خورونده|=خوراندهاند"
      - "(=تو|=توی|=در|=داخل) (غذا|چای|چایی|نوشیدنی|آبمیوه|شربت|لیوان|نوشابه|قهوه) ... (=سم|=چیزی|قرص|دارو|=مرگ =موش) ... (@ریختن.done.other|=قاطی @کردن.done.other)"
      - "(=سم|=زهر|=چیزی|قرص|دارو) (@ریختن.done.other (=تو|=توی) (غذا|چای|چایی|نوشیدنی|آبمیوه)|=به =خوردش @دادن.done)|(=بهش|=بهم) (=سم|=زهر) @دادن.done"
    examples: [چیزخورش کردن, تو غذاش سم ریختن, یه چیزی ریختن تو آبمیوه ش]

  - sets: {lethal_poison: yes}
    phrases: ["قرص (برنج|گندم|سیلو|غلات)|=مرگ موش|موشکش|(=سم|طعمه|دارو|گندم) موش|(گندم|دونه|خمیر|پودر|قرص) ... (=واسه|=برای|=برا) موش|فسفید|آرسنیک|استرکنین|=زهر <ingested>|(واجبی|=داروی نظافت) ... <ingested>"]
    examples: [قرص برنج خورده, مرگ موش دستش بوده]
    denied_examples: [قرص برنج نخورده]
  - sets: {toxic_chemical: yes}
    phrases:
      - "<harmful_liquid> ~ ~ <ingested>"
      - "<ingested> ~ <harmful_liquid>"
      - "(=خوردن|=مسمومیت =با) <harmful_liquid>"
      - "<harmful_liquid> ~ (=جای|=بجای) (=آب|نوشابه|دوغ|شربت) ... (=رفته|=داده|=زده|=رفت|=داد) =بالا"
    examples: [نفت خورده, یه قلپ خورد بعد فهمیدیم تینره, مسمومیت با متانول, نفتو جای آب داده بالا]
  - sets: {swallowed_cleaner: yes}
    phrases: ["<cleaning_product> ~ ~ <ingested>", "<ingested> ~ <cleaning_product>", "=خوردن <cleaning_product>"]
    examples: [مایع ظرفشویی خورده, سر کشید نگو وایتکس بوده, خوردن شوینده]
    denied_examples: [وایتکس نخورده]
  - sets: {swallowed_caustic: yes}
    phrases: ["<caustic_product> ~ <ingested>", "(باتری|باطری) ... (=قورت @دادن.done|بلعید|=خورده)"]
    examples: [جوهر نمک خورده, باتری ساعت قورت داده]
  # The verb "to eat" also means "to hit": these touched the patient, and were not swallowed.
  - sets: {swallowed_cleaner: no, toxic_chemical: no, swallowed_caustic: no}
    phrases:
      - "(<cleaning_product>|<harmful_liquid>|<caustic_product>) ~ ~ (@خوردن.done (=به|=تو|=توی|=زمین|=بهم|=بهش)|(=زمین|=لیز|=سر|=بهم|=بهش|=به هم|(=به|=تو|=توی) (چشم|صورت|دست|پوست|پا)) @خوردن.done)"
      - "(بخار|=گاز|=گازش|بو) (<cleaning_product>|<harmful_liquid>|<caustic_product>) ~ <ingested>"
      - "(<cleaning_product>|<harmful_liquid>|<caustic_product>) ~ ~ (بخار|=گاز|=گازش|بو) ... <ingested>"
      - "(<caustic_product>|<cleaning_product>) ~ ~ (پوست|لباس|شلوار|گوشت) @خوردن.done|(=به|=تو) ... (لباسشویی|ظرفشویی) @خوردن.done"
    examples: [وایتکس خورده به چشمم, بخار تینر رفت تو حلقم, وایتکس ریختم گازش رفت تو حلقم, اسید ریخت پوستمو خورد, دستم به بدنه ظرفشویی خورد]
  - sets: {high_risk_drug: yes}
    denied: {}
    when: {not: [{injured: yes}, {head_injury: yes}, {bleeding: yes}]}
    # With "his" or "my" on the name it is the usual dose, unless something else says otherwise.
    phrases:
      - "(=متادون|=متادونو|=دیگوکسین|=دیگوکسینو|=دیگوکسینای|=وارفارین|=وارفارینو|=وارفارینای|=لیتیوم|=لیتیومو|=آمیودارون|=بوپرنورفین|=بیدو) ~ (<ingested>|@دادن.done)"
      - "<ingested> ~ <risky_in_any_amount> @بودن"
    examples: [شربت متادون خورده, به بچه متادون دادم, یه قرص خورده فکر کنم دیگوکسین بوده]
    counter_examples: [وارفارین میخوره, وارفارینشو خورده]
  - sets: {dose_risk_drug: yes}
    denied: {}
    when: [{took_medicine: yes}, {poison_intake: yes}]
    phrases: [<risky_in_quantity>]
    examples: [آمی تریپتیلین خورده]
  - sets: {toxic_chemical: yes}
    when: {poison_taken: yes, not: {household_fumes: yes}}
    phrases: ["^ <harmful_liquid>"]
    examples: [ضد یخ بوده]
  - sets: {swallowed_cleaner: yes}
    when: {poison_taken: yes, not: {household_fumes: yes}}
    phrases: ["^ <cleaning_product>"]
    examples: [وایتکس]
  - sets: {high_risk_drug: yes}
    when: {poison_intake: yes}
    phrases: [<risky_in_any_amount>]
    examples: [متادون بوده]
  - sets: {poison_plant: yes}
    phrases:
      - "<harmful_plant> ~ ~ <ingested>"
      - "<ingested> ~ <harmful_plant>"
      - "(=دم @کردن.done|جوشونده|دمنوش) ~ <harmful_plant>|<harmful_plant> ~ (=دم @کردن.done|مسموم)"
    examples:
      - برگ خرزهره جویده
      - یه چیزی خورده میگن تاتوره بوده
      - دم کرده میگن شوکران بوده
    counter_examples: [روغن کرچک خورده]
  - sets: {wild_mushroom: yes}
    phrases:
      - "(قارچ ~ <wild_place>|<wild_place> ~ قارچ) ~ <ingested>"
      - "قارچ ~ <ingested> ~ <wild_place>"
      - "(=مسمومیت|=مسموم) & قارچ|=قارچ =سمی"
      - "قارچ ... <ingested> ~ حال ... (=بد|=بده|=خراب|=به =هم)"
      - "(قارچ|=قارچایی) ~ <wild_place> ~ (=پختیم|=پخت|=پخته|=کباب|=سرخ) ~ (استفراغ|=بالا|اسهال|حال|دلدرد)"
    examples:
      - قارچ کوهی خورده
      - قارچ خوردیم از جنگل آورده بودن
      - با قارچ مسموم شده
      - قارچ خوردیم حالمون بد شده
      - قارچ جنگلی پختیم حالمون خرابه
  - sets: {ate_mushrooms: yes}
    phrases: ["قارچ ~ <ingested>"]
    examples: [دیشب قارچ خوردیم]
  - sets: {food_poisoning: yes}
    phrases:
      - "=مسمومیت غذایی|(غذا|ساندویچ|سالاد|الویه|کباب|مرغ|سوسیس|فستفود|پیتزا|رستوران|نذری) ~ مسموم"
      - "(فاسد|=تاریخ =گذشته|کپکزده|=کپک =زده|(غذا|گوشت|مرغ|ماهی|برنج|شیر) (=مونده|=مانده|=خراب)) ... <ingested>"
    examples: [ساندویچ خورده مسموم شده, غذای مونده خورده]
  - sets: {canned_food: yes}
    phrases: [<tinned>, بوتولیسم]
    examples: [کنسرو لوبیا خورده, نکنه بوتولیسم باشه]
    denied_examples: [کنسرو نخورده]
  - sets: {bulbar_weakness: yes}
    when: [{canned_food: yes}, {food_poisoning: yes}, {alcohol: yes}]
    phrases:
      - "دوبینی|(=خوب|=درست) !دیدن.now|(=دوتا|=دوتایی|=دو =تا|=تار|برفکی) @دیدن.now|تودماغی|پلک ... (@افتادن|سنگین|=باز !ماندن)|=افتادگی پلک"
      - "(دست|بازو) ... (=جون !داشتن|=شل|ضعیف|بیجون|=بالا !آمدن)|چشم ... (برفک|=مه|=تار|=تاره|!دیدن.now)"
    examples: [پلکاش افتاده, دستاش جون نداره]

  - sets: {stimulant_taken: yes}
    phrases: ["<stimulant> ... <used_drug>|<used_meth>|=مصرف <stimulant>", "=شیشه =زده ~ (قلب|سینه|توهم @زدن)"]
    examples: [کوکائین زده, شیشه زده قلبش درد میکنه]
    counter_examples: [شیشه خورده به سرش]
  - sets: {homemade_alcohol: yes, alcohol: yes}
    phrases: ["<liquor> ~ (دستساز|خونگی|خانگی|تقلبی|قلابی|فلهای)|عرقسگی ... <ingested>"]
    examples: [مشروب دست ساز خورده]
  - sets: {unusual_drinking: yes}
    denied: {}
    when: {alcohol: yes}
    phrases:
      - "=اولین (بار|دفعه)|(بار|دفعه) اول|=تا =حالا ... (!خوردن.done|=لب !زدن.done)|=عادت !داشتن"
      - "(=بیشتر|=بیش) =از (همیشه|=حد|اندازه|معمول|=هر)|(=چند|#) =برابر|زیادهروی|!توانستن.now ... (=راه =بره|=وایسه|=وایسته)|(بطری|شیشه|لیتر) (=کامل|=پر)|(#|=چند) (بطری|لیتر)"
      - "(=هیچوقت|=تا =حالا|=تاحالا) ... (!شدن|!بودن)|=با (همیشه|دفعه) ... =فرق"
    examples: [بار اولشه, خیلی بیشتر از همیشه خورده, با همیشه فرق داره]
  - sets: {severe_gut_upset: yes}
    denied: {}
    when: [{poison_intake: yes}, {alcohol: yes}, {household_fumes: yes}, {food_poisoning: yes}]
    phrases:
      - "(=پشت [=سر] =هم|=مدام|=مرتب|=همش|=هی|یکسره|یکریز|یهبند|=دائم|=چند (بار|دفعه)|=به =شدت|=شدید) (=بالا @آوردن|استفراغ|=عق)"
      - "(استفراغ|اسهال) ... (=شدید|=شدیده|=شدیدی|=مکرر|(=بند|=قطع) (!آمدن|!شدن))"
    examples: [پشت هم بالا میاره, استفراغش بند نمیاد]
  - sets: {overdose: yes, alcohol: yes}
    denied: {}
    phrases: ["<sedative> ... (=با|=و|=روی) <liquor> ~ <ingested>|<liquor> ... (=با|=و) <sedative> ~ <ingested>"]
    examples: [دیازپام و مشروب با هم خورده]
  # After drink or drugs, these everyday words describe a falling level of response.
  - sets: {confused: yes}
    denied: {}
    when: [{alcohol: yes}, {poison_intake: yes}]
    phrases:
      - "(=آب|سیلی|=تکون|=تکونش|=صداش|=هر =چی|=هر =کاری) ~ (=پا|=بلند) !شدن"
      - "چشم ... (!توانستن =باز|=باز !ماندن|=باز !شدن)|!توانستن چشم =باز|=فقط (=ناله|=زیر =لب|=منمن|=خرناس)|=زیر =لب ... @گفتن.now|=لمس (@افتادن.done|@شدن.done)|=هی خواب @بردن.now|=چرت @زدن.now"
    examples: [هر چی تکونش میدم بلند نمیشه, چشماش باز نمیمونه]
  - sets: {overdose: yes}
    when: [{took_medicine: yes}, {poison_taken: yes}]
    denied: {}
    phrases: ["<pill_pack> (=خالیه|=خالی @شدن.done)|^ (=همشو|=همهشو|=همه =رو)|^ (#|=چند) [=تا] (ورق|بسته|قوطی|خشاب)"]
    examples: [قوطیش خالیه, دو ورق]
  - sets: {toxic_chemical: yes}
    asked: poison_name
    phrases: ["<harmful_liquid>"]
    examples: [تینر]
  - sets: {swallowed_cleaner: yes}
    asked: poison_name
    phrases: ["<cleaning_product>"]
    examples: [سفیدکننده]
  - sets: {swallowed_caustic: yes}
    asked: poison_name
    phrases: ["<caustic_product>"]
    examples: [جوهر نمک]
  - sets: {high_risk_drug: yes}
    asked: poison_name
    phrases: ["<risky_in_any_amount>"]
    examples: [متادون]
  - sets: {poison_taken: yes}
    denied: {}
    phrases:
      - "(<child>|<baby>|<boy>|<girl>|نوهم|نوه) ... (@رفتن.done (=سر|=سراغ)|=دست @زدن.done =به) [کیسه|جعبه|کشو|کشوی|کابینت|کمد|قوطی|پلاستیک] (دارو|قرص)"
    examples: [بچم رفته سراغ جعبه قرصا]
    counter_examples: [بچم نرفته سراغ قرصا]
  - sets: {poison_taken: yes}
    asked: poison_taken
    denied: {}
    phrases: ["(=از|#|=چند) ... (<any_pill>|قرص|دارو|شربت)"]
    examples: [از قرصای فشارش]
    counter_examples: [فقط شیر]

idioms:
  - phrases: ["(سیگار|چسب|=رنگ|عطر|لاک) ... @خوردن.done (=به|=تو) (چشم|صورت|دست)"]
    only: [poison_taken]
    examples: [سیگار خورد به دستش]
  - phrases: ["(جو|فضا|ذهن|افکار|رابطه|تبلیغات) مسموم", "(قرص|کپسول) (=ماه|=نان|=نون)", "(نون|نان|پول|گوشت|غذا|لقمه|روزی) حلال ~ ~ @خوردن"]
    examples: [فضای مسموم, یه قرص نان, نون حلال خورده]
  - only: [food_poisoning]
    phrases:
      - "(اسپری|پماد|قطره|کپسول|قرص|دارو|شربت|انسولین) =تاریخ (=گذشته|=مصرف =گذشته)"
    examples: [اسپری تاریخ گذشته]

cues:
  - asks: poison_name
    phrases: ["(=چی|=چه (چیزی|قرصی|دارویی)) (=خورده|=خوردی|=خوردید|=مصرف =کرده) $"]
    examples: [چه قرصی خورده]
  - asks: tablets_taken
    phrases: ["(=چند =تا|=چندتا) [<any_pill>] @خوردن.done $"]
    examples: [چند تا خورده]
  - asks: suicidal
    short_answers: {yes: yes, no: no}
    phrases: ["(عمدا|عمدی|=از =قصد) (@خوردن.done|@بودن.past|@بودن.perfect) $"]
    examples: [عمدا خورده]
  - asks: poison_taken
    when: {age_group: [child, infant], listed_complaint: unknown, vomiting: unknown, diarrhoea: unknown, unwell: unknown, weak: unknown, minor_complaint: unknown}
    phrases: ["^ [=ازشون] =چیزی [=ازشون] @خوردن.done.other $"]
    examples: [چیزی هم خورده]
