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
