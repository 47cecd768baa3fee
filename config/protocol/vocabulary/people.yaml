# Who the patient is: relation, sex, age and pregnancy.

classes:
  man:
    - "=بابام|=بابامو|=بابامون|=بابایم|=آقام|=آقامون|=حاجی|=داییم|=عموم|=عمویم"
    - "پدرم|پدربزرگ|بابابزرگ|آقاجون|پدرشوهر|پدرزن|پدرخانم|شوهرم|دامادم|پیرمرد"
    - "(=یه|=یک) (=آقا|=آقای|=آقایی|=مرد|=مردی)"
  wife: ["خانمم|خانومم|=زنم|عروسم"]
  woman:
    - <wife>
    - "مامانم|مادرم|مادربزرگ|مامانبزرگ|مادرشوهر|مادرزن|مادرخانم|=ننهم|=خالهم|=خالم|=عمهم|=عمم|پیرزن"
    - "(=یه|=یک) (=خانم|=خانوم|=خانمی|=خانومی|=زن|=زنی)|=حاج (خانم|خانوم)"
  grown_up: ["<man>|<woman>|همسرم|همکارم|همسایه|سرایدار|راننده|کارگر|مشتری"]
  boy: ["پسرم|برادرم|داداشم"]
  girl: ["دخترم|خواهرم|آبجیم"]
  child: ["=بچه|=بچم|=بچمو|=بچهم|=بچهام|=بچهمو|=بچمون|=بچهمون|=بچهش|=بچش|=کودک|=کودکم|=پسربچه|=دختربچه"]
  baby: ["نوزاد|شیرخوار|شیرخواره|=نینی"]
  person: ["<grown_up>|<boy>|<girl>|<child>|<baby>|دوستم|رفیقم|نوهم|=بیمار|=مریضمون|=مریضم"]
  # With no "my" on it: "my father is ten years a diabetic" gives no age.
  someone: ["=بچه|=کودک|=پسر|=دختر|=پسربچه|=دختربچه|=مرد|=زن|=آقای|=خانم|=خانوم|=جوون|=جوان|=بیمار|=مریض|=پیرمرد|=پیرزن|=نوزاد"]
  expecting: ["حامله|باردار|آبستن"]

entries:
  - sets: {who: grown}
    phrases: [<grown_up>]
    examples: [بابام افتاده, یه آقایی تو خیابون افتاده, مادر بزرگم]
    counter_examples: [بچه م افتاد شوهرم خونه نیست, نه بابا]
  - sets: {who: child}
    phrases: [<child>]
    examples: [بچه‌م افتاده, بچه خواهرم]
    counter_examples: [شوهرم افتاده بچه م ترسیده, بچه ها بیاین]
  - sets: {who: child}
    change: true
    phrases: ["<grown_up> @گفتن <child>"]
    examples: [خانمم میگه بچه نفس نمیکشه]
  - sets: {who: baby}
    phrases: [<baby>]
    examples: [نوزادم کبود شده, بچه شیرخواره]
  - sets: {who: other}
    phrases: ["<boy>|<girl>|دوستم|رفیقم|نوهم"]
    examples: [دخترم حالش بده]
  - sets: {who: grown}
    change: true
    phrases: [بزرگسال]
    examples: [بزرگساله]
  - sets: {who: child}
    asked: age_group
    change: true
    phrases: ["^ (بچه|کودک)"]
    examples: [بچه ست]
  - sets: {sex: male}
    when: {not: {who: [child, baby]}}
    phrases: ["<man>|<boy>"]
    examples: [پدرم حالش بده]
  - sets: {sex: female}
    when: {not: {who: [child, baby]}}
    phrases: ["<woman>|<girl>"]
    examples: [خواهرم غش کرد]
  - sets: {sex: male}
    asked: sex
    phrases: ["^ (مرد|=آقاست|پسر)"]
    examples: [مرده]
  - sets: {sex: female}
    asked: sex
    phrases: ["^ (زن|=خانمه|=خانومه|دختر)"]
    examples: [خانومه]
  - sets: {caller_is_patient: yes}
    when: {who: unknown}
    phrases:
      - "(=سرم|=دلم|=شکمم|=کمرم|=قلبم|=سینهم|=سینهام|=سینم) ... (درد|گیج)"
      - "(=غش|=تب) @کردن.self|=تنگی نفس @داشتن.self|!توانستن.self نفس =بکشم"
      - "# =سالمه|^ =برای =خودم"
    examples: [سرم خیلی درد میکنه, نمیتونم نفس بکشم, سی سالمه]
    counter_examples: [سرش درد میکنه]
  - sets: {alone: yes}
    phrases: ["=تنهام|=تنهاست|=تنهاس|=تنها @بودن.now", "کسی (پیشم|پیشش|کنارش) !بودن.now"]
    examples: [من تنهام, کسی پیشش نیست]
    denied_examples: [تنها نیست]

  - sets: {age: "#"}
    phrases:
      - "# (=سالشه|=سالمه|=سالش|=سالشونه|=سالشون|=سالشم|=سالتونه|=سالهم|=سالهام|=سالهمو|=سالهست|=سالهش|=سالهمون)"
      - "# (=سال (=دارد|=داره|=دارم|=سن)|=ساله (=است|=هست|=هستم|=هستن|=هستند))"
      - "<someone> [=حدودا|=حدود] # =ساله"
      - "(=سنش|=سنم|=سنشون) [=حدودا|=حدود] #"
    examples: [شصت و پنج سالشه, ۷۲ سال دارد, یه آقای ٥٠ ساله, سنش حدود هشتاده, نه سالشه, پدرم ۶۵ ساله است, بچه سه ساله م]
    counter_examples: [پدرم ده ساله دیابت داره, دویست سالشه, پنج سال پیش]
  - sets: {age: "#"}
    phrases: ["# =سال =و (=نیمشه|=نیمه|=نیم) $", "# =سال =و # (=ماهشه|=ماهه)", "# =سال =و =نیمشه"]
    examples: [یک سال و نیم, دو سال و سه ماهشه, یه سال و نیمشه تب داره]
  - sets: {age: "#"}
    asked: age
    phrases: ["# (=سال|=ساله)"]
    examples: [حدود چهل سال]
  - sets: {age: "#/12"}
    when: {not: {pregnant: yes}}
    phrases: ["# (=ماهشه|=ماهش|=ماههم|=ماههام|=ماههست)", "(<child>|<baby>|=پسر|=دختر) # =ماهه"]
    examples: [دو ماهشه, بچه شش ماهه]
    counter_examples: [دو ماهه سرفه میکنه]
  - sets: {age: "#/12"}
    asked: age
    phrases: ["^ # (=ماه|=ماهه)"]
    examples: [هشت ماه]
  - sets: {age: "#/52"}
    when: {not: {pregnant: yes}}
    phrases: ["# =هفتهشه|# =هفتشه"]
    examples: [سه هفته شه]
  - sets: {age: "#/365"}
    phrases: ["# (=روزشه|=روزهم|=روزهست)", "<baby> # =روزه"]
    examples: [ده روزشه, نوزاد پنج روزه]
    counter_examples: [سه روزه تب داره]
  - sets: {age: "#/365"}
    asked: age
    phrases: ["^ # (=روز|=روزه)"]
    examples: [بیست روز]
  - sets: {just_born: yes}
    phrases:
      - "(=الان|=تازه|=همینالان) ... (=دنیا @آمدن.done.other|=متولد (=شد|=شده)|=زایمان @کردن.done ~ <child>)"
      - "<child> [=به] =دنیا =اومد"
    examples: [بچه همین الان تو خونه به دنیا اومد, نوزاد تازه متولد شده, بچه به دنیا اومد]
    counter_examples: [پارسال بچه به دنیا اومد]
    denied: {}

  - sets: {pregnant: yes}
    phrases:
      - "<expecting>|حاملگی|=حاملس|=حاملهس|=زائو|=جنین|=جنینم|=جنینش|=ویار"
      - "(<child>|=دوقلو) (=تو|=توی) (شکم|=راه)|=بار =شیشه"
    examples: [خانمم حامله ست, باردارم, بچه تو شکمش تکون نمیخوره]
    denied_examples: [حامله نیستم]
  - sets: {pregnancy_weeks: "#*4.35", pregnant: yes}
    phrases:
      - "# (=ماهه|=ماه|=ماهشه) <expecting>"
      - "(<expecting>|<wife>) # (=ماهشه|=ماهمه)"
      - "<expecting> # =ماهه"
      - "=ماه # (بارداری|حاملگی)"
      - "(<expecting>|<wife>) ~ =ماه (# $|# =هست)|<expecting> ... # (=ماهشه|=ماهمه|=ماهم)"
    examples: [بارداره ماه هفتمه, هفت ماهه حامله ست, خانمم هشت ماهشه, باردار شش ماهه, ماه نهم بارداریشه]
  - sets: {pregnancy_weeks: "#", pregnant: yes}
    phrases: ["=هفته # (بارداری|حاملگی)", "# هفته <expecting>", "(<expecting>|<wife>) (# (=هفتهشه|=هفتشه)|=هفته #)", "<expecting> # هفته|# (=هفتهمه|=هفتمه) ~ <expecting>"]
    examples: [هفته بیست و چهارم بارداریمه, ۳۰ هفته بارداره, حامله ست سی و دو هفته شه]
  # Only a pregnant woman says this of herself.
  - sets: {pregnancy_weeks: "#*4.35", pregnant: yes}
    phrases: ["# =ماهمه|# =ماهشه <wife>", "=ماه # <expecting>"]
    examples: [هفت ماهمه, ماه هشتمه بارداره]
  - sets: {pregnancy_weeks: "#", pregnant: yes}
    phrases: ["# =هفتهمه"]
    examples: [سی و دو هفته مه]
  - sets: {pregnancy_weeks: 30, pregnant: yes}
    phrases: ["=هفته (=سیام|=سیم) (بارداری|حاملگی)"]
    examples: [هفته سی ام بارداریمه]
  - sets: {pregnancy_weeks: 38, pregnant: yes}
    phrases: ["=پا =به ماه|پابهماه|(=ماه|=ماههای|=روزای|=روزهای|=هفته) آخر (بارداری|حاملگی)|(<expecting>|<wife>) ~ =ماه (=آخرشه|=آخرمه|=آخره)"]
    examples: [خانومم پا به ماهه, بارداره ماه آخرشه]
  - sets: {pregnancy_weeks: "#*4.35"}
    asked: pregnancy_weeks
    phrases: ["# ماه|ماه #"]
    examples: [شیش ماهشه]

cues:
  - asks: age
    phrases: ["=چند سال", "سن (چقدر|چند)"]
    examples: [چند سالشه, چند سالتونه, سنش چقدره]
  - asks: age_group
    phrases: ["بزرگسال =یا (بچه|کودک)"]
    examples: [بزرگساله یا بچه]
  - asks: sex
    phrases: ["(زن|خانم|خانوم|دختر) [=است] =یا (مرد|آقا|پسر)|(مرد|آقا|پسر) [=است] =یا (زن|خانم|خانوم|دختر)"]
    examples: [خانمه یا آقا]
  - asks: pregnancy_weeks
    phrases: ["=چند (هفته|ماه) <expecting>|(هفته|ماه) چندم|=چند هفته"]
    examples: [چند ماهه بارداره, هفته چندمه]
  - asks: address
    phrases: ["آدرس|نشانی|=کجا (=هستید|=هستین)|=کجایید|=کجایین"]
    examples: [آدرستون رو بگید, الان کجا هستید]
  - asks: caller_name
    phrases: ["=اسمتون|=فامیلتون|=فامیلیتون|(=اسم|=نام|=فامیلی) [=خانوادگی] =شما"]
    examples: [اسمتون چیه]
  - asks: medical_history
    phrases: ["(بیماری|مریضی) (=خاصی|زمینه)|=چه (بیماری|مریضی)|سابقه (بیماری|مریضی) [@داشتن] $"]
    examples: [بیماری خاصی داره, سابقه بیماری دارن]
  - asks: other_symptoms
    phrases: ["(علامت|علائم|ناراحتی|مشکل) (=دیگه|=دیگری)"]
    examples: [علامت دیگه ای هم داره]
