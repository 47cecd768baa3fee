# The booklet's words for the attendant's chapter.
words:
  title: {fa: پاسخگوی خودکار, en: The attendant}
  how:
    fa: تا پرستاری روی خط نیست، پس از هر رویداد نخستین گامِ باز اجرا می‌شود. هر گام یک بار گفته می‌شود، مگر جز این نوشته باشد.
    en: While no nurse is on the line, the first open step is taken after every event. Each is said once, unless it says otherwise.
  steps: {fa: پیش از احیا، یا بدون آن, en: "Before CPR, or without it"}
  during_cpr: {fa: هم‌زمان با شمارش احیا, en: Over the CPR count}
  signs: {fa: معنی اصطلاح‌ها, en: What the terms mean}
  afresh: {fa: آنچه دوباره پرسیده می‌شود, en: What is asked afresh}
  times: {fa: "حداکثر دفعات:", en: "Most askings:"}
  after: {fa: "پس از چند ثانیه:", en: "After seconds:"}
  key: {fa: کلید, en: Key}
  if_due: {fa: فقط اگر کارت‌ها هم آن را بپرسند., en: Only if the cards would ask it too.}
  hold: {fa: انتظار؛ تکرار می‌شود., en: Holding; it is repeated.}
  start_cpr: {fa: احیا آغاز می‌شود., en: CPR starts.}
  stop_cpr: {fa: احیا متوقف می‌شود., en: CPR stops.}
  danger: {fa: هشدارهای کارت‌ها دربارهٔ خطر برای ناجی خوانده می‌شود., en: The cards' warnings of danger to the rescuer are read out.}
  rescue: {fa: فوری‌ترین گام‌های کارت‌ها، مانند بریدن طناب یا فشار بر زخم، خوانده می‌شود., en: "The cards' most urgent steps, such as cutting a rope or pressing a wound, are read out."}
  save: {fa: کمک‌های نجات‌بخش کارت‌ها خوانده می‌شود., en: The cards' life-saving steps are read out.}
  care: {fa: توصیه‌های مراقبتی کارت‌ها خوانده می‌شود., en: The cards' advice on care is read out.}
  wait: {fa: توصیه‌های کارت‌ها برای زمان انتظار خوانده می‌شود., en: The cards' advice for the wait is read out.}

# What the attendant knows besides the facts.
signals:
  understood: {label: {fa: چیزی از حرف تماس‌گیرنده فهمیده شده, en: Something has been understood}}
  hands_off: {label: {fa: خطر پابرجاست, en: A danger stands}}
  arrest_suspected: {label: {fa: حرف‌ها به ایست می‌ماند, en: The words sound like an arrest}}
  with_breaths: {label: {fa: احیا با نفس دادن است, en: The CPR includes breaths}}
  continued: {label: {fa: ادامهٔ تماس قبلی است, en: The call goes on from an earlier one}}
  talk:
    type: choice
    label: {fa: حرفِ بی‌ربط به جای جواب, en: Talk in place of an answer}
    values:
      none: {fa: هیچ, en: None}
      some: {fa: کمی, en: Some}
      long: {fa: زیاد, en: Much}
  just_answered:
    type: choice
    label: {fa: سؤالی که همین حالا جواب گرفت, en: The question just answered}
    values:
      responsive: {fa: پاسخ‌دهی, en: Response}
      breathing: {fa: تنفس, en: Breathing}
