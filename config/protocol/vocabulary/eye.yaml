# Injuries to the eye.

classes:
  into_the_eye: ["(=تو|=توی|=به|=داخل|=در|=رو|=روی) [=جفت|=دو =تا|=هر =دو|=یه|صورت =و|=سر =و|=تخم|=کره|=سفیدی|=مردمک|=گوشه] (چشم|=چش|=چشش|=چشام|=چشاش|=چشای|پلک|قرنیه)"]
  reaches: ["@برگشتن.done|=کشیده @شدن.done|=کشید|=گرفته|=گرفت|مالیده|(=رفته|=خورده|=ریخته|=پریده|=افتاده) =بود|@رفتن.done|@خوردن.done|@ریختن.done|@پریدن.done|@زدن.done|@کردن.done|@افتادن.done|@پاشیدن.done|چکیده|=چکید|چکونده|=اصابت"]
  eye_struck: ["<reaches> [=صاف|=مستقیم|=محکم] <into_the_eye>|<into_the_eye> [چپ|راست|<person>] [=فرو] <reaches>"]
  eye_irritant:
    - "<corrosive>|وایتکس|سفیدکننده|شوینده|جرمگیر|گازپاککن|شیشهشور|شیشهپاککن|تینر|بنزین|نفت|استون|الکل|کلر|آمونیاک|=سم|حشرهکش|سیمان|دوغاب|=گچ"
    - "=گاز =پاک =کن|=لوله =باز =کن|=سفید =کننده|باتری|باطری|=روغن ترمز|لاک|چسب|اکسیدان|دکلره|=رنگ =مو|ضدیخ|شیمیایی|=پودر لباسشویی|=مایع (ظرفشویی|لباسشویی)|=تاید|رخشا|دامستوس|ضدعفونی"
  eye_spike: ["میخ|سیخ|سیم|مفتول|چاقو|قیچی|مداد|خودکار|سوزن|پیچگوشتی|شیشه|ترکش|ساچمه|قلاب|میله|چنگال|دارت|=تیر|=میل بافتنی"]
  dry_heat: ["منور|=مواد =محترقه|کپسولی|کبریت|ترقه|نارنجک|فشفشه|جرقه|شعله|آتیش|آتش|زغال|ذغال|سیگار|مذاب|هویه|=اتو|بابلیس|فندک|=داغ (آهن|فلز)|(آهن|فلز|براده|سیخ) =داغ|منقل|انفجار"]

entries:
  - sets: {eye_injury: yes}
    phrases:
      - "<eye_struck>"
      - "چشم [چپ|راست|<person>] ((ضربه|آسیب|صدمه) (@خوردن.done|@دیدن.done)|(=زخم|=زخمی|=خراش) (@شدن.done|=برداشته)|=خون @آمدن|خونریزی|@سوختن.done)|(آسیب|ضربه|سوختگی) چشم|<into_the_eye> ... (=گیر (=کرده|=کرد)|=مونده|=مانده|=موند)"
      - "(براده|پلیسه|ماسه|تراشه|=خرده|شیشه|مژه|پشه) [=تو|=توی] (چشم|=چشش) (@رفتن.done|@پریدن.done|=گیر @کردن.done)|=جسم =خارجی ... چشم|لنز ... (چسبیده|=گیر @کردن.done|!درآمدن)"
      - "(آشغال|چیزی|خاک|=شن|=مو|مژه|براده) ... (=چشممه|=چشمشه)"
      - "(<eye_irritant>|شامپو|صابون|خاک|=شن|فلفل|آشغال|پشه|مژه|براده|=کف) (@رفتن.done|@پریدن.done|@ریختن.done) چشم|(مژه|آشغال|خاک|=شن|پشه) ~ =از چشم ... (@درآمدن.done|=درآوردم)"
    examples: [خاک رفته تو چشمم, توپ به چشمش خورده, چشمش ضربه خورده, براده تو چشمش رفته, یه آشغال تو چشممه, صابون رفت چشمش]
    denied_examples: [تو چشمش نرفته]
    counter_examples: [چشماش بسته ست, چشمم سیاهی میره, چشمم خورد به ساعت, خواب به چشمم نمیاد]
  - sets: {eye_chemical: yes, eye_injury: yes}
    phrases:
      - "<eye_irritant> ~ <eye_struck>|<into_the_eye> ... <eye_irritant> ... <reaches>|چشم ... =با <eye_irritant> @سوختن.done|سوختگی شیمیایی چشم"
      - "چشم (وایتکسی|اسیدی|آهکی|=چسبی) @شدن.done|<eye_irritant> چشم <reaches>|<eye_irritant> <reaches> چشم|<eye_irritant> ~ <reaches> (=تو|=به|=رو) صورت ~ چشم"
    examples: [وایتکس پاشید تو چشمم, تو چشمش اسید ریخته, چشمش وایتکسی شده]
    denied_examples: [وایتکس تو چشمش نرفته]
  # Looser wordings, in which a "not" may belong to something else.
  - sets: {eye_chemical: yes, eye_injury: yes}
    denied: {}
    phrases:
      - "<eye_irritant> ~ (=جای|=بجای) قطره ~ چشم|(=جای|=بجای) قطره ~ <eye_irritant>|<eye_irritant> ~ (مالید|مالیده|مالیدم) (=به|=تو) چشم"
      - "<eye_irritant> ... (@پاشیدن.done|@ریختن.done|@پریدن.done) [=تو|=به|=رو] صورت ~ (چشم|=چشاش|=چشام)"
    examples: [جای قطره چشم چسب ریختم, جرمگیر پاشید صورتم چشمام میسوزه]
  - sets: {eye_irritant_named: yes}
    when: {eye_injury: yes}
    phrases: ["<eye_irritant>"]
    examples: [جوهر نمک بود]
    denied_examples: [شیمیایی نبود]
  - sets: {tear_gas_in_eye: yes, eye_chemical: yes, eye_injury: yes}
    denied: {}
    phrases: ["(اشکآور|(اسپری|=گاز) فلفل) ~ (چشم|صورت)"]
    examples: [اسپری فلفل زدن تو چشمش]
  - sets: {eye_pierced: yes, eye_injury: yes}
    phrases:
      - "<eye_spike> ~ ((@رفتن.done|@کردن.done|@پریدن.done) <into_the_eye>|<into_the_eye> (@رفتن.done|@ماندن.done|=گیر @کردن.done))"
      - "=فرو (@رفتن.done|@کردن.done|@شدن.done) <into_the_eye>|<into_the_eye> ... =فرو (@رفتن.done|@کردن.done|@شدن.done)"
      - "(چشم|قرنیه) [چپ|راست] ((=پاره|=سوراخ) (@شدن.done|@کردن.done)|ترکیده|=ترکید|=از (حدقه|کاسه) (@درآمدن.done|=بیرون))"
      - "<eye_spike> [=تو|=توی] چشم (=فرو|@رفتن.done|@ماندن.done|=گیر @کردن.done)|<eye_spike> ... (=تو|=توی) (=چشمشه|=چشممه)|=از چشم ... (=مایع|=ژله) ... (@آمدن|@ریختن)"
    examples: [میخ رفته تو چشمش, یه چوب فرو رفته تو چشمش, چشمش پاره شده, شیشه تو چشمش گیر کرده]
    denied_examples: [تو چشمش فرو نرفته]
  - sets: {eye_pierced: yes}
    when: {eye_injury: yes}
    phrases:
      - "=فرو @رفتن.done|(=توش|=همونجا|=اون =تو|<into_the_eye>) (@ماندن.done|=گیر @کردن.done)|=هنوز (=توشه|=تو =چشمشه|=تو =چشممه)|(=سرش|=تهش|=نصفش) (=بیرونه|=بیرون @زدن.done)"
      - "(=همون|=اون) =تو (@ماندن.done|=گیر)|(شاخه|چوب|آهن|<eye_spike>) ~ ~ (=بیرون !آمدن|!درآمدن)|=ازش (=زده =بیرون|=آویزونه)|=سیخ =وایساده"
    examples: [هنوز توشه, همونجا مونده, همون تو مونده]
    denied_examples: [فرو نرفته]
  - sets: {eye_heat_burn: yes, eye_injury: yes}
    phrases:
      - "<dry_heat> ~ (<eye_struck>|(چشم|پلک) ... @سوختن.done)|(چشم|پلک) ... =با <dry_heat> @سوختن.done|ترقه ~ <into_the_eye> (=ترکید|=منفجر)"
    examples: [آتیش سیگار خورد تو چشمش, ترقه ترکید چشمش سوخت]
    denied_examples: [آتیش تو چشمش نرفت]
  # Looser wordings, in which a "not" may belong to something else.
  - sets: {eye_heat_burn: yes, eye_injury: yes}
    denied: {}
    phrases:
      - "<dry_heat> ~ ~ (چشم|پلک) ... (@سوزاندن.done|@سوختن.done)|<dry_heat> ~ (=جلوی|=جلو|=نزدیک|=کنار) چشم ... (=ترکید|=منفجر)"
    examples: [فندک گر گرفت پلکشو سوزوند]
  - sets: {eye_heat_burn: yes}
    asked: eye_cause
    phrases: ["<dry_heat>"]
    examples: [ترقه]
  - sets: {welding_flash: yes, eye_injury: yes}
    denied: {}
    phrases: ["(جوشکاری|=جوش @دادن|=نور =جوش|=برق =جوش) ~ چشم|چشم ~ جوشکاری|چشم =برق @زدن.perfect|برقزدگی چشم"]
    examples: [جوشکاری کردم چشمام میسوزه, چشممو برق زده]
  - sets: {eye_pierced: yes, eye_injury: yes}
    phrases: ["(=فرو (@رفتن.done|@شدن.done|@کردن.done)|=گیر @کردن.done) (=تو|=توی|=به|=وسط) (=تخم|=کره|=سفیدی|=سیاهی|=مردمک|=گوشه|=کاسه) چشم"]
    examples: [خار فرو رفته تو سفیدی چشمش]
  # What went in is named later, in answer to the nurse.
  - sets: {eye_complaint: yes}
    denied: {}
    phrases: ["(چشم|=چشام|=چشاش) (@سوختن.now|=آتیش @گرفتن|=سوزش)|=سوزش چشم"]
    examples: [چشماش میسوزه]
  - sets: {eye_injury: yes}
    when: {eye_complaint: yes}
    phrases: ["(@ریختن.done|@رفتن.done|@پاشیدن.done|@پریدن.done) =توش|=توش (@ریختن.done|@رفتن.done|@پاشیدن.done|@پریدن.done)"]
    examples: [یه چیزی پاشیده توش]
  - sets: {eye_chemical: yes, eye_injury: yes}
    when: {eye_complaint: yes}
    denied: {}
    phrases: ["^ [=آره|=بله] <eye_irritant> [@بودن] $"]
    examples: [وایتکس بود]

idioms:
  - phrases: ["=دود (سیگار|زغال|ذغال|منقل|آتیش) ... <eye_struck>"]
    only: [eye_heat_burn, toxic_gas]
    examples: [دود منقل رفت تو چشمش]
  - phrases: ["=به =چشم (@خوردن|@زدن)|@زدن =به =چشم $"]
    examples: [چیزی به چشم نخورد]
