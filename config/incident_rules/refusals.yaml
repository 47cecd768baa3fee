# Why something was not done to an incident or a referral.
no_such_incident: {fa: چنین حادثه‌ای نیست., en: There is no such incident.}
no_such_report: {fa: چنین گزارشی نیست., en: There is no such report.}
no_such_hospital: {fa: "بیمارستان «{name}» در تنظیمات مرکز نیست.", en: "The centre's settings have no hospital '{name}'."}
no_such_item: {fa: "«{name}» شناخته نشد.", en: "'{name}' is not known."}
below_threshold: {fa: "با کمتر از {threshold} مصدوم فقط سوپروایزر حادثه اعلام می‌کند.", en: "Under {threshold} casualties, only a supervisor declares an incident."}
supervisor_only: {fa: این کار با سوپروایزر است., en: Only a supervisor can do that.}
already_linked: {fa: "این تماس به حادثهٔ {name} وصل است.", en: "This call belongs to incident {name}."}
not_linked: {fa: این تماس به این حادثه وصل نیست., en: That call does not belong to this incident.}
incident_over: {fa: "کار این حادثه تمام است: {state}.", en: "This incident is over: {state}."}
incident_full: {fa: "یک حادثه بیش از {limit} مورد از این نمی‌گیرد.", en: "An incident holds at most {limit} of these."}
move_out_of_order: {fa: "«{move}» اکنون ممکن نیست. وضعیت حادثه: {state}.", en: "'{move}' cannot be done now. The incident's state: {state}."}
not_is_settled: {fa: برای گزارش پایانی باید وضعیت همهٔ مصدومان ثبت شده باشد، یا پایدار شدن اوضاع را تأیید کنید., en: "A closing report needs every casualty's status, or your word that the situation is stable."}
not_has_nobody: {fa: حادثه‌ای که مصدوم ثبت‌شده دارد منتفی نمی‌شود؛ گزارش پایانی بدهید., en: An incident with casualties cannot be stood down; make the closing report.}
needs: {fa: "«{field}» را بنویسید.", en: "Fill in '{field}'."}
needs_text: {fa: توضیح را بنویسید., en: Say what or why.}
not_told: {fa: اول خبر دادن را ثبت کنید., en: Record that they were told first.}
chain_order: {fa: "این خبر را {name} می‌رساند، که خودش هنوز خبر نشده است.", en: "They are told by {name}, which has not been told yet."}
no_such_round: {fa: چنین مأموریت اتوبوسی نیست., en: There is no such bus round.}
round_over: {fa: "این مأموریت تمام شده است: {ending}.", en: "This round is over: {ending}."}
step_out_of_order: {fa: "نوبت گام {step} نیست. اول گام {due}: {title}.", en: "Step {step} is out of order. Step {due} comes first: {title}."}
step_done: {fa: "گام {step} گذشته است. اکنون گام {due}: {title}.", en: "Step {step} has been passed. Next is step {due}: {title}."}
needs_outcome: {fa: نتیجهٔ این گام را انتخاب کنید., en: Choose one of this step's outcomes.}
cannot_call_off: {fa: مأموریت فقط تا پیش از رسیدن به صحنه لغو می‌شود., en: A round can be called off only until the bus reaches the scene.}
before_last_step: {fa: زمان این گام پیش از گام قبلی است., en: That time is before the last step's.}
bad_choice: {fa: "{field}: «{value}» شناخته نشد. یکی از این‌ها باشد: {options}.", en: "{field}: '{value}' is not one of {options}."}
bad_count: {fa: "{field}: «{value}» عدد درستی از ۰ تا {limit} نیست.", en: "{field}: '{value}' is not a whole number from 0 to {limit}."}
bad_time: {fa: "{field}: «{value}» زمان درستی نیست. این‌طور بنویسید: ۱۴۰۵/۰۹/۲۷ ۱۴:۳۰.", en: "{field}: '{value}' is not a time. Write it as 1405/09/27 14:30."}
future_time: {fa: "{field}: «{value}» هنوز نرسیده است.", en: "{field}: '{value}' is in the future."}
bad_text: {fa: "{field}: بیش از {limit} نویسه است یا نویسهٔ ناخوانا دارد.", en: "{field}: over {limit} characters, or has one that cannot be read."}
no_such_casualty: {fa: چنین مصدومی در فهرست شما نیست., en: No such casualty is on your list.}
needs_identity: {fa: نام یا شمارهٔ کارت تریاژ لازم است., en: A name or a triage tag is needed.}
registered: {fa: "این مصدوم با ردیف {number} ثبت شده است. اگر کس دیگری است، شمارهٔ کارت جدا بدهید.", en: "This casualty is number {number} already. If it is somebody else, give a tag of their own."}
tag_taken: {fa: "کارت {tag} به نام کس دیگری ثبت شده است.", en: "Tag {tag} is registered under another name."}
held_elsewhere: {fa: این کارت در بیمارستان دیگری ثبت شده است؛ با مرکز تماس بگیرید., en: That tag is registered at another hospital; ring the centre.}
other_hospital: {fa: فقط بیماران بیمارستان خودتان را ثبت کنید., en: Enter only your own hospital's patients.}
ambiguous: {fa: چند مصدوم با این نام هست؛ شمارهٔ کارت یا سن را بنویسید., en: Several casualties have this name; give the tag or the age.}
changed_meanwhile: {fa: "{by} در این فاصله «{field}» را به «{value}» تغییر داده است. اگر نوشتهٔ شما درست است، دوباره ثبت کنید.", en: "Meanwhile {by} changed '{field}' to '{value}'. If yours is right, save again."}
repeats_row: {fa: "همان مصدوم ردیف {row} است.", en: "This is the same casualty as row {row}."}
struck_out: {fa: "این مصدوم (ردیف {number}) از فهرست حذف شده است.", en: "This casualty, number {number}, has been struck out."}
no_headings: {fa: در فایل سطر عنوانی با ستون «نام» یا «شمارهٔ کارت تریاژ» پیدا نشد., en: The file has no row of headings with a column 'Name' or 'Triage tag'.}
only_hidden: {fa: "در برگه‌های پیدا جدول مصدومان نیست، و برگهٔ «{name}» پنهان است و خوانده نشد.", en: "No sheet in view has a table of casualties, and the sheet '{name}' is hidden, so it was not read."}
more_cells: {fa: این سطر بیش از عنوان‌ها خانه دارد؛ شاید جداکننده در متن آمده است., en: This row has more cells than there are headings; a separator may be in its text.}
column_twice: {fa: "دو ستون معنی «{name}» دارند؛ یکی را بردارید.", en: "Two columns mean '{name}'; take one out."}
bad_file: {fa: "فایل خوانده نشد: {why}", en: "The file cannot be read: {why}"}
file_too_large: {fa: "فایل بیش از حد بزرگ است؛ آن را به بخش‌های حداکثر {limit} سطری تقسیم کنید.", en: "The file is too large; split it into parts of at most {limit} rows."}
referral_needs_reason: {fa: "{why} برای ارجاع به تشخیص ستاد، دلیل را بنویسید.", en: "{why} To leave it to the coordinator, give a reason."}
outside_table: {fa: این مورد در جدول نیست., en: No job or notice calls for this.}
decide_first: {fa: پیش از واگذاری تماس، دربارهٔ آمبولانس تصمیم بگیرید. هنگام احیا تماس واگذار نمی‌شود., en: "Decide on the ambulance before you transfer the call. It is never transferred during CPR."}
service_on_call: {fa: این سازمان روی خط است., en: That service is on the call.}
