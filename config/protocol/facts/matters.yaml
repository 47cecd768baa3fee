# Matters on which the caller must get one answer. When due lines differ, the value that stands first
# here is given and the others are dropped. No clinician has reviewed this file.

position:
  matter: true
  label: {fa: وضعیت بدن, en: Position}
  values:
    choking: {fa: برای مانور انسداد, en: As the care for choking needs}
    fit: {fa: آزاد، در حین تشنج, en: Unrestrained during a fit}
    breaths: {fa: به پشت، برای نفس دادن, en: On the back for rescue breaths}
    hips_up: {fa: لگن بالا, en: Hips up}
    birth: {fa: برای زایمان, en: As the birth needs}
    in_line: {fa: بی‌پاسخ، با سر و گردن هم‌راستا, en: "Unresponsive, with head and neck in line"}
    side: {fa: به پهلو, en: On the side}
    draining: {fa: طوری که خون از دهان بیرون بریزد, en: So that blood runs out of the mouth}
    unmoved: {fa: بدون جابه‌جایی, en: Not moved}
    upright: {fa: نشسته, en: Sitting up}
    left_side: {fa: به پهلوی چپ, en: On the left side}
    flat: {fa: درازکش, en: Lying down}
    head_forward: {fa: نشسته با سر رو به جلو, en: Sitting with the head forward}
    at_ease: {fa: هر طور راحت‌تر است, en: However is easiest}
by_mouth:
  matter: true
  label: {fa: خوردن و نوشیدن, en: Food and drink}
  values:
    cannot_swallow: {fa: هیچ چیز، چون بلع خطر دارد, en: "Nothing, as swallowing is unsafe"}
    remedy: {fa: فقط آسپیرین یا آب‌قند, en: Only aspirin or sugar}
    nothing: {fa: هیچ چیز, en: Nothing}
warmth:
  matter: true
  label: {fa: گرم یا خنک کردن, en: Warming or cooling}
  values:
    cool: {fa: خنک کنید, en: Cool them}
    warm: {fa: گرم نگه دارید, en: Keep them warm}
belly:
  matter: true
  label: {fa: فشار بر شکم, en: Pressing the belly}
  values:
    press: {fa: فشار دهید, en: Press it}
    leave: {fa: فشار ندهید, en: Leave it alone}
limb:
  matter: true
  label: {fa: اندام آسیب‌دیده, en: The hurt limb}
  values:
    tied: {fa: تورنیکه, en: Tied off}
    still: {fa: بی‌حرکت و بدون بستن, en: Still and not tied}
    raised: {fa: بالاتر از قلب, en: Raised}
