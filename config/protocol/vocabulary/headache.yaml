# The danger signs of a headache and of dizziness.

entries:
  - sets: {worst_headache: yes}
    denied: {}
    phrases: ["(=بدترین|=شدیدترین|=وحشتناکترین) سردرد"]
    examples: [بدترین سردرد عمرمه]
  - sets: {worst_headache: yes}
    when: {headache: yes}
    phrases:
      - "(=بدترین|=شدیدترین) درد|(=بیسابقه|=بیسابقهست)|=سابقه !داشتن ~ (اینقدر|انقدر|اینطور|اینجور|=همچین)"
      - "(عمر|زندگی|=هیچوقت|=تا =حالا|=تاحالا|=تا =به =حال) ~ (=همچین|=چنین|اینقدر|انقدر|اینطور|اینجور|=این (شدت|بدی)) ~ (!داشتن|!شدن|!بودن|!گرفتن|!کردن|!کشیدن|!دیدن)"
      - "(=همچین|=چنین) (سردرد|درد) ~ (!داشتن|!گرفتن|!کردن|!کشیدن|!دیدن)"
    examples: [بدترین دردیه که داشتم, تو عمرم همچین دردی نداشتم, همچین سردردی نگرفته بودم]
  - sets: {worst_headache: no}
    instead_of: [headache]
    phrases: ["(=بدترین|=شدیدترین) سردرد !بودن"]
    examples: [بدترین سردردم نیست]
  # "I never had such a headache" denies nothing.
  - sets: {headache: yes}
    phrases: ["(=همچین|=چنین|اینقدر|انقدر|اینطور|اینجور) (سردرد|<aching_head> =درد) ... (!داشتن|!شدن|!گرفتن|!کردن|!کشیدن|!دیدن)|<aching_head> (اینقدر|انقدر|اینطور|اینجور) =درد (!گرفتن|!کردن.done)|سردرد =به =این (شدت|بدی) !داشتن"]
    examples: [تا حالا همچین سردردی نداشتم]
  - sets: {headache_history: yes}
    phrases: ["میگرن|سابقه سردرد|سردرد (مزمن|همیشگی)|سینوزیت"]
    examples: [میگرن داره]
    denied_examples: [میگرن نداره]
  - sets: {headache_changed: yes, headache: yes}
    when: [{headache: yes}, {headache_history: yes, chest_pain: [no, unknown]}]
    phrases: [<not_as_usual>, <never_like_this>]
    examples: [این بار فرق داره, مثل همیشه نیست]
  - sets: {headache_changed: no}
    when: {headache: yes}
    phrases: [<as_usual>]
    examples: [همون سردرد همیشگیه]
    counter_examples: [مثل همیشه نیست]
  - sets: {stiff_neck: yes}
    phrases: ["گردن [<symptom_adverbs>] (سفت|خشک|=قفل|(=مثل|=عین) چوب)|(=سفتی|=خشکی) گردن"]
    examples: [گردنش خشک شده]
    denied_examples: [گردنش سفت نیست]
  - sets: {stiff_neck: yes}
    phrases: ["گردن ... (=خم !شدن|!توانستن ... (=خم|=تکون))|!توانستن (گردن|سر) ... =خم|چونه ~ سینه (!رسیدن|=برسونه|=بچسبونه|=برسونم)"]
    examples: [نمیتونه گردنشو خم کنه]
  - sets: {brain_vessel_disease: yes}
    phrases: ["(آنوریسم|آنوریزم|مالفورماسیون|ناهنجاری|=کویل|=لخته) ... (مغز|=سرش|=سرم|عروق)|(مغز|=سرش|=سرم) ... (آنوریسم|آنوریزم)|(رگ|عروق) (مغز|=سرش|=سرم) ... (گشاد|=بادکنک|=بادکنکی|=باد|=مشکل|=تنگ|=ورم)|=خونریزی مغزی"]
    examples: [آنوریسم مغزی داره]
    denied_examples: [آنوریسم مغزی نداره]
  - sets: {brain_vessel_disease: yes}
    when: {headache: yes}
    phrases: ["آنوریسم|آنوریزم"]
    examples: [گفتن آنوریسم داره]

  - sets: {dizziness_kind: spinning}
    when: {dizzy: yes}
    phrases: ["=میچرخه|=میچرخد|=میچرخن|=میگرده|چرخش"]
    examples: [اتاق میچرخه]
  - sets: {dizziness_kind: light}
    asked: dizziness_kind
    phrases: ["سبک"]
    examples: [سرم سبک میشه]
  - sets: {vision_blackout: yes}
    phrases: ["(چشم|=چشاش|=چشام|=چشش) [<symptom_adverbs>] (=سیاهی (@رفتن|@زدن)|=سیاه =تاریک)|(=جلو|=جلوی) (چشم|=چشاش|=چشام) [<symptom_adverbs>] ((=سیاه|=تاریک) @شدن|=سیاهه|=تاریکه)|=سیاهی (=رفتن چشم|چشم|@رفتن)"]
    examples: [چشمام سیاهی میره, جلوی چشمش سیاه شد]
    denied_examples: [چشمم سیاهی نمیره]
  - sets: {blackout_lasts: yes}
    when: {vision_blackout: yes}
    denied: {}
    phrases:
      - "(=همش|=هی|=مدام|=دائم|=دائما|=مرتب|=یکسره|=یهسره|=یکریز|=یهبند|=پشت [=سر] =هم|=ساعته|=از (صبح|ظهر|دیشب|عصر)) ... (=سیاهی|سیاه)"
      - "(=سیاهی|سیاه) ~ ((=خوب|=قطع|=برطرف|=رد|=بهتر|=درست) !شدن|=ول !کردن|=ادامه =داره)"
    examples: [چشمام همش سیاهی میره, سیاهی میره خوب هم نمیشه]
  - sets: {blackout_lasts: no}
    when: {vision_blackout: yes, blackout_lasts: unknown}
    phrases: ["(=یه|=یک|=چند|#) (=لحظه|=ثانیه|=آن) ... (=سیاهی|=سیاه)|(=سیاهی|=سیاه) (=رفت|=شد) ~ ((=خوب|=رد|=برطرف) (=شد|=شدم)|=خوبم|=خوبه)"]
    examples: [یه لحظه چشمم سیاهی رفت]
  - sets: {dizziness_new: yes}
    when: {dizzy: yes}
    phrases:
      - "=اولین (بار|دفعه)|(=بار|=دفعه) اول|=بیسابقه|<never_like_this>|=سابقه !داشتن|(=قبلا|=هیچوقت|=تا =حالا|=تاحالا) ... (!داشتن|!شدن)"
      - "(=تازه|=همین =الان|# (دقیقه|ساعت) [=پیش]) ... (=شروع @شدن|سرگیجه @گرفتن)"
    examples: [اولین باره, نیم ساعت پیش شروع شد]
  - sets: {dizzy: yes, dizziness_new: yes}
    phrases: ["(=هیچوقت|=تا =حالا|=تاحالا|=قبلا) ... سرگیجه (!داشتن.done|!گرفتن.done)"]
    past: {dizziness_new: yes}
    examples: [تا حالا سرگیجه نداشتم]
  - sets: {dizziness_new: no}
    when: {dizzy: yes, dizziness_new: unknown}
    phrases: ["<as_usual>|منییر|مینیر|منیر|لابیرنتیت|مزمن|سابقه سرگیجه|=گوش (میانی|داخلی)|=سالهاست|(=چند|#) (=ساله|=ماهه) سرگیجه"]
    examples: [مثل همیشه ست, مشکل گوش میانی داره]
  - sets: {dizzy_after_fumes: yes}
    when: {dizzy: yes}
    phrases: ["=بوی (گاز|دود)|(=نشت|=نشتی) گاز|(بخاری|آبگرمکن|منقل|زغال|ذغال|کرسی) ... =روشن|دودکش|مونوکسید|=دود اگزوز"]
    examples: [بوی گاز میاد]
    denied_examples: [بوی گاز نمیاد]
  - sets: {cold_skin: yes}
    phrases: ["(<arm_or_leg>|بدن|=تنش|=تنم|پوست) [<symptom_adverbs>] (=یخ|=یخه|=سرد|=سرده)|=یخ (=کرده|=کردم)"]
    examples: [پاهاش یخ کرده]
    denied_examples: [بدنش سرد نیست]
  - sets: {headache: yes}
    denied: {}
    phrases:
      - "(شقیقه|=پیشونیم|=پیشونیش|=سرم|=سرش|=کاسه سر) .. (=ذق =ذق|=زوق =زوق|=گزگز =و درد|=میکوبه|=دنگ =دنگ|=منگنه|=تیر @کشیدن)"
    examples: [شقیقه م داره ذق ذق میکنه]
  - sets: {sudden_onset: yes}
    denied: {}
    when: {headache: yes}
    phrases:
      - "(=چیزی|=رگ|=بمب) ... (=تو|=توی) <aching_head> (=ترکید|=منفجر =شد|=پاره =شد)|(=تو|=توی|=ظرف|=عرض) (=چند|#) (ثانیه|لحظه)|=از =خواب (=پروندم|=پروندش|=بیدارم =کرد|=بیدارش =کرد)|=در =جا =گرفت"
    examples: [یه چیزی توی سرم منفجر شد]
  - sets: {stiff_neck: yes}
    denied: {}
    when: [{headache: yes}, {fever: yes}]
    phrases:
      - "(گردن|چونه) ... !توانستن [=بیاره|=بیارم|=ببره|=ببرم] (=پایین|=جلو|=بچرخونه|=بچرخونم)|گردن ... (=نمیچرخه|<cannot_move>|=پایین !آمدن)"
    examples: [گردنشو نمیتونه بیاره جلو]
  - sets: {headache_changed: yes}
    denied: {}
    when: {headache: yes}
    instead_of: [headache_history]
    phrases:
      - "(=مثل|=شبیه|=جنس) (میگرن|سردرد) [همیشگی|قبلی] !بودن|=با (میگرن|سردرد) ... =فرق (@داشتن|@کردن)"
    examples: [شبیه میگرنم نیست]
    counter_examples: [با میگرنم فرق نداره]
  - sets: {dizzy: yes}
    denied: {}
    phrases:
      - "(=همهچی|=همه (=چیز|=جا)|زمین|اتاق|دنیا) ... (=تاب @خوردن.now|=موج @زدن.now|=دور =سرم|=دور =سرش)|=سرم ... =گیجویج|=سرم @رفتن.now =گیج"
    examples: [اتاق داره تاب میخوره]
  - sets: {dizzy: yes}
    denied: {}
    phrases:
      - "(=دورم|=دورش|=دور (=سرم|=سرش)) [=به] (=چرخیدن|=چرخید|=میچرخه|=گشتن)|(اتاق|دنیا|خونه|سقف|=سرم|=سرش) =شروع @کردن.done [=به] (=چرخیدن|=گیج)"
    examples: [سقف شروع کرد به چرخیدن]
  - sets: {worst_headache: yes}
    denied: {}
    phrases:
      - "(=بدترین|=شدیدترین) (=سردردیه|=سردردتونه|=سردردشه|=سردردمه)"
    examples: [بدترین سردردیه که داشتم]
  - sets: {worst_headache: yes}
    denied: {}
    when: {headache: yes}
    phrases:
      - "(=به|=تو|=توی|=در) (=عمرم|=عمرش|=زندگیم|=زندگیش) (!دیدن|!داشتن|!کشیدن|=تجربه !کردن)"
    examples: [تو زندگیم تجربه نکردم]
  - sets: {headache_changed: yes, headache: yes}
    denied: {}
    instead_of: [headache_history]
    phrases:
      - "(سردرد|میگرن) (همیشگی|معمولی|عادی|قبلی) !بودن.now"
    examples: [سردرد معمولی نیست]
  - sets: {brain_vessel_disease: yes}
    denied: {}
    phrases:
      - "(=تو|=توی) (مغز|=سرش|=سرم) ... =رگ (=باد|گشاد|=بادکنکی|=ورم)"
    examples: [توی مغزش یه رگ گشاد هست]
  - sets: {blackout_lasts: yes}
    denied: {}
    when: {vision_blackout: yes}
    phrases:
      - "(=ول =کن|=ولکن) !بودن|=تمومی !داشتن"
    examples: [ول کن نیست]

cues:
  - asks: worst_headache
    short_answers: {yes: yes, no: no}
    phrases: ["(=بدترین|=شدیدترین) (سردرد|=سردردیه|=دردیه) ~ (@داشتن.you|=تجربه|=گرفتید|=گرفتین)"]
    examples: [شدیدترین سردردیه که تجربه کردید]
  - asks: worst_headache
    short_answers: {yes: no, no: yes}
    phrases: ["(=تا =حالا|=تاحالا|=قبلا) ... (سردرد =به =این (بدی|شدت)|(=همچین|=چنین) سردرد) (=داشتید|=داشتین|=داشتی|=داشته|=گرفتید|=گرفتین|=گرفته)"]
    examples: [قبلا همچین سردردی داشتین]
  - asks: dizziness_kind
    phrases: ["سرگیجه ... (چطور|چجور|=چه (شکل|جور|طور))"]
    examples: [سرگیجه تون چه شکلیه]
  - asks: dizziness_new
    short_answers: {yes: no, no: yes}
    phrases: ["(=قبلا|سابقه) ... سرگیجه"]
    examples: [قبلا هم سرگیجه داشتید]
