# Signs of the circulation, blood pressure, heart history, and bleeding from the gut.

classes:
  blood_pressure: ["فشار [خون]|فشارخون"]
  pressure_over: ["=رو|=روی|=به|=بر"]
  pressure_reads: ["=رفته|=رفت|=شده|=شد|=رسیده|=اومده|=افتاده|=بود|=بالا|=بالای|=پایین|=روی|=به|=تا|=حدود|=نزدیک|=گرفتم|=گرفتیم|=گرفتن|=اندازه|=دستگاه|=میگه|<person>"]
  pressure_is: ["<blood_pressure> [<pressure_reads>] [<pressure_reads>] [<pressure_reads>] [<pressure_reads>]"]
  # The lower number of a pair may be "nine", which is also "no", so it is any number.
  pressure_pair: ["<blood_pressure> ~ # <pressure_over> #|<pressure_is> % %|% <pressure_over> % ... <blood_pressure>"]
  brought_up: ["استفراغ|=بالا @آوردن|=قی|برگردوند|برمیگردونه"]
  passed_stool: ["مدفوع|=پیپی|=اجابت|=اسهال|=اسهالش|=اسهالم|شکم =کار @کردن|دستشویی =بزرگ"]

entries:
  - sets: {palpitations: yes}
    phrases:
      - "(تپش|طپش) (قلب|@داشتن|@گرفتن)|آریتمی @گرفتن"
      - "قلب [<symptom_adverbs>] ((=تند|=تندتند|=نامنظم|=نامرتب|=محکم|=یکی =در =میون) [=تند] @زدن|=میکوبه|=تالاپ|=تاپ =تاپ|=گرومپ|=پرپر|=ریپ)"
      - "(ضربان [قلب]|نبض) [<symptom_adverbs>] (تند|نامنظم|نامرتب|=بالاست|=بالاس|=بالا @رفتن|@رفتن =بالا)"
      - "قلب ... (=از (سینه|دهن|جا)|=تو (دهن|حلق)) ... (=بیرون|=درمیاد|@آمدن.now|@زدن.now|=کنده)"
    examples: [تپش قلب داره, قلبمم تند تند میزنه, ضربان قلبش خیلی بالاست, قلبم داره از سینه م میزنه بیرون]
    denied_examples: [تپش قلب ندارم]
  - sets: {sweating: yes}
    phrases:
      - "(عرق|تعریق) (سرد|=یخ)"
      - "(=یخ|=سرد|=سرده|=یخه|=پریده|=گچ) ~ (=عرق (@کردن|@ریختن)|=خیس =عرق|=خیس =عرقه)|(=عرق @کردن|=خیس (=عرق|=عرقه)) ~ (=یخ|=یخه|=سرده)"
    examples: [عرق سرد کرده, بدنش یخ کرده و خیس عرقه]
    denied_examples: [عرق سرد نداره]
    counter_examples: [دویده عرق کرده]
  - sets: {sweating: yes}
    when: {any: [{chest_pain: yes}, {abdominal_pain: yes}, {back_pain: yes}, {dizzy: yes}], not: {fever: yes}}
    phrases: ["=خیس [=آب =و] (=عرق|=عرقه|=عرقم)|=شرشر =عرق"]
    examples: [خیس عرق شده]
  - sets: {pale: yes}
    phrases:
      - "رنگپریده|رنگپریدگی|رنگ [=و رو|صورت|<person>] [<symptom_adverbs>] (@پریدن.done|=سفید @شدن|=سفیده)"
      - "(رنگ|صورت) ... [@شدن] (=مثل|=عین) (گچ|میت|=مرده)|(=مثل|=عین) =گچ (=سفید|@شدن)|=رنگ =به (رو|صورت|رخ) !داشتن"
    examples: [رنگش پریده, رنگش شده عین گچ, رنگ به رو نداره]
    denied_examples: [رنگش نپریده]
  - sets: {gut_bleeding: yes}
    phrases:
      - "(=خون|=لخته) [=تازه|=روشن|=قرمز|=زیادی] (=بالا @آوردن|=استفراغ @کردن|=قی @کردن)|استفراغ ... (=خونی|=خون|=خونیه|=خونه $|خونآلود|=خونابه|=قرمز|=قرمزه)"
      - "<brought_up> ~ (تفاله|=لخته|(=دونه|=دونههای|=دانههای|=مثل|=عین|=رنگ|=شبیه) قهوه|(=توش|=پر|=همش|=همهش|=همراهش|=باهاش|=قاطیش) (=خون|=خونه|=خونی))|=تفاله قهوه"
      - "<passed_stool> ... [@شدن|@کردن] (سیاه|=خونی|=خونیه|=خون|قیر|مشکی|خونآلود)|(=خون|=خونی) ... مدفوع|(دستشویی|توالت) ~ (=مثل|=عین) قیر|ملنا"
      - "=خونریزی [=از] (معده|گوارشی|روده|مقعد)|(مقعد|معده) ... (=خون @آمدن|=خونریزی)|=خون =دفع @کردن"
    examples: [خون بالا آورده, مدفوعش سیاهه, بالا آورد عین تفاله قهوه, از مقعدش خون میاد, بالا آورد توش خون بود]
    denied_examples: [خون بالا نیاورده, مدفوعش سیاه نیست, بالا آورد توش خون نبود]
  - sets: {heart_history: yes}
    phrases:
      - "(سابقه|بیماری|بیمار|مریض|مریضی|ناراحتی|مشکل|نارسایی) (=قلبی|=قلب|=قلبیه|=قلبیم)|سابقه (سکته|حمله|ایست) قلبی"
      - "(عمل|جراحی) (قلب|بایپس)|قلب [=باز] =عمل|=استنت|=آنژیو|آنژیوگرافی|آنژیوپلاستی|=بایپس|(=فنر|=بالن|=باتری) ... قلب|قلب ... (=فنر|=بالن|=باتری)|(قرص|دارو) قلب|رگ قلب (=گرفته|=بسته)"
    examples: [ناراحتی قلبی داره, پارسال عمل قلب کرده, استنت گذاشته, قرص قلب میخوره]
    denied_examples: [مشکل قلبی نداره]
  - sets: {hypertension: yes}
    phrases: ["(=فشار =خون|=فشارخون) [=بالا] @داشتن|=فشار [=بالا] @داشتن.now|=فشارخونیه|=فشاریه|سابقه =فشار|پرفشاری|(قرص|دارو) =فشار|لوزارتان|والزارتان|آملودیپین|(=قند|=چربی|=دیابت) =و =فشار|=فشار [=خون] =و (=قند|=چربی|=دیابت)"]
    examples: [فشار خون داره, قرص فشار میخوره, قند و فشار داره]
    denied_examples: [فشار خون نداره]
  - sets: {blood_thinners: yes}
    phrases: ["وارفارین|پلاویکس|اسویکس|کلوپیدوگرل|ریواروکسابان|آپیکسابان|زالربان|هپارین|انوکساپارین|رقیقکننده|=ضد انعقاد|ضدانعقاد|خون =رقیق @کردن"]
    examples: [وارفارین میخوره, قرص رقیق کننده خون مصرف میکنه]
    denied_examples: [وارفارین نمیخوره]

  # A pressure is said in centimetres ("18 over 10"), in millimetres, or in both at once.
  # Only one scale gives a possible value, and an impossible one does not match.
  - sets: {systolic: "#*10", diastolic: "#2*10"}
    phrases: [<pressure_pair>]
    examples: [فشارش هیجده روی ده, فشارمو گرفتم پونزده رو نه بود, فشارش ۱۸/۱۰]
  - sets: {systolic: "#", diastolic: "#2"}
    phrases: [<pressure_pair>]
    examples: [فشارش ۱۸۰ روی ۱۰۰, فشار خونش صد و هشتاد رو صد و ده]
  - sets: {systolic: "#*10", diastolic: "#2"}
    phrases: [<pressure_pair>]
    examples: [فشارش هیجده روی صد]
  - sets: {systolic: "#", diastolic: "#2*10"}
    phrases: [<pressure_pair>]
    examples: [فشارش دویست روی دوازده]
  - sets: {systolic: "#*10"}
    phrases: ["<pressure_is> %"]
    examples: [فشارش رفته رو بیست, فشارم هشته]
    counter_examples: [فشار داره ده ساله, قرص فشار پنج میلی]
  - sets: {systolic: "#"}
    phrases: ["<pressure_is> %"]
    examples: [فشارش شده دویست و بیست]
    counter_examples: [فشار خون داره شصت سالشه, قرص فشار پنجاه میخوره]
  - sets: {systolic: "#*10", diastolic: "#2*10"}
    asked: systolic
    phrases: ["# <pressure_over> #"]
    examples: [چهارده رو نه]
  - sets: {systolic: "#", diastolic: "#2"}
    asked: systolic
    phrases: ["# <pressure_over> #"]
    examples: [۱۴۰ روی ۹۰]
  - sets: {systolic: "#*10"}
    asked: systolic
    phrases: ["^ [=حدود|=روی] % [@بودن] $"]
    examples: [هیجده]
  - sets: {diastolic: "#*10"}
    asked: diastolic
    phrases: ["^ [=حدود|=روی] % [@بودن] $"]
    examples: [یازده]

idioms:
  - phrases: ["(قرص|دارو) =فشار [=خون] %|=فشار (=آب|=گاز|=باد|=هوا) ~ %"]
    examples: [قرص فشار پنجاه]

cues:
  - asks: systolic
    phrases: ["<blood_pressure> (چند|چقدر|@گرفتن.you)"]
    examples: [فشارش چنده, فشارشو گرفتین]
