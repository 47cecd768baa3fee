# The danger signs of pain in the belly or the back.

classes:
  on_period: ["<monthly_period>|=عادتم|=عادتش|=رگلم|=رگلش"]
  upper_belly_place: ["(=بالای|=بالا|=بالاتر =از) (ناف|شکم|=دلم|=دلش)|=سر (=دل|=دلم|=دلش|معده)|=سردلم|=سردلش|=زیر (جناغ|دنده)|اپیگاستر|=قسمت (=بالای|=بالایی|=فوقانی) شکم"]
  lower_belly_place: ["(=زیر|=پایین|=پایینتر =از) (ناف|شکم|=دل|=دلم|=دلش)|=زیردلم|=زیردلش"]
  hernia_lump: ["فتق|=فتخ|(برآمدگی|قلمبه|قلنبه|توده|برجستگی|=غده) ~ (کشاله|ناف)|(کشاله|ناف) ~ (برآمدگی|قلمبه|قلنبه|برجستگی|=بیرون =زده|=زده =بیرون)"]

entries:
  - sets: {upper_belly: yes, abdominal_pain: yes}
    denied: {}
    phrases:
      - "(<upper_belly_place>|معده) [<upper_belly_place>] [<symptom_adverbs>] (<aches>|<squeezed>)|<pain_at> (<upper_belly_place>|معده)|معدهدرد|=سوزش (معده|=سر دل)|=پری =سر دل|=سر دل (=پره|=پر @شدن)"
    examples: [سر دلش درد گرفته, بالای شکمم زیر جناغ درد میکنه, معده م میسوزه]
  - sets: {upper_belly: yes}
    when: {abdominal_pain: yes}
    phrases: [<upper_belly_place>]
    examples: [بالای نافش]
    denied_examples: [بالای نافش نیست]
  - sets: {upper_belly: no}
    when: {abdominal_pain: yes}
    phrases: [<lower_belly_place>]
    examples: [زیر دلم]
  - sets: {upper_belly: yes}
    asked: upper_belly
    phrases: ["^ (بالا|=بالاتر|=بالاتره)"]
    examples: [بالاش]
  - sets: {upper_belly: no}
    asked: upper_belly
    phrases: ["^ (پایین|زیر|=پایینتر|=پایینتره)"]
    examples: [پایینش]
  - sets: {keeps_vomiting: yes}
    denied: {}
    phrases:
      - "(=همش|=هی|=مدام|=دائم|=دائما|=مرتب|=یکسره|=یهسره|=یکریز|=یهریز|=یهبند|=یکبند|=همینجور|=همینطور|=تا =حالا|=پشت [=سر] =هم|=بیوقفه|=چندین =بار|=هر =چی @خوردن) ... (استفراغ|=بالا @آوردن|=عق|برمیگردونه|برمیگردونم)"
      - "(=چهار|=پنج|=شش|=شیش|=هفت|=هشت|=ده|=بیست) (بار|دفعه) (استفراغ|=بالا @آوردن)|استفراغ (مداوم|مکرر|=پشت =هم)"
      - "(استفراغ|=بالا (@آوردن|آوردن)) ... (=بند !آمدن|=قطع !شدن|=تمومی|=امون)"
    examples: [یکسره بالا میاره, ده بار استفراغ کرده, استفراغش بند نمیاد]
    counter_examples: [دو بار بالا آورده]
  - sets: {blood_streaks: yes}
    instead_of: [gut_bleeding, bleeding]
    when: {vomiting: yes}
    phrases: ["[استفراغ ...] رگه ... خون"]
    examples: [تو استفراغش یه رگه خون بود]
  - sets: {bowel_blocked: yes}
    phrases:
      - "(=گاز|=باد) ... (=رد|=دفع|=خارج) (!شدن|!کردن)|!توانستن ... (=گاز|=باد) (=رد|=دفع|=خارج)"
      - "=نه (شکم|مدفوع|دفع) ~ =نه (=باد|=گاز|=بادی|=گازی)|=نه (=باد|=گاز) ~ =نه (مدفوع|شکم)|=دفع (=گاز|=باد) ... !داشتن"
      - "(شکم =کار !کردن|(مدفوع|دفع) (!کردن|!داشتن)) ~ (=باد =کرده|=ورم =کرده|استفراغ|=بالا =میاره)|(شکم|دل) ... (=باد|=ورم) =کرده ~ (=کار !کردن|(دستشویی|توالت) !رفتن|مدفوع (!کردن|!داشتن))"
    examples: [گاز هم ازش رد نمیشه, نه مدفوع داشته نه گازی دفع کرده, سه روزه شکمش کار نکرده و باد کرده]
  - sets: {bowel_blocked: yes}
    phrases: ["(انسداد|=پیچخوردگی) روده|روده (=پیچ @خوردن.done|=بسته @شدن)|(شکم|دل) ... (=مثل|=عین) طبل"]
    examples: [دلش مثل طبل شده]
  - sets: {abdominal_emergency: yes, abdominal_pain: yes}
    denied: {}
    phrases: ["آپاندیس ... (<bursting>|=ترکیده|=پاره)|(معده|روده) (=سوراخ|=پاره) @شدن|پانکراتیت|=خارج [=از] رحم"]
    examples: [فکر کنم آپاندیسش ترکیده]
  - sets: {rigid_belly: yes}
    # In pregnancy a hard belly is a contraction, which that card judges.
    when: {not: {pregnant: yes}}
    phrases: ["(شکم|=دلش) [<symptom_adverbs>] [@شدن] (سفت|(=مثل|=عین|=شبیه) [=یه] (تخته|سنگ|چوب))"]
    examples: [شکمش مثل تخته شده]
    denied_examples: [شکمش سفت نیست]
  - sets: {rigid_belly: yes}
    when: {abdominal_pain: yes, not: {pregnant: yes}}
    phrases: ["(=مثل|=عین|=شبیه) [=یه] (تخته|سنگ|چوب)|=سفت سفت|(!گذاشتن|!شدن.now|!توانستن) ... =دست ... (=بزنیم|=بزنم|=بزنی|=بزنه|=زد)|=دست ... @زدن.now (=جیغ|=داد|جیغش|دادش)"]
    examples: [عین سنگ شده, نمیذاره دست بزنیم]
  - sets: {period_late: yes}
    phrases: ["(<monthly_period>|=عادتم|=عادتش|=رگلم) ... (=عقب [@افتادن]|=تاخیر|=دیر @کردن)|(=عقب =افتادن|=تاخیر) <monthly_period>"]
    examples: [پریودم سه هفته عقب افتاده]
    denied_examples: [پریودم عقب نیفتاده]
  - sets: {period_late: yes}
    phrases: ["(=ماهه|=ماه|=وقته) (=پریود|=عادت|=قاعده|=رگل) !شدن"]
    examples: [دو ماهه پریود نشده]
  - sets: {vaginal_bleeding: yes}
    when: {period_late: yes}
    phrases: ["(=خون|لک|لکه) (@دیدن|@آمدن)|=خونریزی"]
    examples: [یه کم خون هم میبینم]
  - sets: {hernia: yes}
    phrases: [<hernia_lump>]
    examples: [فتقش زده بیرون, یه قلمبه تو کشاله رانش هست]
    denied_examples: [فتق نداره]
  - sets: {hernia_trapped: yes}
    when: {hernia: yes}
    phrases: ["(=جا|=تو|=داخل|=سر =جاش) (!رفتن|!افتادن|!برگشتن)|!رفتن.now (=تو|=داخل|=سر =جاش)", "قرمز|سیاه|کبود|بنفش|سفت|=گیر @کردن"]
    denied: {}
    examples: [دیگه جا نمیره, قرمز شده]
  - sets: {curled_up: yes}
    when: {abdominal_pain: yes}
    denied: {}
    phrases:
      - "=مچاله|=چمباتمه|=جنین|=جنینی|=گوله @شدن|(زانو|پا|=خودشو|=خودش) ... =جمع @کردن|(=تو|=توی) =خودش =جمع|(زانو|پا) ... (=بغل|(=تو|=توی) شکم)|=دولا (=مونده|=شده)"
      - "(!گذاشتن|=حاضر !بودن|=جرات (!کردن|!داشتن)) ... (تکون|تکان|=جابجا|=حرکت|=صاف)"
    examples: [زانوهاشو جمع کرده تو شکمش, نمیذاره تکونش بدیم]
  - sets: {injured: yes}
    when: [{abdominal_pain: yes}, {back_pain: yes}]
    denied: {}
    phrases: ["(@خوردن.done|(لگد|مشت|ضربه) @زدن.done) (=به|=تو|=توی) (شکم|کمر|پهلو|=دلش|=دلم)"]
    examples: [فرمون دوچرخه خورده تو شکمش]
  - sets: {pain_to_back: yes}
    when: {abdominal_pain: yes}
    phrases: ["(@زدن|@کشیدن|@رفتن|@رسیدن|=میپیچه|=پخش @شدن) (=به|=تو|=توی|=تا|=سمت) (پشت|کمر)|(=به|=تا) (پشت|کمر) (@زدن|@کشیدن|@رسیدن|=تیر|=انتشار)|کمربند"]
    examples: [دردش میزنه به پشتش]
    denied_examples: [به پشتش نمیزنه]
  - sets: {unbearable_pain: yes}
    denied: {unbearable_pain: no}
    phrases:
      - "(=غیر =قابل|=غیرقابل) تحمل|طاقتفرسا|طاقت =طاق|(امون|امان) (=بریده|=برید)|زمین (=گاز|=چنگ)|(=از =حد|=خارج =از) تحمل|=به (=خودش|=خودم) (=میپیچه|=میپیچم)"
      - "=از [=شدت|=زور] <any_pain> ~ (=میپیچه|=میپیچم|=میپیچد|=داد|=جیغ|=فریاد|=نعره|=هوار|=زار|=گاز|=چنگ)|(=میپیچه|=میپیچم|(=داد|=جیغ|=فریاد) @زدن) =از <any_pain>"
    examples: [دردش غیر قابل تحمله, از درد زمینو گاز میگیره]
    denied_examples: [غیر قابل تحمل نیست]
  - sets: {unbearable_pain: no}
    denied: {unbearable_pain: yes}
    phrases: ["=قابل تحمل|تحمل ... =ممکن @بودن|@توانستن.now ... تحمل|=تحمل (@توانستن.now|@داشتن.now)|(=طاقت|طاقتشو|تحملشو) @داشتن.now"]
    examples: [دردش قابل تحمله]
    denied_examples: [دیگه نمیتونم تحمل کنم, قابل تحمل نیست, طاقت نداره]
  - sets: {pain_score: "#"}
    phrases: ["% =از =ده"]
    when: [{abdominal_pain: yes}, {back_pain: yes}, {headache: yes}]
    examples: [دردش هشت از ده]
  - sets: {pain_score: "#"}
    asked: pain_score
    phrases: ["% =از =ده|=از =ده %|^ % $"]
    examples: [نه, از ده هفت]

  # Pain that catches the breath is not breathlessness until the nurse has asked which it is.
  - sets: {breath_catches: yes}
    instead_of: [breathing]
    denied: {}
    when:
      any: [{back_pain: yes}, {abdominal_pain: yes}]
      not: [{chest_pain: yes}, {referred_pain: yes}, {injured: yes}, {blue: yes}, {confused: yes}, {fainted: yes},
        {responsive: [no, unsure]}, {looks_shocked: yes}, {rash: yes}, {lung_disease: yes}]
    phrases:
      - "نفس (=بند @آمدن.now|=میگیره)|=نفسم =بند @آمدن"
      - "=از [=شدت|=زور] <any_pain> (نفس =بند @آمدن|=نفسم [=بالا|=در] !آمدن.now|!توانستن.self نفس)"
      - "=نفس =عمیق (!توانستن|@کشیدن.now)|!توانستن =نفس =عمیق"
    examples: [نفسم بند میاد, از درد نفسش بند اومده, نمیتونم نفس عمیق بکشم]
  - sets: {breathless_anyway: no}
    asked: breathless_anyway
    phrases: ["(=از|=بخاطر|=به =خاطر|=مال) (=درده|=دردشه|=دردمه|=کمردرده|=دلدرده)|=فقط (=از|=بخاطر|=به =خاطر) <any_pain>"]
    examples: [فقط از درده]
  - sets: {lost_continence: yes}
    phrases: ["=بیاختیاری|(ادرار|مدفوع) =بیاختیار|=بیاختیار (ادرار|مدفوع)|(=خودشو|=خودمو) =خیس @کردن"]
    examples: [بی اختیاری ادرار پیدا کرده]
    denied_examples: [بی اختیاری نداره]
  - sets: {lost_continence: yes}
    phrases: ["(=کنترل|=اختیار) (ادرار|مدفوع) ... (!داشتن|=از =دست)|!توانستن ... (ادرار|مدفوع) ... (=نگه|=کنترل)|ادرار ... (!توانستن (=نگه|=کنترل)|=دست خود !بودن)"]
    examples: [نمیتونه ادرارشو نگه داره]
  - sets: {pulsing_belly: yes}
    phrases: ["(شکم|ناف|=دلش|=دلم) ~ (=نبض|=ضربان|=دل =دل|(=مثل|=عین) قلب) (@زدن|@داشتن)|(توده|غده|برآمدگی) (ضرباندار|نبضدار)|آئورت"]
    denied: {}
    examples: [تو شکمش یه چیزی مثل نبض میزنه, آنوریسم آئورت داره]
  - sets: {period_late: yes}
    denied: {}
    phrases:
      - "<on_period> ... (!آمدن.done|!شدن.done|=عقبه)|=بیبی =چک ... مثبت"
    examples: [این ماه پریودش نیومده]
  # An ordinary period is no bleeding complaint; one that is heavier than usual is.
  - sets: {usual_period: yes}
    denied: {}
    instead_of: [bleeding, vaginal_bleeding]
    when: {not: [{pregnant: yes}, {injured: yes}, {period_late: yes}]}
    phrases:
      - "(<on_period>|(=زیر دل|=مثل =هر =ماه)) ~ (خونریزی|=خونریزیمم|=خونریزیشم) (=عادیه|=معمولیه|=طبیعیه|=نرماله|=مثل (=همیشه|=همیشهست|=هر =ماهه))"
    examples: [پریودم خونریزیم معمولیه]
    counter_examples: [پریودم خونریزیم عادی نیست]
  - sets: {vaginal_bleeding: yes}
    denied: {}
    phrases:
      - "<on_period> .. (=شدیدتر|=شدیدتره|=بیشتر =از|=برابر|=لخته|=سیل|=زیاده)|(=ساعتی|=هر [#] ساعت|=پشت =هم|=تندتند) ... (=نوار|=پد) ... (=عوض|=پر|=خیس)"
    examples: [عادتم سه برابر شده, هر ساعت یه نوار پر میشه]
  - sets: {bowel_blocked: yes}
    denied: {}
    phrases:
      - "(شکم ... =کار !کردن|مدفوع !کردن|یبوست|یبس) ~ ((=باد|=بادم|=بادی|=گاز|=گازم|=گازی) ... (!شدن|!کردن|!دادن|!آمدن|!داشتن)|استفراغ @کردن|=بالا @آوردن)"
    examples: [یبوست داره گازم رد نمیکنه]
  - sets: {unbearable_pain: yes}
    denied: {}
    when: [{abdominal_pain: yes}, {back_pain: yes}]
    phrases:
      - "(=غلت|=غلط|=ضجه|=عربده|=نعره|=زجه) (@زدن.now|@خوردن.now|@کشیدن.now)|=مثل =مار|(=تحملش|=طاقتش|=طاقتم|=تحملم) =تموم|=بدترین درد"
    examples: [رو زمین غلت میخوره]
  - sets: {curled_up: yes}
    denied: {}
    when: {abdominal_pain: yes}
    phrases:
      - "!توانستن (=تکون|=تکان|=جم|(=صاف|=راست) (=شه|=بشه|=شم|=بشم|=وایسه|=وایسم))|=جم !خوردن|=کوچکترین (تکون|حرکت)|=تا @شدن.done|=دولا =دولا"
    examples: [نمیتونه جم بخوره]
  - sets: {hernia: yes}
    denied: {}
    phrases:
      - "کشاله ... (=باد|=ورم) @کردن.done ~ ((=جا|=تو) !رفتن|=سفت|درد)"
    examples: [کشاله ش ورم کرده جا نمیره]
  - sets: {abdominal_pain: yes}
    denied: {}
    phrases:
      - "<pain_of> .. (=از|=تو|=توی|=در) ([=بالای|=زیر|=وسط|=پایین] (شکم|ناف|معده)|(=زیر|=سر) (=دلم|=دلش))|(=سنگ|=کیسه) صفرا .. <any_pain>"
    examples: [یه درد عجیبی از وسط شکمش شروع شد]
  - sets: {injured: yes}
    denied: {}
    when: [{abdominal_pain: yes}, {back_pain: yes}]
    phrases:
      - "(فرمون|=دسته|میله|توپ|=لگد|=مشت|=لبه|=گوشه|=شاخ|=زانوش) ... (@رفتن.done|@خوردن.done|=کوبید|=کوبیده) [=محکم] (=به|=تو|=توی) (شکم|کمر|پهلو|=دلش|=دلم)"
      - "@افتادن.done (=رو|=روی) (کمر|شکم|=پشتم|=پشتش)|=با (=کمر|=پشت|=شکم) (@خوردن.done|@افتادن.done)|(شکم|کمر|پهلو) ... (=ضربه|=لگد|=مشت) (@خوردن.done|@زدن.done|@دیدن.done)"
    examples: [دسته فرغون رفت تو شکمش, پهلوش دیروز لگد خورده]
  # A bad disc with a numb or weak leg belongs to the back card, even if nobody says "pain".
  - sets: {back_pain: yes}
    denied: {}
    when: {any: [{numbness: yes}, {limb_weakness: yes}, {lost_continence: yes}], not: [{half_body: yes}, {face_droop: yes}, {speech_trouble: yes}, {injured: yes}]}
    phrases:
      - "دیسک|سیاتیک|=تنگی کانال|=عمل کمر|کمر =عمل"
    examples: [دیسک دارم]
  - sets: {limb_weakness: yes}
    denied: {}
    when: {back_pain: yes}
    phrases:
      - "پا [چپ|راست] [<symptom_adverbs>] (<cannot_move>|=خالی @کردن)|!توانستن پا [چپ|راست] (=تکون|=حرکت|=بلند)|(مچ|پنجه) ... =بالا !آمدن"
    examples: [پاهاشو نمیتونه حرکت بده]
  - sets: {lost_continence: yes}
    denied: {}
    when: {back_pain: yes}
    phrases:
      - "(ادرار|جیش|مدفوع|دستشویی) ... (!توانستن ... (=نگه|=کنترل)|=بند @آمدن.done|=در @رفتن|=خودبخود|=حس !کردن|!فهمیدن)|!توانستن (ادرار|جیش) (=کنم|=کنه)"
    examples: [جیششو نمیتونه کنترل کنه]
  - sets: {abdominal_pain: yes}
    denied: {}
    phrases:
      - "<any_pain> .. (=از|=تو|=توی) (=دور|=اطراف|=کنار|(سمت|طرف) (چپ|راست)) (ناف|شکم)|(شکم|معده|روده|=دلم|=دلش) (=پاره|=سوراخ|=تیکه =تیکه) @شدن.now|(شکم|معده|=دلم|=دلش) =شروع @کردن.done [=به] =درد"
    examples: [شکمم داره سوراخ میشه]
  - sets: {rigid_belly: yes}
    denied: {}
    when: {abdominal_pain: yes, not: {pregnant: yes}}
    phrases:
      - "!گذاشتن ... =دست ... (=بخوره|=بذاریم|=بذارم)|=دست [=بهش] @خوردن.now ... (=هوا|=جیغ|=داد)"
    examples: [نمیذاره دست روش بذاریم]
  - sets: {back_pain: yes}
    denied: {}
    phrases:
      - "(!توانستن|!شدن) (=صاف|=راست) [=کنم|=کنه|=شم|=بشم] کمر|کمر ... (=نصف|=دو =تا|=قلم) @شدن.now"
    examples: [نمیتونم صاف کنم کمرمو]
  - sets: {hernia_trapped: yes}
    denied: {}
    when: {hernia: yes}
    phrases:
      - "!برگشتن|=بر =نمیگرده|=بیرون =مونده"
    examples: [بیرون مونده]
  - sets: {numbness: yes}
    denied: {}
    phrases:
      - "(=به =پایین|=پاهام|=پاهاش|=پاهامو|=پاهاشو) (=چیزی|=هیچی) (=حس|=احساس) !کردن"
    examples: [از کمر به پایین هیچی حس نمیکنه]

cues:
  - asks: upper_belly
    phrases: ["(بالا|زیر|پایین) ناف ... =یا (بالا|زیر|پایین)", "کجا (شکم|دل) [<hurts>]"]
    examples: [بالای نافه یا پایینش, کجای شکمتون درد میکنه]
  - asks: upper_belly
    short_answers: {yes: yes, no: no}
    phrases: ["=بالای ناف [@بودن] $"]
    examples: [دردش بالای نافه]
  - asks: breathless_anyway
    short_answers: {yes: yes, no: no}
    phrases: ["(=اگه|=اگر) ~ <any_pain> (!بودن|!کردن|!داشتن) ~ (نفس|تنفس)"]
    examples: [اگر این درد نبود باز هم نفستون تنگ بود]
  - asks: breathless_anyway
    short_answers: {yes: no, no: yes}
    phrases: ["(نفس|تنفس) ~ (=از|=بخاطر|=به (=خاطر|=علت)) <any_pain> [@بودن] $"]
    examples: [تنگی نفستون به خاطر درده]
  - asks: pain_score
    phrases: ["(=صفر|=یک) =تا =ده|=از =ده =چند"]
    examples: [از یک تا ده چقدر درد دارید]
