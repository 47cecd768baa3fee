# Illnesses and intakes that several cards test.

classes:
  medicine: ["قرص|دارو|آمپول|شربت"]
  drink: ["مشروب|الکل|=عرق [=سگی]|ودکا|ویسکی|شراب|آبجو"]
  street_drug: ["=مواد|تریاک|هروئین|=کراک|کوکائین|حشیش|ماریجوانا|اکستازی"]

entries:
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
