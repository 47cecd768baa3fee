# Allergic reactions, and what sets them off.

verbs:
  خاریدن: {present: [خار, خارون], past: [خارید, خاروند]}

classes:
  allergy_word: ["حساسیت|آلرژی|آلرژیک"]
  puffed_up: ["(=ورم|=باد|=پف|=تورم) (@کردن|@داشتن|@آوردن)|=متورم|=متورمه|=گنده @شدن|=دو =برابر @شدن|=کلفت @شدن|[@شدن] (=مثل|=عین|=اندازه) (بادکنک|توپ)"]
  face_part: ["صورت|=لب|=لبش|=لبم|=لباش|=لبام|=لبهاش|=لبهام|=لبشم|=لبمم|=لباشم|=لبهایش|زبون|زبان|گردن|پلک|=دهنش|=دهنم|=دور (چشم|دهن)|=چشماش|=چشمام|=چشماشم|گلو|حلق"]
  skin_sign: ["کهیر|خارش|@خاریدن|قرمز|سرخ|=گر @گرفتن|برافروخته|<spots>|=ریخته =بیرون|=بیرون =ریخته|بثورات"]
  all_over: ["(=همه|=تمام|=تموم|=کل|=سراسر|=سرتاسر) [=جای] <whole_body>|=همه (=جاش|=جام|=جا)|=سر =تا پا|سرتاپا|=از (=سر|صورت|گردن) =تا"]
  allergen_food: ["<nut_or_seed>|میگو|ماهی|خرچنگ|صدف|تخممرغ|بادمجون|بادمجان|=توت فرنگی|کیوی|کنجد|انبه|خربزه|=عسل|سویا|=غذای دریایی"]
  allergen_drug: ["پنیسیلین|پنادر|آنتیبیوتیک|چرکخشککن|=چرک =خشک|آموکسی|آموکسیسیلین|سفالکسین|سفتریاکسون|سفیکسیم|سفکسیم|آزیترومایسین|کوآموکسی|واکسن|=ماده حاجب"]
  beta_blocker_name: ["پروپرانولول|پروپانولول|پرانول|ایندرال|متوپرولول|متورال|آتنولول|کارودیلول|سوتالول|لابتالول|لابتولول|بیزوپرولول|کنکور @خوردن|بتابلوکر|بتابلاکر"]
  earlier_time: ["=قبلا|=پارسال|=قبلنا|(=دفعه|=سری|=بار|=سال) (=پیش|=قبل|=قبلی)|=یه =بار|=یک =بار|=آخرین =بار"]
  severe_reaction: ["شوک|آنافیلاکسی|=آی =سی =یو|آیسییو|بستری|بیمارستان|کما|خفه|=میمرد|=بمیره|=میمردم|=بیهوش|(نفس|گلو) (=بند|=بسته|=رفت|=گرفت|=قطع)"]

entries:
  - sets: {allergic_reaction: yes}
    denied: {}
    phrases:
      - "<allergy_word> [=دارویی|=غذایی|=پوستی|=شدیدی] (@دادن|@کردن|@گرفتن|@زدن|=پیدا @کردن|=نشون @دادن|=عود)|=حساسیته|=آلرژیه"
      - "(=واکنش|=دچار|=شوک|=حمله) (<allergy_word>|=دارویی)|آنافیلاکسی|آنافیلاکتیک"
    examples: [حساسیت داده, دچار حساسیت شده]
    counter_examples: [حساسیت نداره, سابقه آنافیلاکسی داره]
  - sets: {known_allergy: yes}
    phrases: ["<allergy_word> [=شدیدی|=دارویی|=غذایی] @داشتن|=به ... (=حساسه|=حساسم)|سابقه <allergy_word>"]
    examples: [به گردو حساسیت داره]
    denied_examples: [حساسیت نداره]
  - sets: {allergen_contact: yes}
    denied: {}
    phrases:
      - "(<allergen_food>|<allergen_drug>) ... (@خوردن.done|@زدن.done|=تزریق|=داشته|=توش)|=بعد [=از] [=خوردن|=زدن|=تزریق|=مصرف] (<allergen_food>|<allergen_drug>|آمپول)"
      - "آمپول (@زدن.done|=تزریق)|=رنگ =مو|(=بهش|=بهم) (=نساخته|=نساخت)"
    examples: [میگو خورده, بعد از آمپول, رنگ مو گذاشته]
  - sets: {allergen_contact: yes}
    when: [{known_allergy: yes}, {throat_reaction: yes}, {past_anaphylaxis: yes}]
    denied: {}
    phrases: ["(=اشتباهی|=ندونسته|=نمیدونست|=همونو|=همون|=دوباره|=الان|=جدید|=جدیدشو) ... (@خوردن.done|@زدن.done)|=بعد [=از] (=خوردن|=مصرف|=تزریق)"]
    examples: [اشتباهی خورده]
  - sets: {past_anaphylaxis: yes}
    phrases: ["سابقه [=شوک] (آنافیلاکسی|آنافیلاکتیک)|<earlier_time> ~ (آنافیلاکسی|آنافیلاکتیک|=شوک <allergy_word>)|<allergy_word> (=شدید|=شدیدی|=خطرناک) ... @داشتن|اپیپن"]
    examples: [سابقه آنافیلاکسی داره, به پسته حساسیت شدید داره]
    denied_examples: [سابقه آنافیلاکسی نداره]
  - sets: {past_anaphylaxis: yes}
    when: [{allergen_contact: yes}, {stung: yes}, {allergic_reaction: yes}, {known_allergy: yes}]
    phrases: ["<earlier_time> ~ <severe_reaction>|سابقه شوک"]
    denied: {}
    examples: [دفعه قبل رفت تو شوک, پارسال با همین بستری شد]
  - sets: {itching: yes}
    phrases: ["خارش|@خاریدن|=گر @گرفتن ~ (قرمز|سرخ)|<whole_body> ... ((قرمز|سرخ) @شدن|=گر @گرفتن)"]
    examples: [دستم میخاره, خارش گرفتم, بدنش قرمز شده]
    denied_examples: [خارش نداره]
  - sets: {skin_widespread: yes}
    phrases:
      - "<all_over> ... <skin_sign>|<skin_sign> [@زدن|@شدن|@گرفتن] ... <all_over>"
      - "<whole_body> (=پر [=از]|=یکدست|=یکپارچه) <skin_sign>|(کهیر|خارش|قرمزی) ~ (=پخش @شدن|=منتشر)"
    examples: [تمام بدنش کهیر زده, سر تا پاش میخاره, تنش پر کهیر شده, کهیرش داره پخش میشه]
    counter_examples: [دستم کهیر زده, همه بدنش درد میکنه]
  - sets: {skin_widespread: yes}
    when: [{allergen_contact: yes}, {stung: yes}, {allergic_reaction: yes}]
    phrases: ["<whole_body> (کهیر|=گر @گرفتن|(قرمز|سرخ) @شدن|=ریخته =بیرون)|<all_over> <puffed_up>"]
    examples: [بدنش کهیر زده]
  - sets: {face_swelling: yes}
    phrases: ["<face_part> [=و <face_part>] [=و <face_part>] [<person>] <puffed_up>|(=ورم|=تورم) <face_part>"]
    examples: [لباش باد کرده, صورت و گردنش ورم کرده, تورم زبان داره]
    denied_examples: [صورتم ورم نکرده]
    counter_examples: [پاش ورم کرده]
  - sets: {throat_reaction: yes}
    phrases:
      - "(گلو|حلق) (@خاریدن|خارش|(=تنگ|=بسته|=کیپ) [@شدن]|@گرفتن)|خارش (گلو|حلق)"
      - "(توده|گلوله|=قلمبه|=غده) ... (گلو|حلق)|(گلو|حلق) ... (توده|گلوله|=قلمبه)|=چیزی (=تو|=توی|=ته) گلو"
      - "صدا ((=عوض|=کلفت|=دورگه|=خشدار|=بم) @شدن|=تغییر @کردن|@گرفتن.done|=خش)|(=گرفتگی|=تغییر|=خشونت) صدا"
    examples: [گلوم میخاره, انگار یه گلوله تو گلومه, صداش عوض شده]
    denied_examples: [گلوش نمیخاره]
  - sets: {swelling_spreads: yes}
    phrases:
      - "(ورم|تورم|=بادش) ~ ((=بیشتر|=بزرگتر|=زیاد|=پخش|=زیادتر) @شدن|@آمدن.now =بالا|=بالا (@آمدن.now|@رفتن.now)|@رفتن.now =بالا|=پیشروی|=رسیده)"
      - "=تا (آرنج|بازو|زانو|شونه|کتف|=بالای|=رون|=رونش) ... <puffed_up>|(=کل|=تمام|=تموم) (دست|=پاش|=پام|بازو) <puffed_up>"
    examples: [ورمش داره بیشتر میشه, تا آرنجش باد کرده]
    denied_examples: [ورمش بیشتر نشده]
  - sets: {dizzy: yes}
    when: {allergen_contact: yes}
    phrases: ["چشم =سیاهی @رفتن"]
    examples: [چشماش سیاهی میره]
  - sets: {muscle_spasm: yes}
    phrases: ["اسپاسم|(عضله|عضلات|ماهیچه) ... (@گرفتن|=منقبض|=سفت|=قفل)"]
    examples: [عضلاتش گرفته]
  - sets: {reaction_worsening: yes}
    when: {allergy_suspected: yes}
    phrases: ["(=بدتر|=بیشتر|=شدیدتر) @شدن"]
    examples: [داره بدتر میشه]
    denied_examples: [بدتر نشده]
  - sets: {reaction_minutes: "#"}
    when: [{allergy_suspected: yes}, {stung: yes}]
    phrases: ["# (=دقیقه (=پیش|=قبل|=است)|=دقیقهست|=دقیقس)"]
    examples: [چهل دقیقه پیش]
  - sets: {reaction_minutes: "#*60"}
    when: [{allergy_suspected: yes}, {stung: yes}]
    phrases: ["# (=ساعت (=پیش|=قبل|=است)|=ساعته)"]
    examples: [یه ساعته]
  - sets: {reaction_minutes: "#"}
    asked: reaction_minutes
    phrases: ["# دقیقه"]
    examples: [بیست دقیقه]
  - sets: {reaction_minutes: "#*60"}
    asked: reaction_minutes
    phrases: ["# ساعت"]
    examples: [دو ساعت]
  - sets: {beta_blocker: yes}
    phrases: ["<beta_blocker_name> [=مصرف @کردن]"]
    examples: [ایندرال میخوره, متورال مصرف میکنه]
    denied_examples: [آتنولول نمیخوره]
  - sets: {face_swelling: yes}
    denied: {}
    when: [{allergen_contact: yes}, {rash: yes}, {itching: yes}, {stung: yes}, {known_allergy: yes}, {allergic_reaction: yes}]
    phrases:
      - "<face_part> .. (<puffed_up>|=بزرگ @شدن|=قلمبه @شدن|=از (=ورم|=پف|=باد))|چشم =از (=ورم|=پف|=باد) =باز !شدن|(زبون|زبان) =تو دهن =جا !شدن"
    examples: [لباش کم کم بزرگ شد]
    counter_examples: [صورتش ورم نکرده]
  - sets: {skin_widespread: yes}
    denied: {}
    phrases:
      - "(=از (=فرق|=نوک|=سر) ... =تا [=نوک] [<skin_part>|انگشت]|<all_over>) .. (کهیر|@خاریدن|خارش)|کهیر .. (<all_over>|=جای =سالم)"
    examples: [از سر تا نوک انگشتاش کهیره]
    counter_examples: [همه بدنش کهیر نزده]
  - sets: {allergen_contact: yes}
    denied: {}
    when: [{rash: yes}, {itching: yes}, {face_swelling: yes}, {throat_reaction: yes}]
    phrases:
      - "(<medicine>|کپسول|=سرم =زد|<allergen_drug>|<allergen_food>) .. (@خوردن.done|@دادن.done|@زدن.done|=شروع @کردن.done)"
    examples: [یه شربت تازه بهش دادم]
  - sets: {face_swelling: yes}
    denied: {}
    phrases:
      - "<face_part> (=سه|=چند) =برابر @شدن"
    examples: [لبش چند برابر شده]
  - sets: {allergen_contact: yes}
    denied: {}
    when: [{throat_reaction: yes}, {face_swelling: yes}, {rash: yes}]
    phrases:
      - "=بعد [=از] (<medicine>|کپسول|غذا|=شام|=ناهار)"
    examples: [بعد از کپسول]
  - sets: {past_anaphylaxis: yes}
    when: [{allergen_contact: yes}, {stung: yes}, {allergic_reaction: yes}]
    denied: {}
    phrases: ["<earlier_time> ~ (=شوک (@دادن.done|@شدن.done)|@رفتن.done [=تو] (=آی =سی =یو|=آیسییو|=کما))"]
    examples: [سری قبل شوک شدم]
  - sets: {throat_reaction: yes}
    denied: {}
    phrases:
      - "(گلو|حلق) =شروع @کردن.done [=به] (=خاریدن|خارش|=ورم|=بسته|=تنگ)"
    examples: [ته گلوم شروع کرد خاریدن]
    counter_examples: [دستم شروع کرد خاریدن]
  - sets: {skin_widespread: yes}
    denied: {}
    phrases:
      - "=از (=فرق|=نوک|=سر) ... =تا [=نوک] (پا|انگشت) ... (قرمز|سرخ|<spots>|=گل =گل)"
    examples: [از فرق سر تا نوک پام گل گل قرمز شد]
    counter_examples: [از سر تا پام درد میکنه]

cues:
  - asks: past_anaphylaxis
    short_answers: {yes: yes, no: no}
    phrases: ["(<earlier_time>|=تا =حالا|سابقه) ~ (آنافیلاکسی|=شوک|<allergy_word> =شدید)"]
    examples: [قبلا حساسیت شدید داشته]

idioms:
  # A faint at the needle comes before any drug could act.
  - phrases: ["(=موقع|=سر|=وقت|=ترس|=دیدن) آمپول [=زدن]"]
    only: [allergen_contact]
    examples: [موقع آمپول زدن غش کرد]
  - only: [wounded, bleeding_site]
    phrases:
      - "(=خودمو|=خودشو) [=تیکه] (=پاره|=زخم|=تیکه) @کردن.now =از خارش|=از خارش (=خودمو|=خودشو) [=تیکه] (=پاره|=زخم|=تیکه) @کردن.now"
    examples: [دارم خودمو تیکه پاره میکنم از خارش]
