# The printed booklet's own words. `{name}` is filled in.
digits: {fa: "۰۱۲۳۴۵۶۷۸۹", en: "0123456789"}
title: {fa: "دفترچهٔ تریاژ تلفنی ۱۱۵", en: "115 telephone triage booklet"}
version: {fa: "نسخهٔ پروتکل", en: "Protocol version"}
unreviewed:
  fa: "هیچ پزشک یا پرستاری این دفترچه را بازبینی نکرده است."
  en: "No clinician has reviewed this booklet."
how_to_use:
  fa: "از «آغاز هر تماس» شروع کنید، سپس به کارتِ شکایت بروید. اگر چند شکایت هست، اول کارتِ با شمارهٔ کمتر را بخوانید؛ اندیکاسیون‌های بقیه هم حساب است. «معلوم نیست» به معنی «خیر» نیست."
  en: "Begin at “Every call”, then turn to the card for the complaint. With several complaints, take the lowest number first; the indications of the others still count. “Not sure” is not “no”."
life_first:
  fa: "هر لحظه که بیمار پاسخ نداد یا نفس نکشید، به {card} و «مراحل احیا» بروید."
  en: "Whenever the patient stops responding or breathing, turn to {card} and “CPR steps”."
contents: {fa: "فهرست کارت‌ها", en: "Cards"}
opening: {fa: "آغاز هر تماس", en: "Every call"}
cpr: {fa: "مراحل احیا", en: "CPR steps"}
raised_by: {fa: "چه وقت این کارت", en: "Use this card when"}
preempts: {fa: "مقدم بر کارت‌های دیگر", en: "Ahead of other cards"}
danger: {fa: "خطر برای ناجی: پیش از هر تماس با بیمار بگویید", en: "Danger to the rescuer: say this before any touch"}
before_help: {fa: "پیش از کمک بپرسید", en: "Ask before the help"}
help: {fa: "کمک فوری", en: "Help that cannot wait"}
help_first: {fa: "اول خطر برای ناجی و اقدام نجات‌بخش را بگویید، بعد بپرسید.", en: "Give the warnings and the saving step first, then ask."}
to_self: {fa: "به خود بیمار", en: "To the patient"}
matters: {fa: "اگر توصیهٔ دو کارت با هم نخواند، آن را بگویید که اینجا جلوتر آمده", en: "When two cards disagree, give the answer that stands first here"}
followed: {fa: "روش این مرکز", en: "what this centre follows"}
first: {fa: "نخستین پرسش‌ها", en: "The first questions"}
questions: {fa: "پرسش‌های کلیدی", en: "Key questions"}
to_card: {fa: "اکنون به کارتِ شکایت بروید", en: "Now turn to the card for the complaint"}
closing: {fa: "پایان هر تماس", en: "To end every call"}
say: {fa: "بگویید", en: "Say"}
any_of_these: {fa: "یکی از این‌ها هست؟", en: "Any of these?"}
at_once: {fa: "به محض یافتن اندیکاسیون اعزام کنید؛ منتظر بقیهٔ پرسش‌ها نمانید.", en: "Send as soon as an indication holds; do not wait for the other answers."}
indications: {fa: "شرط دقیق اندیکاسیون‌ها", en: "The indications, exactly"}
urgent: {fa: "اعزام فوری (۱۰-۳۳)", en: "Urgent (10-33)"}
dispatch: {fa: "اعزام", en: "Dispatch"}
undecided: {fa: "هنوز تصمیمی گرفته نشده", en: "not yet decided"}
no_dispatch: {fa: "عدم اعزام", en: "No ambulance"}
nurse_decides:
  fa: "هوشیاری، تنفس و کارتِ شکایت‌های دیگر را هم بسنجید. سپس پرستار تصمیم می‌گیرد: اعزام، یا توصیه بدون اعزام."
  en: "Check consciousness, breathing and the cards of other complaints. Then the nurse decides: dispatch, or advice with no ambulance."
life_check:
  fa: "چه شده؟ جواب می‌دهد؟ چطور نفس می‌کشد؟ (احیا: کارتِ ایست قلبی و «مراحل احیا»)"
  en: "What happened? Do they respond? How are they breathing? (For CPR: the cardiac arrest card and “CPR steps”)"
judgement: {fa: "به تشخیص پرستار", en: "Left to the nurse's judgement"}
advice: {fa: "توصیه تا رسیدن آمبولانس", en: "Advice until the ambulance arrives"}
home_advice: {fa: "توصیه در صورت عدم اعزام", en: "Advice when no ambulance goes"}
notices: {fa: "یادآوری و اطلاع‌رسانی", en: "Notices"}
fire: {fa: "اطلاع به آتش‌نشانی", en: "Tell the fire service"}
police: {fa: "اطلاع به پلیس", en: "Tell the police"}
operations: {fa: "اطلاع به مرکز هدایت عملیات", en: "Tell the operations centre"}
worked_out: {fa: "راهنمای محاسبه (نخستین سطری که درست باشد)", en: "How to work it out (the first line that holds)"}
otherwise: {fa: "در غیر این صورت", en: "otherwise"}
sum: {fa: "جمع این‌ها («بله» یعنی یک)", en: "The sum of these (“yes” counts as one)"}

if: {fa: "اگر", en: "If"}
always: {fa: "همیشه", en: "Always"}
and: {fa: "و", en: "and"}
or: {fa: "یا", en: "or"}
not: {fa: "نه اینکه", en: "not"}
none_of: {fa: "هیچ‌یک از این‌ها نباشد", en: "none of"}
other_than: {fa: "هر چه جز {values}", en: "anything but {values}"}
two_of: {fa: "دست‌کم دو تا از", en: "at least two of"}
comma: {fa: "؛ ", en: "; "}
known: {fa: "معلوم", en: "known"}
unknown: {fa: "نامعلوم", en: "not known"}
skipped: {fa: "بی‌جواب مانده", en: "left unanswered"}
over: {fa: "بیش از {limit}", en: "over {limit}"}
at_least: {fa: "{limit} یا بیشتر", en: "{limit} or more"}
under: {fa: "کمتر از {limit}", en: "under {limit}"}
at_most: {fa: "{limit} یا کمتر", en: "{limit} or less"}
priority: {fa: "اولویت", en: "Priority"}
card: {fa: "کارت اصلی", en: "Leading card"}
# A whole test: the fact, then its values in alphabetical order.
cpr.unknown: {fa: "احیا لازم نیست", en: "no CPR is called for"}
cpr.known: {fa: "احیا یا شمارش تنفس لازم است", en: "CPR or the breath count is called for"}
cpr.start: {fa: "احیا لازم است", en: "CPR is called for"}
cpr.check: {fa: "شمارش تنفس لازم است", en: "the breath count is called for"}
card.known: {fa: "شکایت معلوم است", en: "the complaint is known"}
card.unknown: {fa: "شکایت معلوم نیست", en: "the complaint is not known"}
priority.undecided: {fa: "هنوز تصمیم نگرفته‌اید", en: "not yet decided"}
priority.dispatch.urgent: {fa: "آمبولانس اعزام می‌شود", en: "an ambulance is going"}
priority.dispatch.undecided: {fa: "اعزام فوری نیست", en: "not urgent"}

adult: {fa: "بزرگسال", en: "Adult"}
child: {fa: "کودک", en: "Child"}
infant: {fa: "شیرخوار", en: "Infant"}
newborn: {fa: "نوزاد تازه‌متولد", en: "Newborn"}
hands_only: {fa: "فقط فشار", en: "hands only"}
thirty_two: {fa: "سی فشار، دو نفس", en: "thirty presses, two breaths"}
three_one: {fa: "سه فشار، یک نفس", en: "three presses, one breath"}
tilt: {fa: "فقط در بارداری بالای بیست هفته یا با هفتهٔ نامعلوم", en: "Only if pregnant past twenty weeks, or the weeks are not known"}
no_click:
  fa: "بدون دستگاه، صدای دستگاه را با شمارش خودتان جایگزین کنید: بلند بشمارید، ثانیه‌ای دو شماره. اینکه نفس بدهند یا فقط فشار، در کارتِ ایست قلبی آمده است."
  en: "With no machine, the “click” is your own count: count aloud, two to the second. The cardiac arrest card says when to give breaths."
