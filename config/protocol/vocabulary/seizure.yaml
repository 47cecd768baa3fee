# Seizures, by name and by what the caller sees, and the shivering that is taken for one.

classes:
  goes_down: ["@افتادن.done|=غش @کردن.done|=پخش =زمین|=نقش =زمین|=ولو @شدن.done|@خوردن.done =زمین|=از =هوش @رفتن.done|=بیهوش @شدن.done"]
  fit_word: ["تشنج|=تشنجات"]
  fitting_body: ["بدن|=تنش|=هیکلش|=دست [=و] (=پاش|=پاهاش|=پایش|=پاشم|=پاشو|=پای)|=دستاش =و =پاهاش|=اندامهاش"]
  fit_ends: ["=بند @آمدن.done|(=تموم|=تمام|=قطع|=آروم|=متوقف|=رد) @شدن.done|@ایستادن.done|=ول @کردن.done"]

entries:
  - sets: {seizure: yes}
    past: {epilepsy: yes}
    phrases:
      - "<fit_word>|=حمله صرع|صرع (@گرفتن|=عود @کردن)"
      - "(صرع|=غشیه|=غشی) ~ (=حمله ... (@کردن.done|=دست @دادن.done)|حمله (@گرفتن.done|=شروع @شدن.done)|=گرفتتش|=گرفتش|=گرفتهتش)"
    examples: [تشنج کرده, داره تشنج میکنه, صرعش گرفته, تشنجش بند اومده, صرع داره الان حمله بهش دست داده, غشیه باز گرفتتش]
    denied_examples: [تشنج نکرده]
    counter_examples: [پارسال تشنج کرده بود, سابقه تشنج داره, قرص تشنج میخوره, میترسم تشنج کنه]
  - sets: {seizure: no}
    phrases: ["=تشنج =نه $"]
    examples: [تب کرده تشنج نه]
  - sets: {seizure_undescribed: yes}
    denied: {}
    phrases:
      - "^ [<person>] =تشنج (=کرده|=کرد) $"
      - "(=فکر|=فک) (=کنم|=کردم|=کردیم|=میکنم) [<person>] =تشنج (=کرده|=کرد) $"
    examples: [پسرم تشنج کرده, فکر کنم تشنج کرده]
    counter_examples: [پسرم تشنج کرده دو دقیقه طول کشید]
  - sets: {epilepsy: yes}
    phrases: ["=صرع|=صرعی|=صرعیه|=غشیه|=غشی|=تشنجیه|اپیلپسی"]
    examples: [صرع داره]
    denied_examples: [صرع نداره]
  - sets: {epilepsy: yes}
    denied: {}
    phrases:
      - "(قرص|دارو|داروی|شربت) [=ضد] (<fit_word>|صرع) (@خوردن|=مصرف|=تموم|=قطع)|=صرعش|=صرعم"
      - "والپروات|دپاکین|کاربامازپین|فنیتوئین|لوبل|لوتیراستام"
    examples: [قرص تشنج میخوره, دپاکین میخوره]
  - sets: {seizure: yes}
    denied: {}
    phrases: ["=حمله (=تشنجی|=صرعی|=غشی)"]
    examples: [دچار حمله تشنجی شده]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    phrases:
      - "(=کل|=تمام|=تموم|=همه|=همهی) (بدن|=تنش) (@پریدن.now.was|(=تکون|=تکان) (=میخوره|=میخورد))"
      - "(=افتاد|=افتاده|=غش =کرد|=غش =کرده|=از =هوش =رفت|=بیهوش =شد) ~ (=شروع (=کرد|=کرده) [=به] (=لرزیدن|=لرزش)|@لرزیدن ~ خودش =خیس @کردن)"
      - "صرع ~ (=به (=لرزیدن|=لرزه|=رعشه)|=افتاده ~ @لرزیدن.now.other)"
    examples: [تمام بدنش داره تکون میخوره, افتاد زمین میلرزید خودشو خیس کرد, صرع داره افتاده به لرزیدن]
    counter_examples: [پلکش میپره, تمام بدنش میلرزه سردشه]
  - sets: {eyes_rolled: yes}
    phrases:
      - "چشم (@رفتن (=بالا|=عقب|=سقف|=بالای|[=به] =طاق)|(=بالا|=عقب) @رفتن|@برگشتن|(=سفید|=چپ|=خیره|=ثابت) (@شدن|@ماندن))"
      - "=سیاهی چشم (@رفتن|=معلوم =نیست)|=سفیدی چشم (=معلومه|=پیداست)"
    examples: [چشماش رفته بالا, سیاهی چشمش رفته]
  - sets: {jaw_clenched: yes}
    phrases: ["(دندون|دندان|فک|دهن|دهان|آرواره) ... (=قفل|=قفله|=کلید|=کلیده|=چفت)|دندون (=بهم|=به =هم) =فشار"]
    examples: [دندوناش قفل شده]
  - sets: {frothing: yes}
    phrases: ["=کف [=سفید] (=بالا @آوردن|@کردن|@آوردن)|(=کف|=کفه) & (دهن|دهان|=لبش)"]
    examples: [کف بالا آورده, از دهنش کف میاد]
    denied_examples: [کف نکرده]
  - sets: {tongue_bitten: yes}
    phrases: ["(زبون|زبان) (=گاز @گرفتن|=لای دندون)"]
    examples: [زبونشو گاز گرفته]
  - sets: {gone_rigid: yes}
    phrases:
      - "(<fitting_body>|عضلات|=مثل =چوب|=عین =چوب) ... (=سفت|=خشک|=سیخ|=قفل|=منقبض|=چوب|=کج =و =کوله) @شدن"
      - "(=سفت|=خشک|=سیخ) =شد [=و] (=افتاد|=چشماش)"
    examples: [بدنش مثل چوب شد, خشک شد افتاد]
  - sets: {jerking: yes}
    phrases:
      - "<fitting_body> ... (@پریدن.now.was|(=تکون|=تکان) (=میخوره|=میخورد|=میخورن)|=پرش|رعشه)"
      - "=دست [=و] =پا @زدن|=بالبال @زدن|=تکون =تکون @خوردن|(=تکونای|=تکانهای|=حرکات) (=شدید|=پرشی|=غیرارادی)"
      - "(=شروع (=کرد|=کرده)|=افتاد|=افتاده) [=به] (=پریدن|=رعشه|=تکون =خوردن|=دست =و =پا =زدن)"
    examples: [دست و پاش میپره, دست و پا میزنه, شروع کرد به پریدن]
    denied_examples: [دست و پا نمیزنه]
  - sets: {seizing_now: yes}
    denied: {}
    phrases:
      - "=تشنج @کردن.now.other|=در =حال <fit_word>|=وسط <fit_word>"
      - "<fit_word> (=ادامه @داشتن.now|(=بند !آمدن|(=تموم|=تمام|=قطع) !شدن|=ول !کردن))"
    examples: [داره تشنج میکنه, تشنجش قطع نمیشه]
    counter_examples: [گاهی تشنج میکنه]
  - sets: {seizing_now: no}
    denied: {}
    phrases: ["<fit_word> ... <fit_ends>"]
    examples: [تشنجش تموم شده]
  - sets: {seizing_now: no}
    denied: {seizing_now: yes}
    when: [{seizure: yes}, {convulsion: yes}]
    phrases: ["(^|=الان|=حالا|لرزش|تکون) <fit_ends>"]
    examples: [الان تموم شد]
    denied_examples: [هنوز تموم نشده]
  - sets: {seizure_phase: aura, seizure: yes}
    when: {epilepsy: yes}
    phrases: ["(=حس|=احساس) @کردن.now ~ (حمله|<fit_word>) (@آمدن.now|=شروع @شدن.now|=نزدیکه)"]
    examples: [حس میکنه حمله ش داره میاد]
  - sets: {seizure_minutes: "#"}
    denied: {}
    when: [{seizure: yes}, {convulsion: yes}]
    phrases: ["# دقیقه (=طول @کشیدن|<fit_word>|=دست =و =پا)"]
    examples: [دو دقیقه طول کشید, ده دقیقه ست داره تشنج میکنه]
  - sets: {seizure_minutes: "#"}
    asked: seizure_minutes
    phrases: ["# دقیقه"]
    examples: [حدود سه دقیقه]
  - sets: {seizure_minutes: "#*60"}
    denied: {}
    when: [{seizure: yes}, {convulsion: yes}]
    phrases: ["# (=ساعته|=ساعت) [=که] [=داره] (<fit_word>|=طول @کشیدن|=دست =و =پا)"]
    examples: [نیم ساعته داره تشنج میکنه]
    counter_examples: [دو ساعت پیش تشنج کرد]
  - sets: {seizure_minutes: "#*60"}
    asked: seizure_minutes
    phrases: ["^ # (=ساعت|=ساعته) $"]
    examples: [نیم ساعته]
  - sets: {repeated_seizures: yes}
    denied: {}
    phrases: ["((=دو|=سه|=چهار|=پنج|=چند|=دومین|=سومین) (بار|دفعه)|=پشت [=سر] =هم|=بار (دوم|سوم)) <fit_word>"]
    examples: [سه بار تشنج کرده, پشت سر هم تشنج میکنه]
  - sets: {shivering: yes}
    phrases: ["=لرز|=لرزش @گرفتن|=لرزم @گرفتن|=لرزه =و تب|=مورمورش|=مورمورم"]
    examples: [لرز داره, لرزش گرفته]
    denied_examples: [لرز نداره]
  - sets: {seizure: no}
    denied: {}
    when: {not: [{convulsion: yes}, {responsive: no}, {confused: yes}]}
    phrases:
      - "(منظور|=فقط) (=لرز|=لرزه|=لرزشه)"
      - "(=سردشه|=از =سرما|=لرز) ~ (حواس (=جمعه|=سر =جاشه)|=حرف =میزنه|=هوشیاره|=خودش =میگه)"
      - "@لرزیدن.now ~ (حواس (=جمعه|=سر =جاشه)|=حرف =میزنه|=هوشیاره|=جواب =میده|=جوابمو =میده)"
    examples: [منظورم لرز بود, سردشه ولی حواسش جمعه, میلرزه ولی باهام حرف میزنه]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    when: {not: [{cold_exposure: yes}, {responsive: yes}, {caller_is_patient: yes}, {shivering: yes}]}
    phrases:
      - "<goes_down> .. ((=کل|=تمام|=تموم|=همه) (بدن|=تنش|=هیکلش|=جاش)) .. (@لرزیدن.now.was|@پریدن.now.was)|<goes_down> [=زمین|=و] =دست [=و] پا @لرزیدن.now.was|<goes_down> .. (=مثل|=عین) (=مرغ|=ماهی|=برقگرفتهها)"
    examples: [افتاد وسط حیاط همه بدنش میلرزه]
    counter_examples: [افتاده ولی بدنش نمیلرزه]
  - sets: {seizure: yes}
    denied: {}
    when: {epilepsy: yes}
    phrases:
      - "=حمله ... (=دست @دادن.done|@کردن.done|@داشتن)|حمله (@گرفتن.done|=شروع @شدن.done)|(=دوباره|=باز|=بازم) (=گرفتش|=گرفتتش|=غش @کردن.done|=اونجوری @شدن.done)"
    examples: [حمله بهش دست داد]
  - sets: {epilepsy: yes}
    denied: {}
    instead_of: [seizure]
    when: {not: [{convulsion: yes}, {seizing_now: yes}, {responsive: no}, {fever: yes}]}
    phrases:
      - "(بچگی|=بچگیاش|=بچگیام|=قدیما|=کوچیکی) <fit_word> @کردن.was|=آخرین <fit_word> ... (=سال|=ماه) (=پیش|=قبل)"
    examples: [بچگیاش تشنج میکرد]
  - sets: {eyes_rolled: yes}
    denied: {}
    phrases:
      - "(چشم|=چشاش) .. (=برگشت|=برگشته|=رفت =بالا|=رفته =بالا|=طاق|=چپ @شدن.done|=سفیدیش|=کلاپیسه)|(=چشماش|=چشاش) (=رفت|=رفته)"
    examples: [چشاش یهو کلاپیسه شد]
  - sets: {tongue_bitten: yes}
    denied: {}
    phrases:
      - "(زبون|زبان) ... (=جویده|=جوید|=گاز @زدن.done)"
    examples: [زبونشو جویده]
  - sets: {gone_rigid: yes}
    denied: {}
    phrases:
      - "<fitting_body> ... (=قفل @کردن|=سفته|=خشکه|=سیخه|=کمانی|=قوس)|(=مثل|=عین) (=چوب|=تخته) [=خشک] @شدن.done.other ~ (چشم|@لرزیدن|=کف)"
    examples: [بدنش قفل کرد]
  - sets: {jerking: yes}
    denied: {}
    phrases:
      - "<fitting_body> .. (=میپره|=میپرید|=میپرن|=میجهه|=میکوبه|=پرت @شدن.now)|(=خودشو|=سرشو) =میکوبه [=به] =زمین ~ (=کف|چشم)|=لرزش (=شدید|=شدیدی) ~ (=کف|چشم|فک)"
    examples: [بدنش سفت شده و هی میپره]
  - sets: {gone_rigid: yes}
    denied: {}
    when: [{jerking: yes}, {trembling: yes}, {frothing: yes}, {eyes_rolled: yes}, {jaw_clenched: yes}]
    phrases:
      - "(=خشک|=سفت|=سیخ) (=شد|=شده)"
    examples: [یهو سیخ شد]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    phrases:
      - "(=کل|=تمام|=تموم|=همه) (بدن|=تنش) ... (@پریدن.now.was|(=تکون|=تکان) =میخورد)"
    examples: [تمام بدنش دو دقیقه میپرید]
  - sets: {seizure: yes}
    denied: {}
    when: {epilepsy: yes}
    phrases:
      - "(=دومین|=سومین|=چهارمین|=چندمین|=وسط|=تو|=توی) حمله|حمله ... (=پشت [=سر] (=هم|=همه)|=طول @کشیدن|(=قطع|=تموم) !شدن|=ول !کردن)"
    examples: [دومین حمله امروزشه]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    phrases:
      - "(=غش @کردن.done|=افتاده|=افتاد) ~ (دهن|دهان) =کف @کردن ~ (@لرزیدن|=تکون)|رعشه [@گرفتن] ... <goes_down>|<goes_down> ... رعشه|=غش @کردن.done [=و] =کف (@کردن|=بالا)"
    examples: [غش کرده و کف کرده]
  - sets: {seizure: yes}
    denied: {}
    when: {epilepsy: yes}
    phrases:
      - "(=دوباره|=باز|=بازم) (=افتاد|=افتاده|=حالش =بد @شدن.done)"
    examples: [دوباره افتاد]
  - sets: {jerking: yes}
    denied: {}
    phrases:
      - "<fitting_body> =شروع @کردن.done [=به] (=زدن|=پریدن|=تکون|=لرزیدن)"
    examples: [دست و پاش شروع کرد به تکون خوردن]
  # "Like someone electrocuted" describes a fit.
  - sets: {jerking: yes}
    denied: {}
    instead_of: [electric_shock]
    phrases:
      - "(=مثل|=عین) [آدم] (=برقگرفتهها|=برقگرفته) ... (@لرزیدن|@پریدن|=تکون)"
    examples: [عین برق گرفته ها میلرزه]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    phrases:
      - "<fitting_body> (@پریدن|=تکون @خوردن|@لرزیدن) =و (فک|دندون|دهن) (=قفل|=کلید) [@شدن|@بودن] [@بودن]|(عضله|عضلات|بدن) (=منقبض|=سفت) @شدن.now =و (=ول|=شل)"
    examples: [دست و پاش میپرید و دهنش کلید شده بود]
  - sets: {seizure: yes}
    denied: {}
    phrases:
      - "=صرعش (@برگشتن.done|=اود|=عود|=زده =بالا)"
    examples: [صرعش اود کرده]
  - sets: {jerking: yes}
    denied: {}
    phrases:
      - "<fitting_body> =به (=تکون|=پرش|=رعشه) @افتادن.done|=شروع @کردن.done =به (=پرش|=لگد =پروندن)|=خودشو @زدن.now [=به] =زمین ~ (دندون|=کف|چشم)"
    examples: [بدنش به پرش افتاد]
  - sets: {gone_rigid: yes}
    denied: {}
    when: [{jaw_clenched: yes}, {frothing: yes}, {eyes_rolled: yes}]
    phrases:
      - "<fitting_body> (=جمع|=چنگ|=مچاله|=کج) @شدن"
    examples: [دست و پاش چنگ شده]
  - sets: {jerking: yes}
    denied: {}
    phrases: ["(=دست =و پا|=دستوپاش|بدن) (#|=چند) (دقیقه|ثانیه|لحظه) (@پریدن.past.was|@لرزیدن.past.was)"]
    when: [{eyes_rolled: yes}, {frothing: yes}, {jaw_clenched: yes}]
    examples: [دست و پاش یه دقیقه پرید]
    counter_examples: [پلکش یه دقیقه پرید]
  - sets: {convulsion: yes}
    denied: {}
    when: {epilepsy: yes, fever: unknown}
    phrases:
      - "(=همه|=کل|=تمام) (بدن|=تنش) @لرزیدن.past.was"
    examples: [همه تنش لرزید]
    counter_examples: [همه تنش نلرزید]
  - sets: {convulsion: yes, seizure: yes}
    denied: {}
    phrases:
      - "(=خشک|=سفت|=سیخ) @شدن.done.other ~ <fitting_body> (@زدن.was.other|@پریدن.now.was)|<fitting_body> (@زدن.now.was.other|@پریدن.now.was) ~ زبون =گاز @گرفتن.done"
    examples: [خشک شد بعد دست و پاش میزد, دست و پاش میپرید زبونشم گاز گرفته]
    counter_examples: [دست و پاش خشک شده]

idioms:
  - phrases:
      - "<fit_word> (=کنه|=بکنه|=نکنه|=کند|=نکند|=کنم|=بگیره)|(=ترس =از|نگران|=خطر|=احتمال|=جلوگیری =از) <fit_word>|(قرص|دارو|داروی|شربت) [=ضد] <fit_word>"
      - "(=گاهی|=معمولا|=بعضی =وقتا) <fit_word> @کردن.now"
      - "=تشنج (=سیاسی|=اجتماعی|=در|=زدایی|=آفرینی)|(=ایجاد|=رفع|=کاهش) =تشنج"
    examples: [میترسم تشنج کنه, گاهی تشنج میکنه, ایجاد تشنج]

cues:
  - asks: what_was_seen
    phrases:
      - "(=چی|=چه [=چیزی|=علامتی|=حالتی]) (=دیدید|=دیدین|=دیدی)|=از =کجا (=فهمیدید|=فهمیدین|=میگید|=میگین)"
      - "(=چطور|=چجوری|=چه =جوری) =متوجه @شدن.you|=منظورتون ... =چیه"
    examples: [دقیقا چی دیدید, چطور متوجه شدید]
  - asks: seizing_now
    phrases: ["=هنوز (<fit_word>|=ادامه @داشتن)"]
    examples: [هنوز ادامه داره]
