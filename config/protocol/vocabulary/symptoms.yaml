# Symptoms, illnesses and intakes that several cards test.

classes:
  hurts: ["=درد (@کردن|@داشتن|@گرفتن)|=تیر @کشیدن"]
  belly: ["دل|شکم|معده"]
  medicine: ["قرص|دارو|آمپول|شربت"]
  drink: ["مشروب|الکل|=عرق [=سگی]|ودکا|ویسکی|شراب|آبجو"]
  street_drug: ["=مواد|تریاک|هروئین|=کراک|کوکائین|حشیش|ماریجوانا|اکستازی"]

entries:
  - sets: {headache: yes}
    phrases: [سردرد, "(=سرم|=سرش|=سرشم|=سرمم|=سرتون|=سرشون|=سرت) <hurts>"]
    examples: [سر درد داره, سرم خیلی درد میکنه]
    denied_examples: [سردرد نداره, سرش درد نمیکنه]
  - sets: {chest_pain: yes}
    phrases:
      - "(<chest>|قلب) (<hurts>|@سوختن.now|=سنگینی @کردن|=سنگینه|=سنگین @شدن|=فشار @آمدن)"
      - "(=درد|=فشار|=سوزش|=سنگینی|=ناراحتی) [=تو|=توی|=در|=روی] <chest>|=درد =قلب|قلبدرد"
    examples: [قفسه سینه‌ش درد میکنه, قلبم تیر میکشه, درد قفسه سینه داره]
    denied_examples: [درد سینه ندارم, سینه ش درد نمیکنه]
  - sets: {palpitations: yes}
    phrases: ["(تپش|طپش) قلب", "قلب (=تند|=تندتند|=نامنظم) @زدن"]
    examples: [تپش قلب داره, قلبمم تند تند میزنه]
    denied_examples: [تپش قلب ندارم]
  - sets: {abdominal_pain: yes}
    phrases: ["دلدرد|شکمدرد|معدهدرد|دلپیچه|=درد (شکم|معده)", "<belly> <hurts>"]
    examples: [دل درد داره, شکمش درد میکرد]
    denied_examples: [دلمم درد نمی کنه]
  - sets: {gut_bleeding: yes}
    phrases:
      - "=خون (=بالا @آوردن|=استفراغ @کردن)|=استفراغ (=خونی|=خون)"
      - "مدفوع (سیاه|خونی|قیری)|=خونریزی (معده|گوارشی|روده|مقعد)"
    examples: [خون بالا آورده, مدفوعش سیاهه]
    denied_examples: [خون بالا نیاورده]
  - sets: {vaginal_bleeding: yes}
    phrases: ["=خونریزی (واژینال|زنانه|زنونه|رحم|قاعدگی|پریود)|لکهبینی"]
    examples: [خونریزی واژینال داره, لکه بینی دارم]
    denied_examples: [لکه بینی ندارم]
  - sets: {diabetes: yes}
    phrases: ["دیابت|(=مرض|=بیماری) =قند|=قندیه|=قند @داشتن", "انسولین (@زدن|=مصرف @کردن)"]
    examples: [دیابتیه, مرض قند داره, سابقه دیابت داره, انسولین میزنه]
    denied_examples: [دیابت نداره, قند ندارم]
  - sets: {alcohol: yes}
    phrases: ["<drink> [=زیاد|=زیادی] (@خوردن.done|=مصرف @کردن.done)", "=مسته|=مست (@کردن.done|@بودن|@شدن.done)"]
    examples: [مشروب خورده, مست کرده]
    denied_examples: [الکل نخورده]
    counter_examples: [عرق کرده]
  - sets: {took_drugs: yes}
    phrases:
      - "<street_drug> (@زدن.done|@کشیدن.done|@خوردن.done|=مصرف @کردن.done)|(=شیشه|=گل) @کشیدن.done"
      - "(=کلی|=زیادی|=یه (=عالمه|=مشت|=بسته|=ورق)) <medicine> ... @خوردن.done|اوردوز"
      - "<drink> (=با|=و) <medicine>|<medicine> ... (=با|=و) <drink>"
    examples: [مواد زده, یه مشت قرص خورده, قرص خوابو با مشروب خورده]
    denied_examples: [مواد مصرف نکرده]
  - sets: {new_medicine: yes}
    phrases: ["<medicine> ... (جدید|=تازه)|(دوز|<medicine>) ... (=عوض|=زیاد) (@کردن.done|@شدن.done)"]
    examples: [قرص فشار جدید خورده, دکتر دوزشو زیاد کرده]
