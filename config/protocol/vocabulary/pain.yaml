# Where it hurts, how badly, and how it began.

classes:
  hurts: ["=درد (@کردن|@داشتن|@گرفتن)|=تیر @کشیدن"]
  aches: ["<hurts>|=درد|=درده|=دردی|دردناک|=ذوق =ذوق|=زق =زق"]
  belly: ["دل|شکم|معده"]
  aching_belly: ["<belly>|ناف|روده|=دلو|آپاندیس|لگن"]
  aching_head: ["=سرم|=سرش|=سرشم|=سرمم|=سرتون|=سرشون|=سرت|=سرمو|=سرشو|=کلهم|=کلهش|شقیقه|پیشونی|پیشانی|ملاج|=مغزم|=مغزش|=مخم|=مخش"]
  aching_back: ["کمر|(=گودی|=گود|=فیله) کمر|پهلو|=پشتم|=پشتش|=پشتشم|=پشتمم|=پشتتون|=ستون فقرات|مهره|دنبالچه|کلیه"]
  aching_chest: ["<chest>|قلب|جناغ"]
  own_chest: ["=قفسه سینه|=سینهم|=سینهام|=سینم|=سینهش|=سینهاش|=سینش|=سینهمو|=سینهشو|=سینمو|=سینشو|=سینهشه|=سینهمه|=سینهشم"]
  aching_part: ["سر|گردن|دست|پا|بازو|کتف|شونه|شانه|چشم|گلو|فک|<aching_belly>|<aching_back>|<aching_chest>"]
  # What may stand between a part of the body and its complaint. An open gap would let in another part.
  symptom_adverb:
    - "=از|=تا|=به|=یه|#|=احساس|=حس|=دچار|=چند|سمت|طرف|چپ|راست|وسط|=بالا|=پایین|=جفت|=هر|=کلا|=کامل|=همین|=اینجا|=همیشه|=گاهی|=بازم"
    - "صبح|ظهر|عصر|غروب|شب|دیشب|دیروز|امروز|امشب|ساعت|دقیقه|روز|=پیش|=قبل|=یهدفعه|=یکدفعه|=ناگهان|=یکهو|=دائم|=مرتب"
    - "=بد|=جور|=جوری|=طوری|=چنان|=اینقدر|=انقدر|=زیاد|=شدت|=سخت|=وحشتناک|=افتضاح|=عجیب|=بدی|=مختصر|=کم|=من|=ایشون|=دارن|=میگه|=هست|=همینجور|=همینطور|=یکسره"
    - "<person>|=و <aching_part>"
  symptom_adverbs: ["<symptom_adverb> [<symptom_adverb>] [<symptom_adverb>] [<symptom_adverb>]"]
  pain_of: ["=درد|=دردی|=دردای|=دردهای"]
  pain_in: ["=شدیدی|=بدی|=زیادی|=وحشتناکی|=عجیبی|=مبهم|=خفیف|=تو|=توی|=در|=روی|=ناحیه|=قسمت|=سمت|=طرف|=چپ|=راست|=وسط|=زیر|=پایین|=بالای|=افتاده|=پیچیده|=پیچید|=زده|=میزنه|=به"]
  pain_at: ["<pain_of> [<pain_in>] [<pain_in>] [<pain_in>] [<pain_in>]"]
  bursting: ["میترکه|میترکد|ترکید|منفجر|=میپکه"]
  squeezed: ["سنگین|سنگینی|فشار (@آمدن|@دادن|@آوردن)|فشرده|مچاله|=چنگ|سوزش|@سوختن.now.was|=آتیش @گرفتن.now|=تحت =فشاره"]
  any_pain: ["درد|سردرد|دلدرد|کمردرد|شکمدرد|معدهدرد|پهلودرد|دلپیچه"]
  terrible: ["شدید|وحشتناک|افتضاح|کشنده|طاقتفرسا|وحشتناکه|=بیامان|=بیامون|=غیر =قابل تحمل|=غیرقابل تحمل"]
  stabbing_like:
    - "(=انگار|=انگاری|(=مثل|=عین) (=اینکه|=این =که)) [=یکی|=کسی] [=با] [=یه] (<blade>|خنجر|=سیخ|=میخ|نیزه) [=فرو] (@زدن|@کردن|@زدن.wish|@کردن.wish) (=تو|=توی|=به)"

entries:
  - sets: {headache: yes}
    phrases:
      - "سردرد|میگرن (@گرفتن|=عود|=اود|=شروع|=زده|=اذیت)|حمله میگرن"
      - "(<aching_head>|=سر (=و <aching_part>|<person>)) [<symptom_adverbs>] (<aches>|<bursting>|=نبض @زدن|=از =درد)"
      - "<pain_at> (<aching_head>|=سر $)|<pain_of> (@زدن|@افتادن|@آمدن) (=تو|=توی|=به) <aching_head>|(پتک|چکش) [@زدن] ... (=سرم|=سرش)"
    examples: [سر درد داره, سرم خیلی درد میکنه, باز میگرنش گرفته, سرش از صبح داره میترکه, درد بدی پیچید تو سرم, سر و گردنش درد میکنه]
    denied_examples: [سردرد نداره, سرش درد نمیکنه]
    counter_examples: [سر دلش درد میکنه, سرش خوبه پاش درد میکنه]
  - sets: {chest_pain: yes}
    phrases:
      - "<aching_chest> [<symptom_adverbs>] (<aches>|<squeezed>)"
      - "(<pain_at>|(=فشار|=فشاری|=سوزش|=سنگینی|=گرفتگی) [<pain_in>] [<pain_in>]) (<chest>|=قلب|=قلبم|=قلبش|جناغ)|قلبدرد|سینهدرد|=ناراحتی [=تو|=در] <chest>|=درد =قلبی"
      - "(وزنه|سنگ|کوه|فیل|بختک|آجر|=سنگین|=سنگینی|=یکی|=کسی) ~ (=رو|=روی) (<chest>|قلب)"
      - "(=رو|=روی) <chest> ... (وزنه|سنگ|کوه|فیل|=نشسته|سنگینی|=فشاره)"
      - "(=قلبشو|=قلبش|=سینهشو|=سینشو|=سینهش|=سینش|=سینهاش|=قفسه سینه) [<symptom_adverbs>] @گرفتن.done|(=سینهم|=سینم|=سینهام) @گرفتن.done"
      - "(=دستشو|=دستش) (=گذاشته|=گرفته) [=روی|=به] (قلب|<chest>)|=قلبش =ناراحته|<chest> (=ناراحته|=اذیت)"
    examples:
      - قفسه سینه‌ش درد میکنه
      - قلبم تیر میکشه
      - درد قفسه سینه داره
      - انگار یه وزنه گذاشتن رو سینه م
      - رو سینه ش انگار یه سنگه
      - قلبش گرفته
      - دستشو گرفته به قلبش
    denied_examples: [درد سینه ندارم, سینه ش درد نمیکنه]
    counter_examples: [بچه رو گذاشتم رو سینه م]
  - sets: {abdominal_pain: yes}
    phrases:
      - "دلدرد|شکمدرد|معدهدرد|دلپیچه|<pain_at> (شکم|معده|ناف|=دلم|=دلش|آپاندیس)"
      - "<aching_belly> [<symptom_adverbs>] (<aches>|=پیچ (@زدن|@خوردن|@دادن|@رفتن)|=میپیچه|=از =درد)"
      - "(معده|شکم|=سر =دل|=سردل|(=سر|=زیر) (=دلم|=دلش)|ناف) [<symptom_adverbs>] (@سوختن.now.was|سوزش|سنگین|سنگینی|<bursting>|=آتیش @گرفتن)|=سوزش (معده|=سر دل)"
      - "@گفتن (=شکمم|=دلم) $|(=شکمشو|=دلشو) (=گرفته|=چسبیده)|آپاندیس (=عود|=گرفته|<bursting>)|=درد (پریود|قاعدگی)"
    examples: [دل درد داره, شکمش درد میکرد, زیر نافش تیر میکشه, معده م میسوزه, هی میگه شکمم, شکمشو گرفته]
    denied_examples: [دلمم درد نمی کنه]
    counter_examples: [دلم میسوزه براش, دلم گرفته]
  - sets: {back_pain: yes}
    phrases:
      - "کمردرد|پهلودرد|پشتدرد|کلیهدرد|<pain_at> (<aching_back>|=پشت $)|=قولنج|(سیاتیک|دیسک [کمر]) (=عود|=اود|=گرفته|=زده|=اذیت|<aches>)"
      - "<aching_back> [<symptom_adverbs>] (<aches>|=از =درد)"
      - "(کمر|پهلو|=پشتم|=پشتش) [<symptom_adverbs>] (@گرفتن.done.other|=قفل|=خشک @شدن|=رگ =به =رگ|اسپاسم|=راست !شدن|=صاف !شدن|=نصف @شدن.now)|(گرفتگی|اسپاسم) کمر"
    examples: [کمردرد داره, پهلوی چپش درد گرفته, کمرم قفل کرده, پایین کمرش یه کم گرفته, سیاتیکم عود کرده]
    denied_examples: [کمرش درد نمیکنه]
  # The same four places, when the pain comes some words later. So loose a match denies nothing.
  - sets: {headache: yes}
    denied: {}
    phrases: ["(<aching_head>|=سرمون|=سراشون) .. (<aches>|<bursting>|دردش)", "(=سرم|=سرش) [<symptom_adverbs>] (=سنگینه|=سنگین @شدن)|میگرن .. (<aches>|دردش|=شروع)"]
    examples: [سرش از وقتی اومده خونه درد میکنه, سرم سنگینه]
    counter_examples: [سرش خوبه ولی درد داره]
  - sets: {chest_pain: yes}
    denied: {}
    phrases:
      - "(<own_chest>|=قلبم|=قلبش|=قلبمو|=قلبشو|=قلبشم|=قلبمم|جناغ) .. (<aches>|<squeezed>|<bursting>|(=احساس|=حس) (=فشار|=ناراحتی|=گرفتگی)|=آتیش|=له @شدن.now|خنجر|=منگنه)"
      - "(<pain_of>|=دردش|=دردم|=فشاری|=سوزش|=سنگینی) .. (=از|=تو|=توی|=به|=روی|=وسط|=پشت|=زیر) (<own_chest>|=قلبم|=قلبش|جناغ)"
      - "(=دستش|=دستشو) [=گذاشته] (=رو|=روی) (<own_chest>|=قلبش|=قلبشه)|(<own_chest>|=قلبشو) [=محکم] (=چسبیده|=میماله)|=از (<own_chest>|=قلبش) (=میناله|=شکایت)"
    examples: [یکی داره قلبمو تو مشتش فشار میده, درد از سینه ش میره تو بازوش, دستش رو سینه شه]
    counter_examples: [سینه ش خس خس میکنه گلوش درد میکنه]
  - sets: {abdominal_pain: yes}
    denied: {}
    phrases: ["(شکم|معده|ناف|=دلش|=دلم|=دلشم|=دلمم) .. (<aches>|دردش)|=از (شکم|معده|=دلش) (=میناله|=شکایت)"]
    examples: [شکمش از وقتی غذا خورده درد میکنه]
  - sets: {back_pain: yes}
    denied: {}
    phrases: ["(کمر|=پهلوم|=پهلوش|پهلوها|کلیه|=پشتم|=پشتش|سیاتیک) .. (<aches>|دردش)", "کمر .. (=صدا =داد|=تق|=قفل|=قولنج|!توانستن (=صاف|=راست|=خم))|=از کمر (=میناله|=شکایت)"]
    examples: [دیسک کمر دارم دوباره دردش شروع شده, کمرم صدا داد]
  - sets: {severe_pain: yes}
    phrases:
      - "<any_pain> [<aching_part>] (<terrible>|=زیاده|=زیادی|=بدی)"
      - "(<terrible>|=شدیدا|=بدجور|=بدجوری|=به =شدت) (<hurts>|<any_pain>)|<hurts> <terrible> $"
      - "=از [=شدت|=زور] <any_pain> ~ (=میپیچه|=میپیچم|=میپیچید|=میپیچد|=داد|=جیغ|=فریاد|=نعره|=هوار|=زار|=گریه|=میمیره|=میمیرم|=گاز|=چنگ|=دیوونه|=کلافه)"
      - "(=مردم|=میمیرم|=میمیره|=میپیچه|=میپیچم|(=داد|=جیغ|=فریاد) @زدن) =از <any_pain>"
      - "<any_pain> ... ((امون|امان) (=بریده|=برید)|=میکشتم|=میکشتش|=کشت)|(<aching_head>|شکم) [<symptom_adverbs>] <bursting>"
    examples: [دردش خیلی شدیده, بدجور درد میکنه, از درد به خودش میپیچه, مردم از دل درد, درد امونشو بریده]
  - sets: {severe_pain: no}
    phrases: ["(=یه|=یک) (=کم|=کمی|=ذره|=خورده|=خرده) (<hurts>|<any_pain>)|(=یکم|=کمی) <hurts>|<any_pain> (خفیف|مختصر|=کمه|جزئی|(=شدید|=شدیدی|=زیاد|=زیادی) (!بودن|!داشتن))"]
    examples: [دردش شدید نیست, یه کم درد میکنه, دردش خفیفه]
  - sets: {sudden_onset: yes}
    denied: {}
    phrases:
      - "(=یهو|=یهویی|=یکهو|=یکهویی|=ناگهان|ناگهانی|=یهدفعه|=یهدفعهای|=یدفعه|=یکدفعه|=یکباره|=یهباره|=یکمرتبه|=یهمرتبه|=بیهوا) ~ (<any_pain>|=تیر|=شروع|سرگیجه|=گیج|میچرخه|چرخید|<bursting>|بیحس|=کج|=لمس|=تار|تعادل|!دیدن.other|دوبینی|=کور)"
      - "(<any_pain>|سرگیجه) ... (=ناگهانی|=ناگهانیه|=یهویی|(=یهو|=یهدفعه|=یکدفعه) (=شروع|=اومد|=گرفت))"
      - "(=عرض|=ظرف|=تو|=توی|=در) (=چند|#) (ثانیه|لحظه|=دقیقه) ~ (=اوج|<any_pain>|<terrible>|<bursting>)|(=مثل|=عین) (صاعقه|=برق|=رعد|انفجار)|(=یه|=یک) (=لحظهای|=آن) ... <any_pain>|=انگار ... پتک"
    examples: [یهو سرش درد گرفت, سردرد ناگهانی, در عرض چند ثانیه به اوج رسید]
  - sets: {sudden_onset: no}
    phrases: ["(=کم =کم|=کمکم|=یواش =یواش|=آروم =آروم|=به =تدریج|=رفته =رفته) ... (=شروع|=زیاد|=بیشتر|=بدتر)|تدریجی"]
    examples: [کم کم شروع شد]
  - sets: {sudden_onset: yes}
    asked: sudden_onset
    phrases: ["=یهو|=یهویی|=یکهو|ناگهانی|=یهدفعه|=یهدفعهای|=یکدفعه"]
    examples: [یهویی]
    denied_examples: [یهویی نبود]
  - sets: {sudden_onset: no}
    asked: sudden_onset
    phrases: ["=کمکم|=یواش =یواش|=آروم =آروم|=به =تدریج"]
    examples: [کم کم]
  - sets: {chest_pain: yes}
    asked: pain_place
    phrases: ["<aching_chest>"]
    examples: [وسط سینه ش]
    counter_examples: [زانوش]
  - sets: {abdominal_pain: yes}
    asked: pain_place
    phrases: ["<aching_belly>"]
    examples: [زیر دلش]
    counter_examples: [زانوش]
  - sets: {back_pain: yes}
    asked: pain_place
    phrases: ["<aching_back>"]
    examples: [کمرش]
    counter_examples: [زانوش]
  - sets: {headache: yes}
    asked: pain_place
    phrases: ["<aching_head>"]
    examples: [پشت سرش]
    counter_examples: [زانوش]
  - sets: {back_pain: yes}
    denied: {}
    phrases:
      - "<pain_at> (@گرفتن.done|@افتادن.done|@آمدن.done|@زدن.done) (=تو|=توی) <aching_back>"
      - "<aching_back> .. ((امون|امان) (=بریده|=برید)|=اذیتم|=اذیتش|=بیچارهم|=کشت)"
    examples: [درد عجیبی گرفت تو کمرش, این کمر من امونمو بریده]
    counter_examples: [کمرم خوبه دندونم امونمو بریده]
  - sets: {abdominal_pain: yes}
    denied: {}
    phrases:
      - "<pain_at> (@گرفتن.done|@افتادن.done|@آمدن.done|@زدن.done) (=تو|=توی) (<belly>|ناف)"
      - "(شکم|معده) .. ((امون|امان) (=بریده|=برید)|(=اذیت|=اذیتم|=اذیتش) @کردن)"
    examples: [درد عجیبی اومد تو شکمش, معده ش اذیتش میکنه]
    counter_examples: [معده ش اذیتش نمیکنه]
  - sets: {abdominal_pain: yes, severe_pain: yes}
    denied: {}
    when: {any: [{abdominal_pain: yes}, {rigid_belly: yes}, {upper_belly: yes}, {vomiting: yes}], not: [{bleeding: yes}, {assault: yes}, {wounded: yes}, {found_down: yes}]}
    instead_of: [penetrating_wound, injured, assault]
    phrases:
      - "<stabbing_like> <belly>"
    examples: [انگار چاقو زدن تو دلش, انگار یکی خنجر کرده تو شکمم]
    counter_examples: [با چاقو زدن تو شکمش]
  - sets: {back_pain: yes, severe_pain: yes}
    denied: {}
    when: {back_pain: yes, not: [{bleeding: yes}, {assault: yes}, {wounded: yes}, {found_down: yes}]}
    instead_of: [penetrating_wound, injured, assault]
    phrases:
      - "<stabbing_like> <aching_back>"
    examples: [انگار چاقو میزنن تو پهلوم]
    counter_examples: [چاقو زدن تو پهلوش]
  - sets: {chest_pain: yes, severe_pain: yes}
    denied: {}
    when: {any: [{chest_pain: yes}, {own_complaint: yes}, {heart_history: yes}], not: [{bleeding: yes}, {assault: yes}, {wounded: yes}, {found_down: yes}]}
    instead_of: [penetrating_wound, injured, assault]
    phrases:
      - "<stabbing_like> <aching_chest>"
    examples: [انگار سیخ کردن تو سینه م]
    counter_examples: [چاقو زدن تو سینه ش]
  - sets: {headache: yes}
    denied: {}
    when: {listed_complaint: unknown}
    phrases:
      - "=سر =من ~ (<hurts>|<bursting>)"
    examples: [سر من از غروب ول نمیکنه درد میکنه]
    counter_examples: [سر من داد زد]

idioms:
  # Chest compressions are no chest pain.
  - phrases: ["<own_chest> =فشار (=میدیم|=میدم|=دادیم|=دادم|=میدن)"]
    only: [chest_pain]
    examples: [سینه شو فشار میدم]
  - phrases:
      - "(=سرش|=سرم) =درد @کردن (=برای|=واسه) (دعوا|دردسر|=این)"
      - "=درد =و دل|=درد =دل @کردن|(دل|قلب) =به =درد (@آمدن|@آوردن)"
      - "=از خنده [<belly>] (<any_pain>|<hurts>)"
    examples: [سرش درد میکنه برای دعوا, درد دل کرد, از خنده دل درد گرفتم]
  - only: [crash, injured, assault, fell, high_fall]
    phrases:
      - "(بدن|=تنم|=همه =جام|استخون) (<hurts>|کوفته) [@شدن] (=انگار|=انگاری|(=مثل|=عین) =اینکه) (تصادف @کردن.done.self|=کتک @خوردن.done.self|=از ... @افتادن.done.self)"
    examples: [بدنم درد میکنه انگار تصادف کردم]

cues:
  - asks: sudden_onset
    phrases: ["(چطور|چجور|=چه (جور|طور)) =شروع", "(=یهو|=یهویی|ناگهانی|=یهدفعه) ~ =یا (=کمکم|تدریجی|=یواش|=آروم|=به =تدریج) [=شروع]"]
    examples: [دردش چطور شروع شد, یهو شروع شد یا کم کم]
  - asks: sudden_onset
    short_answers: {yes: yes, no: no}
    phrases: ["(=یهو|=یهویی|ناگهانی|=یهدفعه|=یکدفعه) (=بود|=گرفت) $"]
    examples: [ناگهانی بود]
  - asks: pain_place
    phrases: ["(=کجاش|=کجاتون|=کجات|=کجا|=جاییش|=جاییتون|=جایی|=کجای بدن|=جای =دیگهش) =درد [@کردن|@داشتن] $|درد (=کجاست|=کجاشه|=کجاتونه|=کجاس)"]
    examples: [جاییش درد میکنه, دردتون کجاست]
    counter_examples: [سینه ش درد میکنه]
  - asks: pain_place
    phrases:
      - "(=کجاش|=کجاتون|=کجات|=کجاشون|=جاییش|=جاییتون|=جایی|=کجای بدن|=کدوم (قسمت|ناحیه|=جا|=جای) [بدن]) (=درد|=دردی|ناراحت|اذیت|@سوختن.now|=تیر)"
      - "(=محل|=جای) درد|درد ... (=کدوم (قسمت|ناحیه)|=کجای بدن)|=کجا (=درد|=دردی|=احساس =درد)|=از =کجا (=شکایت|=میناله)|=کجاشو (=گرفته|=نشون)"
    examples: [جاییتون درد یا ناراحتی داره, کجاتون اذیته, دردتون کدوم قسمته, محل درد رو بگید]
    counter_examples: [کجای خیابون هستید]
  - asks: pain_place
    last_resort: true
    phrases: ["^ (=درد|=دردی|=ناراحتی) @داشتن.now $"]
    examples: [دردی هم دارید]
