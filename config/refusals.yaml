# Why a nurse's command was not carried out.
call_over: {fa: این تماس تمام شده است., en: This call is over.}
no_such_call: {fa: چنین تماسی باز نیست., en: No such call is open.}
line_down: {fa: ارتباط با خط قطع است؛ فرمان اجرا نشد., en: The line is out of reach; the command was not carried out.}
cpr_off: {fa: احیا در جریان نیست., en: CPR is not running.}
cpr_running: {fa: احیا در جریان است؛ اول مکث کنید., en: CPR is running; pause it first.}
no_such_step: {fa: این روش احیا چنین مرحله‌ای ندارد., en: This kind of CPR has no such step.}
bad_command: {fa: فرمان نامعتبر است., en: The command is not valid.}
too_fast: {fa: فرمان‌ها بیش از حد سریع است., en: Too many commands at once.}
not_on_screen: {fa: این جمله دیگر روی صفحه نیست., en: That line is no longer on the screen.}
cannot_speak: {fa: صدای این جمله ساخته نشد؛ خودتان بخوانید., en: That line could not be rendered; read it out yourself.}
call_taken: {fa: این تماس دست پرستار دیگری است., en: Another nurse has this call.}
not_on_call: {fa: شما روی این تماس نیستید., en: You are not on this call.}
in_call: {fa: اول تماس فعلی را تمام کنید., en: Finish the call that you are on first.}
not_ringing: {fa: هدست شما زنگ نمی‌خورد., en: Your headset is not ringing.}
no_station: {fa: اول ایستگاه خود را انتخاب کنید., en: Choose your station first.}
no_such_station: {fa: چنین ایستگاهی نیست., en: There is no such station.}
station_taken: {fa: کس دیگری پشت این ایستگاه است., en: Somebody else is at that station.}
no_headset: {fa: هدست وصل نیست., en: The headset is not connected.}
not_ready: {fa: آن پرستار آماده نیست., en: That nurse is not ready.}
no_leg: {fa: خط آزادی برای یک تلفن دیگر نیست., en: No line is free for another phone.}
no_line: {fa: همهٔ خط‌ها مشغول است., en: Every line is busy.}
no_doctor: {fa: تلفن پزشک مشاور تنظیم نشده است., en: The consulting doctor's phone has not been set.}
doctor_busy: {fa: پزشک مشاور روی تماس است., en: The consulting doctor is on a call.}
not_supervisor: {fa: فقط سوپروایزر می‌تواند., en: Only a supervisor can do that.}
no_outbound: {fa: مسیر تماس خروجی تنظیم نشده است؛ با تلفن دیگری بگیرید., en: No way out has been set for calls; dial on another phone.}
no_number: {fa: شماره‌ای برای تماس نیست., en: There is no number to dial.}
not_listed: {fa: این تماس دیگر در فهرست تماس مجدد نیست., en: That call is no longer on the call-back list.}
needs_reason: {fa: دلیل را بنویسید., en: Give a reason.}
bad_number: {fa: این شماره را نمی‌شود گرفت؛ شمارهٔ کامل را بنویسید., en: That number cannot be dialled; write it in full.}
no_such_ticket: {fa: چنین مأموریتی روی تابلو نیست., en: No such ticket is on the board.}
ticket_closed: {fa: این مأموریت بسته شده است., en: The ticket is closed.}
ticket_changed: {fa: مأموریت تغییر کرده است؛ دوباره بخوانید., en: The ticket has changed; read it again.}
ticket_called_off: {fa: پرستار اعزام را لغو کرده است., en: The nurse has called this ticket off.}
needs_unit: {fa: اول واحد را تعیین کنید., en: Assign a unit first.}
out_of_order: {fa: این مرحله نوبتش نیست؛ مرحله‌ها به ترتیب ثبت می‌شوند., en: That is not the next step; the stamps go in order.}
no_phone_free: {fa: پشت ایستگاهی نیستید و تلفن آزادی هم نیست؛ با تلفن دیگری بگیرید., en: "You are at no station, and no desk phone is free; dial on another phone."}
still_on_line: {fa: این تماس‌گیرنده هنوز روی خط است., en: That caller is still on the line.}
other_call: {fa: صفحه تماس دیگری را نشان می‌داد؛ چیزی ثبت نشد., en: The screen showed another call; nothing was saved.}
other_question: {fa: پرسش همین الان عوض شد؛ چیزی ثبت نشد., en: The question has just changed; nothing was saved.}
other_facts: {fa: شنیده‌ها همین الان عوض شد؛ دوباره نگاه کنید., en: What was heard has just changed; look again.}
no_such_unit: {fa: چنین واحدی در فهرست واحدها نیست., en: No such unit is on the roster.}
unit_busy: {fa: این واحد در مأموریت دیگری است؛ فقط با تغییر مسیر می‌توان آن را گرفت., en: That unit is on another run; only a diversion takes it off.}
unit_has_patient: {fa: این واحد بیمار در حال انتقال دارد و تغییر مسیر نمی‌دهد., en: That unit is carrying a patient and cannot be diverted.}
unit_out_of_service: {fa: این واحد خارج از سرویس است., en: That unit is out of service.}
