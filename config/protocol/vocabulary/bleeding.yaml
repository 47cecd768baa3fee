# Wounds, where blood comes from, and what makes bleeding dangerous.

classes:
  cut_open: ["بریده|=برید|=بریدن|(=پاره|=زخم|=سوراخ|=خراشیده|=ریش) (@شدن.done|@کردن.done)|(=جر|=چاک|=شکاف|=برش) (@خوردن.done|@دادن.done)|شکافته|=خراش (=برداشته|=برداشت|@افتادن.done)"]
  sharp_thing: ["لیوان|=تیزی|داس|چاقو|=کارد|شیشه|تیغ|کاتر|=اره|=فرز|سنگفرز|قیچی|رنده|=میخ|حلبی|=قوطی|ساطور"]
  wound_sign: ["=خون|خونریزی|=خونی|=خونیه|<cut_open>|زخم|بریدگی|پارگی"]
  junction_part: ["<hurt_neck>|کشاله|=زیر بغل|زیربغل|شاهرگ|=بیخ (رون|=ران|=پاش)"]
  back_passage: ["مقعد|نشیمن|نشیمنگاه|بواسیر|هموروئید|رکتال|مدفوع"]
  throws_up: ["=بالا @آوردن|استفراغ|=قی @کردن"]

entries:
  - sets: {wounded: yes}
    phrases:
      - "(<hurt_part>|رگ) ... <cut_open>|<sharp_thing> ... <cut_open>|بریدگی|خراشیدگی|زخم (عمیق|باز|سطحی|بزرگ)|بخیه ... (=باز|=پاره) @شدن.done"
      - "(شیشه|=میخ|تیغ|سوزن) ... @رفتن.done (=تو|=توی|=کف) <hurt_limb>"
      - "<hurt_limb> ... @رفتن.done (=رو|=روی|=تو|=توی) [=خرده] (شیشه|=میخ|تیغ)|<sharp_thing> ... (@خوردن.done|@گرفتن.done|=در @رفتن.done) (=به|=رو|=تو) <hurt_limb>|کاغذ ... <cut_open>|<hurt_limb> ... (=خراش|=خراشیده|=پوستش @رفتن.done)"
    examples: [دستمو با چاقو بریدم, پیشونیش شکافته, زخمش عمیقه, میخ رفته تو پاش, پام رفت رو خرده شیشه, فرز گرفت به ساعدش]
    denied_examples: [دستش زخم نشده]
    counter_examples: [نفسش بریده, بریده بریده حرف میزنه, زخم معده داره]
  - sets: {bleeding_site: limb}
    when: [{bleeding: yes}, {wounded: yes}]
    phrases: ["<hurt_limb>"]
    examples: [از ساعدش خون میاد]
  - sets: {bleeding_site: head}
    when: [{bleeding: yes}, {wounded: yes}]
    phrases: ["(<hurt_head>|صورت|ابرو|چونه|لپ|=گوشش) & (<wound_sign>|@شکستن.done)"]
    examples: [از سرش خون میاد]
  - sets: {bleeding_site: trunk}
    when: [{bleeding: yes}, {wounded: yes}]
    phrases: ["=از (سینه|شکم|پهلو|کمر) =خون|(سینه|شکم|پهلو|کمر) <cut_open>"]
    examples: [از پهلوش خون میاد]
  - sets: {bleeding_site: junction}
    when: [{bleeding: yes}, {wounded: yes}]
    phrases: ["<junction_part> ... <wound_sign>|(=خون|خونریزی|زخم) [=از] <junction_part>|(@خوردن.done|@رفتن.done|@زدن.done) (=به|=تو) <junction_part>"]
    examples: [از گردنش خون میاد, کشاله رانش بریده]
  - sets: {bleeding_site: nose, bleeding: yes}
    phrases: ["خوندماغ|(دماغ|=بینی|=بینیش|=بینیم) ... (=خون <blood_runs>|خونریزی)|(خونریزی|=خون) [=از] (دماغ|=بینی|=بینیش|=بینیم)"]
    examples: [خون دماغ شده, از بینیش خون میاد]
  - sets: {bleeding_site: mouth, bleeding: yes}
    phrases: ["(دهن|دهان|لثه|زبون|زبان|دندون|لوزه) ... (=خون <blood_runs>|خونریزی)|(خونریزی|=خون) [=از] (دهن|دهان|لثه)"]
    examples: [از دهنش خون میاد]
  - sets: {bleeding_site: inside, bleeding: yes}
    phrases: ["(ادرار|خلط) ... (=خون|=خونی|=خونیه)|=خون (=سرفه|=ادرار) @کردن|سرفه ... (=خونی|=خون)"]
    examples: [ادرارش خونیه, خون سرفه میکنه]
  - sets: {bleeding_site: limb}
    asked: bleeding_site
    phrases: ["<hurt_limb>"]
    examples: [از پاش]
  - sets: {bleeding_site: head}
    asked: bleeding_site
    phrases: ["<hurt_head>|صورت|ابرو|چونه"]
    examples: [پیشونیش]
  - sets: {bleeding_site: nose}
    asked: bleeding_site
    phrases: ["دماغ|بینی"]
    examples: [از دماغش]
  - sets: {bleeding_site: mouth}
    asked: bleeding_site
    phrases: ["دهن|دهان|لثه|زبون"]
    examples: [دهنش]
  - sets: {bleeding_site: junction}
    asked: bleeding_site
    phrases: ["<junction_part>"]
    examples: [زیر بغلش]
  - sets: {blood_in_airway: yes, bleeding: yes}
    phrases:
      - "(دهن|دهان|گلو|حلق) ... =پر [=از] [@شدن] (=خون|=خونه|=لخته)|(=خون|=لخته) ... (@رفتن|@ریختن|@پریدن|=جمع @شدن) (=تو|=توی|=ته) (گلو|حلق|ریه)"
      - "(=خون|=خونش) (=تو|=توی|=ته) (گلو|حلق|دهن) ... (=جمع|@پریدن|@رفتن)|(=با|=تو|=از) (=خون|=خونش) [=خودش] =خفه|=خون =قورت @دادن"
      - "(دهن|دهان|گلو|حلق|لوزه) ~ =خون ~ (=خفه|خفهش|=قلقل|=خرخر)"
    examples: [دهنش پر خون شده, خون میره تو حلقش, خون تو گلوش جمع میشه, از گلوش خون میاد داره خفه میشه]
    denied_examples: [خون نمیره تو گلوش]
  - sets: {vomited_blood: yes}
    phrases:
      - "(=خون|=لخته) [<blood_amount>|=قرمز] <throws_up>|استفراغ ... (=خونی|=خون|=خونیه|خونآلود)|هماتمز|تفاله قهوه"
      - "<throws_up> ~ ((=دونه|=دونههای|=دانههای|=مثل|=عین|=شبیه|=پودر) قهوه|(=توش|=پر|=همش|=همهش|=باهاش|=قاطیش) (=خون|=خونه|=خونی|=لخته))"
      - "<throws_up> ~ (=قرمز =روشن|=خون =تازه|=خون =روشن|=خون @بودن|=لخته|=جیگری|=تفاله|=ته قهوه)|=خون =عق @زدن|=عق @زدن ~ =خون"
    examples: [خون بالا آورده, استفراغش خونیه, بالا آورد مثل دونه قهوه بود, استفراغ کرد خون تازه بود]
    denied_examples: [خون بالا نیاورده]
  - sets: {rectal_bleeding: yes, bleeding_site: inside, bleeding: yes}
    phrases:
      - "<back_passage> & (=خون|خونریزی|=خونیه|=خونی)|(دستشویی|توالت|=اجابت) ~ =از (=پشتم|=پشتش|=عقب) ~ =خون|=از (=پشتم|=پشتش) =خون (=روشن|=تازه)|(=کاسه|=سنگ) (توالت|دستشویی) ... (=خون|=خونه)"
      - "(=کلی|=عالمه|=لخته) =خون =دفع @کردن"
    examples: [از مقعدش خون میاد, رفت توالت از پشتش خون اومد, کلی خون دفع کرده]
    denied_examples: [مدفوعش خونی نیست]
  - sets: {heavy_bleeding: yes}
    denied: {}
    when: [{rectal_bleeding: yes}, {vaginal_bleeding: yes}]
    phrases: ["(=کلی|=عالمه|=پر|=لیوان|=کاسه) [=از] (=خون|=خونه|=لخته)|لخته (بزرگ|درشت)|=حجم زیاد"]
    examples: [لخته های بزرگ دفع میکنه]
  - sets: {heavy_bleeding: yes}
    asked: heavy_bleeding
    phrases: ["^ (زیاد|=شدیده)|^ =خیلی $"]
    examples: [خیلی زیاده]
    denied_examples: [زیاد نیست]
  - sets: {heavy_bleeding: no}
    asked: heavy_bleeding
    phrases: ["^ (=کمه|=کم|=جزییه|=یه (=ذره|=کم))"]
    examples: [کمه]
  - sets: {bleeding_stopped: yes, bleeding: yes}
    denied: {bleeding_stopped: no, bleeding: yes}
    phrases: ["(=خون|=خونش|=خونم|خونریزی) ... =بند @آمدن.done"]
    examples: [خونریزیش بند اومده]
    denied_examples: [خونش بند نیومده]
  - sets: {bleeding_stopped: yes}
    phrases: ["=بند (@آمدن.done|@آوردن.done)|=بندش @آوردن.done|(=خون|=خونش|خونریزی) ... (=قطع @شدن.done|@ایستادن.done)"]
    when: [{bleeding: [yes, no]}, {wounded: yes}]
    examples: [الان بند اومد]
    denied_examples: [هنوز بند نیومده]
  - sets: {heavy_bleeding: yes, bleeding: yes}
    when: {wounded: yes}
    phrases: ["=بند !آمدن|فواره|=فوران|(=پر|=خیس) [=از] (=خون|=خونه)"]
    examples: [بند نمیاد]
  - sets: {heavy_bleeding: yes, bleeding: yes}
    denied: {}
    when: [{wounded: yes}, {bleeding: yes}]
    phrases:
      - "=هر (=چی|=چقدر|=کاری) ... (فشار @دادن|=میبندم|@کردن.now) [=بازم|=خون] (=میاد|=میره|=میزنه|=فایده !داشتن)"
      - "(#|=چند) [=تا] (دستمال|حوله|=باند|=گاز|پارچه) ... (=عوض @کردن.done|=خیس|=پر @شدن.done) ~ (=هنوز|=بازم|=باز|=همچنان) [=خون] (=میاد|=میره)|=لخته =لخته|(=بستم|=بستیم|=بستمش|=بستیمش) ~ (=بازم|=هنوز|=از =زیرش|=از =لاش) [=خون] (=میاد|=میزنه|=میره|=میچکه)"
      - "(ملافه|ملحفه|حوله|تشک|پانسمان|لباس) (=خیسه|=خیس =خیسه|=غرقه)|<blood_runs> (=زیاد|=زیاده|=شدید|=وحشتناک|=بدجور) $"
      - "=هر (=چی|=چقدر) (دستمال|پارچه|=باند|حوله|=گاز|پنبه) ~ (=قرمز|=خیس|=پر|=خونی) @شدن"
    examples: [هر چی فشار میدم میاد, دو تا حوله عوض کردم بازم میاد, پانسمانش خیسه, هر چی باند میذارم خیس میشه]

  # "For an hour" is a length of bleeding; "an hour ago" is only when it began.
  - sets: {bleeding_minutes: "#"}
    when: {bleeding: yes}
    phrases: ["# (=دقیقهست|=دقیقهس|=دقیقه =است)|=از # =دقیقه (=پیش|=قبل)|# =دقیقه (=خون|خونریزی|خوندماغ)"]
    examples: [بیست دقیقه ست خون میاد]
    counter_examples: [بیست دقیقه پیش برید]
  - sets: {bleeding_minutes: "#*60"}
    when: {bleeding: yes}
    phrases: ["# (=ساعته|=ساعت =است)|=از # =ساعت (=پیش|=قبل)"]
    examples: [نیم ساعته خون دماغه]
  - sets: {bleeding_minutes: "#"}
    asked: bleeding_minutes
    phrases: ["# دقیقه"]
    examples: [ده دقیقه]
  - sets: {bleeding_minutes: "#*60"}
    asked: bleeding_minutes
    phrases: ["# ساعت"]
    examples: [دو ساعت]
  - sets: {bleeding_minutes: 15}
    when: {bleeding: yes}
    phrases: ["(=یه|=یک) (=ربعه|=ربع $)"]
    examples: [یه ربعه خون میاد]
  - sets: {long_bleeding: yes}
    denied: {}
    when: {bleeding: yes}
    phrases: ["(=از (=صبح|=دیشب|=دیروز|=ظهر|=عصر|=سر =شب) [=تا (=حالا|=الان)]|=چند =ساعته|=ساعتهاست) ... (=خون|خونریزی|خوندماغ)"]
    examples: [از صبح داره خون میاد]
  - sets: {clotting_disorder: yes}
    phrases: ["هموفیل|هموفیلی|ویلبراند|(اختلال|مشکل|بیماری) انعقاد|پلاکت ... (پایین|=کمه|=کم)|=کمبود (پلاکت|فاکتور)|=خونش [=دیر] (=لخته|=منعقد) !شدن"]
    examples: [هموفیلی داره, پلاکتش پایینه]
    denied_examples: [هموفیلی نداره]
  - sets: {regular_aspirin: yes}
    when: [{bleeding: yes}, {wounded: yes}, {gut_bleeding: yes}]
    phrases: ["(آسپرین|آسپیرین) ... (@خوردن.now|=مصرف @کردن.now)"]
    examples: [آسپرین میخوره]
    denied_examples: [آسپرین نمیخوره]
  - sets: {cold_skin_after_injury: yes}
    when: [{bleeding: yes}, {wounded: yes}, {fell: yes}]
    phrases: ["(بدن|=تنش|=تنم|دست|پوست|=پاش) ... (=سرده|=یخه|(=سرد|=یخ) (@شدن.done|@کردن.done))|=یخ @کردن.done|=خیس (=عرق|=عرقه)|نبض ... (ضعیف|=تنده)"]
    examples: [بدنش یخ کرده]
    denied_examples: [بدنش سرد نشده]
  - sets: {blood_thinners: no}
    phrases: ["رقیقکننده =خون (!خوردن|=مصرف !کردن)|(وارفارین|پلاویکس|رقیقکننده) (=و|=یا) (آسپرین|آسپیرین|=اینا|پلاویکس|وارفارین) (!خوردن|=مصرف !کردن)"]
    examples: [وارفارین یا آسپرین نمیخوره]
  - sets: {vomited_blood: yes}
    when: {vomiting: yes}
    phrases: ["(=توش|=باهاش|=قاطیش) (=خون|=لخته) (@بودن|@داشتن|@آمدن)|=رنگش (=قرمزه|=قرمز =روشن)"]
    examples: [باهاش خون اومد]
    denied_examples: [توش خون نبود]
  - sets: {blood_thinners: no}
    phrases: ["(وارفارین|پلاویکس|رقیقکننده) ~ (@خوردن.now.other|=مال <person>) =نه (=من|=خودم|=خودش) $"]
    denied: {}
    examples: [پلاویکسو بابام میخوره نه خودم]
  - sets: {heavy_bleeding: yes, bleeding: yes}
    denied: {}
    phrases: ["(=خون|=خونش|=خونم|خونریزی) (=وای|=وا) (=نمیسه|=نمیسته|=نمیایسته)|(=خونش|=خونم|خونریزی) (=واینمیسه|=وانمیسه)"]
    examples: [خونم وای نمیسته]
  - sets: {blood_in_airway: yes}
    denied: {}
    when: {bleeding: yes}
    phrases: ["(دهن|دهان|گلو|حلق) =پر @شدن|!رسیدن.now =تف"]
    examples: [دهنش هی پر میشه]
    counter_examples: [دهنش پر نمیشه]
  - sets: {heavy_bleeding: yes, bleeding: yes}
    denied: {}
    phrases:
      - "(=خون|=خونش) =از (=زیرش|=لاش|=روش|(=زیر|=لای) (=باند|پارچه|دستمال|پانسمان)) (<blood_runs>|@زدن.done =بیرون)|(=بستیم|=بستم|=بستیمش|=بستمش) [=ولی|=اما] (=باز|=بازم|=هنوز) (=خون|=خونش) <blood_runs>"
    examples: [خون از زیرش راه افتاده, بستیم بازم خون میاد]
    counter_examples: [خون از زیر ناخنش میاد]

cues:
  - asks: bleeding_site
    phrases: ["(=از =کجا|=کجاش) [=خون|خونریزی] (@آمدن|@داشتن|@کردن)|=کجاش بریده|=کجاشو (بریده|=برید)"]
    examples: [از کجا خون میاد]
  - asks: bleeding_minutes
    phrases: ["(=چند (وقت|دقیقه|ساعت)|=از =کی|=چقدره) ... (=خون|خونریزی|خوندماغ) [@آمدن|@داشتن|@شدن]"]
    examples: [چند وقته خون میاد]
  - asks: heavy_bleeding
    short_answers: {yes: no, no: yes}
    phrases: ["=با فشار [=دادن] [=مستقیم] [=خون|=خونش|خونریزی] (=بند @آمدن|(=قطع|=کنترل|=کم) @شدن)|فشار @دادن [=خون|=خونش|خونریزی] =بند @آمدن"]
    examples: [با فشار خونریزیش کنترل شد]
  - asks: heavy_bleeding
    phrases: ["خونریزی (=چقدره|=چطوره|=چقدر @بودن)|=چقدر =خون [=ازش] (@آمدن|@رفتن)"]
    examples: [چقدر خون رفته]
  - asks: vomited_blood
    when: {vomiting: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["=خون (=توش|=باهاش|=قاطیش|=داخلش) (@بودن|@داشتن|@دیدن) $|^ (=خون|=خونی) (@بودن|@داشتن) $"]
    examples: [خون هم توش بود]
  - asks: bleeding_despite_pressure
    when: {wounded: yes}
    short_answers: {yes: no, no: yes}
    phrases: ["=فشار ~ (=بند @آمدن|(=قطع|=کم|=کمتر) @شدن) $"]
    examples: [فشار بدید ببینید بند میاد]
