# The signs of a stroke, and how long ago they began.

classes:
  lets_fall: ["=از دست [چپ|راست] (@افتادن.now|=ول @شدن.now|=سر @خوردن.now)"]
  drooping_part: ["صورت|دهن|دهان|لب|فک|پلک|لبخند|لپ|=قیافهش|=چونهش"]
  one_side: ["چپ|=راست|=راستش|=راستم|=راستشو|=راستمو|=راستشم|=نصف|یکطرف|یهطرف|=یکطرفه|=یهطرفه|(=یه|=یک) (=ور|=ورش|سمت|دست|=پاش|=پام)"]
  side_sign: ["<powerless>|<lacks_power>|<cannot_move>|<numb>|=ضعف|=ضعیف|=میکشه|=حس"]
  last_well_tail: ["=پیش|=قبل|=میشه|=است|=هست"]

entries:
  - sets: {stroke_named: yes}
    past: {stroke_history: yes}
    phrases: ["سکته مغزی|=استروک|=سی =وی =ای|مغز =سکته"]
    examples: [فکر کنم سکته مغزی کرده]
    counter_examples: [پارسال سکته مغزی کرده, سابقه سکته مغزی داره]
  - sets: {stroke_history: yes}
    phrases: ["(سابقه|=پارسال|=قبلا|(=سال|=ماه) (=پیش|=قبل)) [# =بار] =سکته"]
    examples: [دو سال پیش سکته کرده]
    denied_examples: [سابقه سکته نداره]
  - sets: {face_droop: yes}
    phrases:
      - "<drooping_part> ... (=کج|=کجه|=یهوری|=یهوریه|=یکوری|=اوریب|نامتقارن|فلج|=آویزون|=آویزونه)|=کجی <drooping_part>|=افتادگی (صورت|پلک|=گوشه|لب)"
      - "(=گوشه (لب|دهن|دهان)|(=نصف|طرف|سمت|=ور) [چپ|راست] (صورت|لب|دهن|دهان)|=پلکش|=لپش) [<symptom_adverbs>] (@افتادن.done|=شل|=لمس|=پایین (@افتادن|@آمدن)|@آمدن.done =پایین|=کشیده)"
      - "(صورت|دهن|دهان|لب) (@رفتن|=کشیده @شدن|=برگشته) [=به] ((=یه|=یک) (طرف|=ور|سمت)|[سمت|طرف] (چپ|=راست))|(صورت|دهن|دهان|لب) .. (=کج @شدن.done|=کجه|=کج =و =کوله)|=کج (=میخنده|=فوت|=لبخند)|=کج @شدن <drooping_part>"
      - "(=آب|غذا|چای|چایی) ... =از (=گوشه|(=یه|=یک) (طرف|=ور)) (لب|دهن|دهان) @ریختن"
    examples: [دهنش کج شده, نصف صورتش افتاده, دهنش رفته یه ور, آب از گوشه لبش میریزه]
    denied_examples: [صورتش کج نشده]
  - sets: {face_droop: yes}
    phrases: ["(<drooping_part>|چشم) ... (=قرینه|=متقارن) !بودن|(=نصف|طرف|سمت) [چپ|راست] صورت (<cannot_move>|=کار !کردن)"]
    examples: [صورتش قرینه نیست]
  - sets: {affected_side: one}
    when: [{limb_weakness: yes}, {numbness: yes}, {limb_weakness: unknown, injured: [no, unknown], back_pain: [no, unknown], stroke_named: yes}]
    phrases: ["<one_side> ... <side_sign> [@شدن|@بودن]|(=ضعف|=فلج|=بیحسی) ... <one_side>"]
    examples: [دست چپش لمس شده]
  - sets: {affected_side: one, limb_weakness: yes}
    when: {not: [{injured: yes}, {severe_pain: yes}, {back_pain: yes}]}
    phrases:
      - "(<body_half>|<arm_or_leg> (چپ|راست)) [<symptom_adverbs>] <cannot_move>"
      - "!توانستن (<body_half>|<arm_or_leg> [=و پا] (چپ|راست)) (=تکون|=تکان|=حرکت|=بلند|=بالا)"
    examples: [طرف چپ بدنش تکون نمیخوره, نمیتونه دست راستشو بالا بیاره]
  - sets: {affected_side: both}
    when: {limb_weakness: yes}
    phrases: ["(=هر =دو [=تا]|=هردو|=جفت|=دو =تا|=دوتا) (<arm_or_leg>|طرف|سمت)"]
    examples: [هر دو تا پاش فلج شده]
  - sets: {affected_side: one}
    asked: affected_side
    phrases: [<one_side>]
    examples: [فقط سمت چپ]
  - sets: {affected_side: both}
    asked: affected_side
    phrases: ["=هر (=دو|=دوتاش|=دوش)|هردو|دوطرف|جفت"]
    examples: [هر دو طرف]
  - sets: {old_deficit: yes}
    when: [{limb_weakness: yes}, {numbness: yes}]
    denied: {}
    phrases:
      - "(=سالهاست|=چند =ساله|=از (بچگی|تولد|=پارسال|=قبل)|=مادرزاد|=مادرزادی) ... (فلج|لمس|=گزگز|=مورمور|بیحس)|(=گزگز|=مورمور|بیحس|فلج) ... (قدیمی|همیشگی)"
    examples: [چند ساله پاهاش فلجه]
    counter_examples: [مرد شصت ساله دستش فلج شده]
  - sets: {unsteady: yes}
    phrases: ["=تلوتلو|=دچار =عدم تعادل|=عدم تعادل (@داشتن|=پیدا)|تعادل [<symptom_adverbs>] (=به =هم (@خوردن|@ریختن)|=بهم (@خوردن|@ریختن)|=از =دست @دادن)|(=کج [=کج]|(=مثل|=عین) مست) =راه @رفتن"]
    examples: [تلو تلو میخوره]
  - sets: {unsteady: yes}
    denied: {}
    phrases: ["=تعادل !داشتن|!توانستن ... تعادل|تعادل ... !توانستن|!توانستن =صاف (=راه|=وایسه|=بایسته)"]
    examples: [تعادل نداره]
    counter_examples: [تعادل روانی نداره]

  # A duration is taken unasked only once, and only in a call about a stroke. Of several matches
  # the one that ends last wins, so "two hours and ten minutes" is not read as ten minutes.
  - sets: {last_well_minutes: "#"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# (=دقیقه <last_well_tail>|=دقیقهست|=دقیقست|=دقیقس|=دقیقهای)"]
    examples: [بیست دقیقه پیش]
  - sets: {last_well_minutes: "#*60"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# (=ساعت <last_well_tail>|=ساعته|=ساعتی)"]
    examples: [نیم ساعته, دو ساعت پیش]
  - sets: {last_well_minutes: "#*60+30"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# =ساعت =و (=نیم [<last_well_tail>]|=نیمه)"]
    examples: [یک ساعت و نیم پیش]
  - sets: {last_well_minutes: "#*60+#2"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# =ساعت =و # دقیقه [<last_well_tail>]"]
    examples: [سه ساعت و ده دقیقه پیش]
  - sets: {last_well_minutes: "#*15"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# (=ربع [=ساعت] <last_well_tail>|=ربعه|=ربعی)"]
    examples: [یه ربع پیش]
  - sets: {last_well_minutes: "#*60+15"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# =ساعت =و [=یه|=یک] ربع [<last_well_tail>]"]
    examples: [سه ساعت و یه ربع پیش]
  - sets: {last_well_minutes: "#*1440"}
    when: {stroke_suspected: yes, last_well_minutes: unknown}
    phrases: ["# (=روز <last_well_tail>|=روزه)"]
    examples: [دو روزه]
  - sets: {last_well_minutes: "#"}
    asked: last_well_minutes
    phrases: ["# دقیقه"]
    examples: [حدود چهل دقیقه]
  - sets: {last_well_minutes: "#*60"}
    asked: last_well_minutes
    phrases: ["# ساعت"]
    examples: [دو ساعت]
  - sets: {last_well_minutes: "#*60+30"}
    asked: last_well_minutes
    phrases: ["# =ساعت =و نیم [<last_well_tail>]"]
    examples: [دو ساعت و نیم]
  - sets: {last_well_minutes: "#*60+#2"}
    asked: last_well_minutes
    phrases: ["# =ساعت =و # دقیقه [<last_well_tail>]"]
    examples: [یک ساعت و بیست دقیقه]
  - sets: {last_well_minutes: "#*15"}
    asked: last_well_minutes
    phrases: ["# ربع"]
    examples: [سه ربع]
  - sets: {last_well_minutes: "#*60+15"}
    asked: last_well_minutes
    phrases: ["# =ساعت =و [=یه|=یک] ربع [<last_well_tail>]"]
    examples: [دو ساعت و ربع]
  - sets: {last_well_minutes: "#*1440"}
    asked: last_well_minutes
    phrases: ["# روز"]
    examples: [سه روز]
  - sets: {last_well_minutes: 5}
    asked: last_well_minutes
    phrases: ["=همین (=الان|=حالا)|=چند (=دقیقه|=لحظه) (=پیش|=قبل)"]
    examples: [تا همین الان خوب بود]
  # The FAST signs as a relative sees them.
  - sets: {face_droop: yes}
    denied: {}
    phrases:
      - "<drooping_part> .. ((=یه|=یک) (=ور|=وری|=طرفی|=طرفه) @شدن|=کج @شدن.done|=کجه|=آویزون @شدن.done|=تاب =برداشته)"
      - "(پلک|لب|لپ|ابرو|صورت|دهن|دهان) (چپ|راست) [<symptom_adverbs>] (@افتادن.done|=پایین (@آمدن.done|@افتادن.done)|@آمدن.done =پایین|=شل)"
      - "(صورت|لب|دهن|دهان) .. (=یه|=یک) (طرف|سمت|=ورش) .. (=فرق @داشتن|@افتادن.done|=پایینتره|=شل)|(=یه|=یک) (طرف|سمت|=ور) (صورت|لب|دهن|دهان) .. (=فرق @داشتن|=پایینتره|@افتادن.done)"
      - "(لبخند|=میخنده) .. (=یه|=یک|=نصف) (طرف|سمت|=ور|لب|صورت) ... (=بالا @رفتن|=تکون @خوردن)"
    examples: [دهن مادرم یه ور شده, لپ چپش افتاده, صورتش یه طرفش پایینتره, میخنده فقط یه طرف لبش بالا میره]
    counter_examples: [دهنش کج نشده]
  - sets: {face_droop: yes}
    denied: {}
    phrases:
      - "((=یه|=یک) (طرف|سمت|=ور)|=نصف|=گوشه|(طرف|سمت) (چپ|راست)) (صورت|لب|دهن|دهان) ... (=بالا (!رفتن|!آمدن)|<cannot_move>|=جمع !شدن)|(لب|دهن|صورت|پلک) ~ !توانستن (=فوت|=سوت|=لبخند)"
    examples: [گوشه لبش بالا نمیاد]
  - sets: {limb_weakness: yes, affected_side: one}
    denied: {}
    when: {not: [{injured: yes}, {severe_pain: yes}]}
    phrases:
      - "(لیوان|استکان|قاشق|فنجون|خودکار|=چیزی|=چی|وسیله|وسایل) ... <lets_fall>|(دست|بازو) (چپ|راست) ~ (=بالا ~ @افتادن.now|=بالا !ماندن|=مشت !شدن|=نگه =داره|=آویزونه)"
      - "(=یه|=یک) (=دستش|=دستشو|=دستم) ~ (@افتادن.now|=بالا (!ماندن|!رفتن|!آمدن))|(=پای (چپ|راست)|(=یه|=یک) =پاشو) ... (=رو|=روی) =زمین @کشیدن.now"
    examples: [هر چی برمیداره از دستش میفته, یه دستش بالا نمیمونه]
    counter_examples: [لیوان از دستش افتاد شکست]
  - sets: {half_body: yes}
    denied: {}
    when: [{limb_weakness: yes}, {numbness: yes}]
    phrases:
      - "<body_half>|دست [چپ|راست] =و پا (چپ|راست)|(دست|بازو) (چپ|راست) ... <side_sign>"
    examples: [دست و پای چپش, نصف بدنش]
  - sets: {speech_trouble: yes}
    denied: {}
    phrases:
      - "(حرف|صحبت|کلمه|کلمات) ... (!شدن.now (=فهمید|=تشخیص)|=فهمیده !شدن|=حالیمون !شدن|=حالیم !شدن)|(زبون|زبان) ... (=نمیچرخید|=نمیگرده|=لوله @شدن|=گیر @کردن.now)"
      - "(کلمه|کلمات) ... (!آمدن.now|!درآمدن|@کشیدن.now.other|=کش @دادن|=گم @کردن|=قاطی @کردن|=یادش !آمدن|=پس =و =پیش|=جابجا)|حرف =کش @دادن"
      - "=لال @شدن.done.other ~ (=نگاه|حرف|صدا|دست)|(=یهو|=یهویی|=یهدفعه|=ناگهان) (=لال @شدن.done.other|=زبونش =قفل)|@خواستن.now.other =حرف =بزنه .. (=منمن|=آ =آ|=گیر|!درآمدن|!آمدن|!شدن)"
      - "(=حرف @زدن.now|صحبت @کردن.now) ~ (=دهنش =پره|لقمه|=سیبزمینی)"
    examples: [حرفاشو نمیشه فهمید, کلمه ها رو گم میکنه, یهو لال شد, حرف میزنه انگار لقمه تو دهنشه]
  - sets: {unsteady: yes}
    denied: {}
    phrases:
      - "(=راه (@رفتن|رفتن)|@ایستادن) ... (=به|=میره) (=یه|=یک) (طرف|سمت|=ور) (@افتادن|=کج|=کشیده|=متمایل|$)|=تعادلش @رفتن.done|=گیجگیجی @خوردن"
    examples: [راه که میره به یه سمت کشیده میشه]
  - sets: {sudden_onset: yes}
    denied: {}
    when: [{unsteady: yes}, {vision_trouble: yes}, {limb_weakness: yes}, {numbness: yes}]
    phrases:
      - "=یهو|=یهویی|=یهدفعه|=یکدفعه|=ناگهان|=ناگهانی"
    examples: [یهو اینطور شد]
  - sets: {old_deficit: yes}
    denied: {}
    when: [{limb_weakness: yes}, {numbness: yes}]
    phrases:
      - "=از سکته ... (=سال|=ماه) (پیش|قبل) ~ (=چیز (=جدیدی|=تازهای) !بودن|(=فرقی|=تغییری) !کردن|=مثل =همیشه)|(=چیز (=جدیدی|=تازهای)|=جدید) !بودن|(=یادگار|=عوارض|=مال) سکته (قبلی|قدیمی|پارسال)"
    examples: [چیز تازه ای نیست]
  - sets: {speech_trouble: yes}
    denied: {}
    when: {not: [{choking: yes}, {age_group: [infant, newborn]}]}
    phrases:
      - "@خواستن.now.other ... (=بگه|=بزنه) .. (=ا =ا|=منمن|=صدای (نامفهوم|عجیب))|=فقط (=صدا @درآمدن|=صدا =در @آوردن.now|=اصوات)|(=حرف !زدن.now.other|!توانستن.other =بگه) ~ =اشاره @کردن.now"
    examples: [حرف نمیزنه فقط اشاره میکنه]
  - sets: {numbness: yes}
    denied: {}
    phrases:
      - "(=نصف|(=یه|=یک) (طرف|سمت)|(طرف|سمت) (چپ|راست)) (صورت|زبون|لب) [=و [=یه|=یک] <arm_or_leg>] .. (=خواب @رفتن.done|<numb>|=سره)"
    examples: [نصف صورتم و دستم خواب رفته]
  - sets: {face_droop: no}
    phrases:
      - "(صورت|لب|دهن|لبخند) ... (=قرینهست|=قرینس|=متقارنه)"
    examples: [صورتش قرینه ست]
  - sets: {stroke_named: yes}
    past: {stroke_history: yes}
    phrases:
      - "سکته (=ناقص|=خفیف =مغزی|=گذرا)|=لخته ... (=به|=تو|=توی) مغز"
    examples: [سکته ناقص کرده]
  - sets: {limb_weakness: yes, affected_side: one}
    denied: {}
    when: {not: [{injured: yes}, {severe_pain: yes}]}
    phrases:
      - "<one_limb> ... (=مرده|=گیر !داشتن|(=مثل|=عین) [=یه] [=تیکه] (=گوشت|=چوب|=لاشه)|=ول @شدن.done|=وا @رفتن.done|=اختیار !داشتن|=دست خود !بودن)"
    examples: [دست چپش مثل یه تیکه گوشت شده]
  - sets: {face_droop: yes}
    denied: {}
    phrases:
      - "=آب (دهن|دهان) ... =از (=یه|=یک) (طرف|=ور|=گوشه|سمت)"
    examples: [آب دهنش از یه گوشه آویزونه]
  - sets: {speech_trouble: yes}
    denied: {}
    instead_of: [assault, injured]
    phrases:
      - "=حرف زدن ... (=یه =جوری|=یهجوری|=عجیب|=سنگین|=کند|=بچگونه) @شدن.done|=حرف @زدن.now ~ زبون (=بزرگ|=کلفت|=چسبیده)"
    examples: [حرف زدنش عجیب شده]
  - sets: {vision_trouble: yes}
    denied: {}
    phrases:
      - "(=دید|=نور|=سوی) (=یه|=یک) چشم (@رفتن.done|=قطع|=کم)|(=پرده|=سایه) ... (=جلوی|=جلو|=روی) (=یه|=یک) چشم"
    examples: [دید یه چشمش رفته]
  - sets: {unsteady: yes}
    denied: {}
    when: {dizzy: yes}
    phrases:
      - "@خوردن.now =به [=در =و] دیوار|=به [=در =و] دیوار @خوردن.now|=چپ =و =راست @رفتن.now"
    examples: [میخوره به در و دیوار]
  - sets: {face_droop: yes}
    denied: {}
    phrases:
      - "(=خندهش|=خندش|=خندهم) (=کج|=کجه|=یهوری|=یهطرفه)|صورت ... (=از (=قرینگی|=تقارن)|=دفرمه)|=از =گوشه (لب|دهن|دهان) @ریختن.now"
    examples: [خنده ش کجه]
  - sets: {limb_weakness: yes, affected_side: one}
    denied: {}
    when: {not: [{injured: yes}, {severe_pain: yes}]}
    phrases:
      - "<one_limb> ... (=یاری !دادن|=همراهی !کردن|=جواب !دادن|=فرمون (!بردن|!گرفتن)|=دنبالش !آمدن|=نمیومد|=گوش !دادن)|<body_half> ... (=خوابیده|=تعطیل|=مرده)"
      - "(=چپیه|=راستیه|=چپی|=راستیش|=چپیش) (@افتادن.now|=بالا (!آمدن|!رفتن|!ماندن)|@آمدن.now =پایین|=پایین @آمدن.now)"
    examples: [پای چپش همراهی نمیکنه, راستیه بالا نمیاد]
  - sets: {speech_trouble: yes}
    denied: {}
    phrases:
      - "=حرف =میزنه (=ولی|=اما) [=هیچی|=چیزی] !فهمیدن.self|(زبون|زبان) =گیر @کردن.done $|=اسم (=چیزا|=چیزها|=وسایل|=اشیا) ... (=یادش !آمدن|!توانستن|=عوضی)"
    examples: [اسم وسایل یادش نمیاد]
  - sets: {face_droop: yes}
    denied: {}
    asked: face_droop
    phrases:
      - "((طرف|سمت) (چپ|راست)|(=یه|=یک) (طرف|سمت|=ورش)) (=بالا (!آمدن|!رفتن)|(!آمدن|!رفتن) =بالا|<cannot_move>|@افتادن.done|=پایینه|=کجه)"
    examples: [سمت راستش نمیاد بالا]
    counter_examples: [دو طرفش میاد بالا]
  - sets: {limb_weakness: yes, affected_side: one}
    denied: {}
    when: {not: [{injured: yes}, {severe_pain: yes}]}
    phrases:
      - "<one_limb> (=آویزون (@ماندن.done|@شدن.done)|=آویزونه)|(=پای|=دست) (=همون (طرف|سمت)|چپ|راست) (=باهاش|=باهام|=همراهش) !آمدن.now"
    examples: [دست چپش آویزون مونده, پای همون طرفش باهاش نمیاد]
    counter_examples: [لباسش آویزون مونده]
  - sets: {numbness: yes, affected_side: one, half_body: yes}
    denied: {}
    phrases:
      - "(صورت|دست) ... (دست|پا) =همون (طرف|سمت) .. (=خواب @رفتن.done|<numb>)"
    examples: [صورتم با دست همون طرف از صبح خواب رفته]
    counter_examples: [دستم خواب رفته]

idioms:
  # A time of day is no duration. The nurse enters it on the screen, which has a clock.
  - phrases: ["=ساعت # [=و] # (دقیقه|ربع) [<last_well_tail>]|=ساعت # دقیقه|# (=ربع|=دقیقه) =به #"]
    examples: [ساعت ده و بیست دقیقه, یه ربع به نه]

cues:
  - asks: last_well_minutes
    phrases: ["=آخرین =بار ~ (سالم|خوب)", "(=از =کی|=چند وقته|=چه ساعتی) ... (اینطور|اینجور|=این (طور|جور))"]
    examples: [آخرین بار کی سالم دیدینش, از کی اینطوری شده]
  - asks: affected_side
    phrases: ["=کدوم (طرف|سمت|دست)|(یکطرف|یهطرف) ... =یا ... (دوطرف|هردو)"]
    examples: [یه طرفه یا دو طرفه]
  - asks: face_droop
    short_answers: {yes: no, no: yes}
    phrases: ["(=دو|=هردو) (طرف|سمت|=ور) (صورت|لب|دهن) ((=مثل|=عین|=شبیه) (=همه|=هم)|یکسان|یکیه|=یه (جور|اندازه)|=با =هم =بالا)"]
    examples: [دو طرف صورتش مثل همه, دو طرف لبش یه اندازه بالا میره]
