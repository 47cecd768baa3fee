yes: {fa: بله, en: "Yes"}
no: {fa: خیر, en: "No"}
unsure: {fa: معلوم نیست, en: Not sure}
disagrees:
  fa: "تماس‌گیرنده چیز دیگری می‌گوید. {fact}: {value}"
  en: "The caller now says otherwise. {fact}: {value}"
misheard:
  fa: "درست شنیده نشد؛ دوباره بپرسید. شاید {fact}: {value}"
  en: "Not clearly heard: ask again. Perhaps {fact}: {value}"
card_is_guess:
  fa: "این کارت فقط حدسی از «{words}» است. بپرسید: {fact}؟"
  en: "This card is only a guess from “{words}”. Ask: {fact}?"
evidence_gone:
  fa: دلیل این اولویت دیگر برقرار نیست. اولویت می‌ماند تا شما آن را تغییر دهید.
  en: The grounds for this priority no longer hold. It stands until you change it.
nurse_decided: {fa: تصمیم پرستار, en: The nurse's decision}
reason_needed:
  fa: برای پایین آوردن اولویت یا عدم اعزام، دلیل را بنویسید.
  en: Give a reason to lower the priority or to send no ambulance.
unknown_name: {fa: "«{name}» در پروتکل نیست.", en: "The protocol has no {name}."}
impossible_value: {fa: "این پاسخ برای «{fact}» ممکن نیست.", en: "{fact} cannot have this value."}
out_of_range:
  fa: "«{fact}» باید عددی ممکن از {minimum} تا {maximum} باشد."
  en: "{fact} must be a possible number from {minimum} to {maximum}."
too_long: {fa: "متن از {limit} نویسه بلندتر است.", en: "The text is over {limit} characters long."}
