# Words that point to a card when no phrase has raised one. They set nothing. A weight of 1 is for a
# word that many calls have, and 3 or more for one that belongs to its card alone.

hints:
  - card: heart
    asks: chest_pain
    weight: 2
    phrases: ["<own_chest>|=قفسه|جناغ|=قلبم|=قلبش|=قلبمو|=قلبشو|زیرزبون|آنژین|تپش|ضربان|آروغ"]
    examples: [یه چیزی تو سینه مه]
  - card: heart
    asks: chest_pain
    phrases: ["=سینه|=قلب|=فکم|=فکش|(بازو|دست) چپ|کتف"]
    examples: [بازوی چپش]
  - card: breathing
    asks: broken_speech
    weight: 2
    phrases: ["=نفسم|=نفسش|=نفساش|تنفس|=تنگی|اسپری|=خس|خفگی|=ریهش|=ریهم"]
    examples: [اسپری دستشه]
    counter_examples: [اسپری نداره]
  - card: breathing
    asks: broken_speech
    phrases: ["=نفس|=خفه"]
    examples: [نفس]
  - card: consciousness
    asks: fainted
    weight: 2
    phrases: ["=هوش|=بیدارش|بیهوش|هوشیاری|=صداش @کردن|=تکونش|سیلی"]
    examples: [هی تکونش میدیم]
  - card: stroke
    asks: face_droop
    weight: 2
    phrases: ["فلج|لمس|بیحس|=کج|=کجه|(=یه|=یک) (=طرف|=ور|=سمت)|(=نصف|=نیمه) (بدن|صورت|تن)|تکلم|لکنت|نامفهوم|=زبونش|=مغزی"]
    examples: [یه طرف صورتش]
  - card: seizure
    asks: seizure
    weight: 3
    phrases: ["صرع|رعشه|تشنج|والپروات|=کف ... دهن|دهن ... =کف"]
    examples: [صرع داره]
    counter_examples: [پارسال تشنج کرد]
  - card: seizure
    asks: seizure
    phrases: ["=حمله|=قفل|@لرزیدن|=پرش"]
    examples: [همه تنش میلرزه]
  - card: headache
    asks: headache
    weight: 2
    phrases: ["=سرم|=سرش|شقیقه|میگرن|سردرد|پیشونی|=کلهم|=مغزم"]
    examples: [امان از این شقیقه هام]
    counter_examples: [میگرن ندارم]
  - card: abdominal_pain
    asks: abdominal_pain
    weight: 2
    phrases: ["شکم|دلدرد|معده|=دلم|=دلش|=دلشو|=دلمو|ناف|فتق|آپاندیس|روده|صفرا|پریود"]
    examples: [زیر نافم]
  - card: back_pain
    asks: back_pain
    weight: 2
    phrases: ["کمر|کمردرد|=پهلوم|=پهلوش|سیاتیک|دیسک|=کلیهم|=کلیهش|=پشتم|مهره"]
    examples: [امان از این کمر]
  - card: dizziness
    asks: dizzy
    weight: 3
    phrases: ["=گیج|سرگیجه|=سیاهی|تلوتلو|تعادل|=میچرخه|=چرخیدن"]
    examples: [همه چی میچرخه]
  - card: diabetes
    asks: diabetes
    weight: 3
    phrases: ["=قند|=قندش|=قندم|=قندشو|=قندمو|انسولین|دیابت|متفورمین"]
    examples: [قندشو گرفتم]
  - card: fever
    asks: fever
    weight: 2
    phrases: ["=تب|=تبش|=تبم|=داغه|=درجه|تبسنج|پاشویه|شیاف"]
    examples: [بدنش داغه]
    counter_examples: [تب نداره]
  - card: allergy
    asks: allergic_reaction
    weight: 2
    phrases: ["کهیر|حساسیت|آلرژی|خارش|@خاریدن|پنیسیلین|=سیلین|=ورم|=پف|بادوم"]
    examples: [بعد از پنی سیلین]
    counter_examples: [حساسیت نداره]
  - card: sting
    asks: stung
    weight: 4
    phrases: ["عقرب|کژدم|=مار|=ماره|افعی|زنبور|رتیل|عنکبوت|=نیش|=نیشش|پشه|حشره|هزارپا"]
    examples: [یه کژدم تو کفشش بود]
  - card: animal_bite
    asks: animal_attack
    weight: 3
    phrases: ["سگ|گرگ|روباه|شغال|همستر|میمون|خفاش|گراز|=گازش|=گازم|=چنگ|ولگرد|=هاری"]
    examples: [سگ همسایه]
  - card: heat_cold
    asks: heat_exposure
    weight: 2
    phrases: ["گرما|آفتاب|گرمازده|=شرجی"]
    examples: [زیر آفتاب بوده]
  - card: heat_cold
    asks: cold_exposure
    weight: 2
    phrases: ["=برف|=برفا|=سرما|سرمازده|کولاک|بوران|یخبندون"]
    examples: [تو کولاک مونده]
  - card: pregnancy
    asks: pregnant
    weight: 4
    phrases: ["زایمان|=کیسه =آب|=کیسه =آبش|=ماما|جنین|سزارین|=هفته #|=بند ناف|=شکم (اول|دوم|سوم|چهارم)|=دردام|=درداش"]
    examples: [کیسه آبش]
  - card: eye
    asks: eye_injury
    weight: 2
    phrases: ["=چشم|=چشمم|=چشمش|=چشمام|=چشمشو|=چشممو|=چشمای|پلک|جوشکاری|=لنز|قرنیه"]
    examples: [تو چشمم]
  - card: trauma
    asks: crash
    weight: 2
    phrases: ["<two_wheeler>|ماشین|خودرو|پراید|پژو|سمند|وانت|نیسان|کامیون|تریلی|اتوبوس|تراکتور|عابر|سرنشین|گاردریل|اتوبان|جاده|چهارراه|=دره"]
    examples: [یه پراید تو اتوبان]
  - card: trauma
    asks: injured
    weight: 2
    phrases: ["<blade>|<firearm>|دعوا|کتک|ضربه|<casualty_word>|@شکستن.done|میلگرد|آوار|=پرس|لگد|=پیچ @خوردن"]
    examples: [دعوا شده]
  - card: bleeding
    asks: bleeding
    weight: 3
    phrases: ["=خون|=خونش|=خونم|=خونی|خونریزی|لخته|فواره|بریده|=بریدم|زخم|هموفیل|بخیه|کاتر"]
    examples: [همه جا خون]
    counter_examples: [خون نمیاد]
  - card: fall
    asks: fell
    weight: 3
    phrases: ["نردبون|نردبان|پله|داربست|پشتبوم|=پشت بوم|چارپایه|چهارپایه|بالکن|ارتفاع|=لیز|=زمین @خوردن|@خوردن =زمین|=سقوط|=افتادم"]
    examples: [از نردبون]
  - card: fall
    asks: fell
    phrases: ["=زمین|=افتاد|=افتاده|درخت|=پرت|=متری|طبقه"]
    examples: [از درخت]
  - card: burn
    asks: burned
    weight: 3
    phrases: ["تاول|سوختگی|@سوختن.done|آبجوش|کتری|سماور|=اتو|اگزوز|=روغن|زودپز|اسید|آتیش|ترقه|قابلمه|=بخار"]
    examples: [آب کتری]
  - card: poisoning
    asks: poison_taken
    weight: 3
    phrases: ["=سم|مسموم|=مرگ موش|متادون|ترامادول|تریاک|وایتکس|سفیدکننده|=نفت|قارچ|مشروب|=ورق|خشاب|<risky_in_any_amount>|<risky_sedative>|<pesticide>|<cleaning_product>|<solvent>"]
    examples: [یه ورق ترامادول]
  - card: poisoning
    asks: poison_taken
    phrases: ["قرص|شربت|=داروهاش|=داروی|<risky_in_quantity>"]
    examples: [قرصای مادرش]
  - card: inhalation
    asks: toxic_gas
    weight: 3
    phrases: ["بخاری|آبگرمکن|دودکش|=دود|=بوی =گاز|=کلر|مونوکسید|=زغال|=کرسی|سمپاشی|=چاه"]
    examples: [دودکش بخاری]
  - card: electrocution
    asks: electric_shock
    weight: 3
    phrases: ["=برقش|پریز|=سیم|=کابل|صاعقه|=ولت|=فیوز|اتصالی"]
    examples: [دستش به سیم]
  - card: electrocution
    asks: electric_shock
    weight: 2
    phrases: ["=برق"]
    examples: [پسرمو برق]
  - card: animal_bite
    asks: animal_attack
    weight: 2
    phrases: [گربه]
    examples: [گربه دستمو]
  - card: drowning
    asks: drowning
    weight: 3
    phrases: ["استخر|دریا|رودخونه|=حوض|=کانال|=سد|=غرق|=وان"]
    examples: [تو استخر]
  - card: choking
    asks: choking
    weight: 3
    phrases: ["=گلوش|=حلقش|=نایش|=گلوشو|لقمه|=قورت|سکه|تیله|=هسته|آبنبات|=تخمه"]
    examples: [یه لقمه]
  - card: behaviour
    asks: odd_behaviour
    weight: 3
    phrases: ["خودکشی|طناب|وصیت|افسرده|=اعصابش|=اعصابم|روانی|توهم|پرخاشگر|=تهدید|=فحش|عصبی|=بمیرم|=بکشم|=جن|دوقطبی|اسکیزوفرنی|اضطراب|پانیک|=قاطی"]
    examples: [وصیتشو نوشته]
  - card: hazmat
    asks: hazardous_incident
    weight: 3
    phrases: ["=نشت|=نشتی|شیمیایی|آمونیاک|رادیواکتیو|مخزن|پتروشیمی|پالایشگاه|بشکه"]
    examples: [مخزن کارخونه]
  - card: unknown
    asks: found_down
    weight: 2
    phrases: ["پیادهرو|=جوب|نیمکت|کارتنخواب|=بنده =خدا|=یه =نفر|=نمیشناسمش|=درو =باز"]
    examples: [یه بنده خدا تو پیاده رو]
  - card: sick_person
    asks: unwell
    phrases: ["=حالش|=حالم|=مریضه|=فشارش|=فشارم|=ضعف|=دندونم|=دندونش|=گلوم|=گوشم|زانو|=سرفه|بیحال|=آمپول"]
    examples: [فشارم]
