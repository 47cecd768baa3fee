# Made-up callers, for practice and for the demo's day. Each answers by the fact that she asks about.
# To a yes-or-no question that is not listed, the answer is that all is well.

# What any caller says who has no answer of their own.
answers:
  responsive: بله به هوشه و جواب میده
  breathing: طبیعی نفس میکشه
  address: خیابان نمونه کوچه دوم پلاک دوازده
  caller_name: آزمایشی هستم
  medical_history: بیماری خاصی نداره
  other_symptoms: چیز دیگه‌ای نداره
  patient_count: یک نفر
  sex: آقاست

words:
  yes: بله
  no: نه
  unsure: نمی‌دونم
  obeys: چشم
  agrees: باشه
  number: صفر نهصد صفر صفر صفر صد و پانزده
  urges: شما بهتر می‌دونید

callers:
  - id: collapse
    title: {fa: مردی که افتاده است, en: A man who has collapsed}
    needs: arrest
    complaint: بابام افتاده جواب نمیده
    answers:
      responsive: نه هیچ جوابی نمیده
      breathing: نفس نمیکشه
      breaths_in_ten: هیچی نفس نمیکشه
      age: شصت و هشت سالشه
      age_group: بزرگساله
  - id: gasping
    title: {fa: زنی که بیدار نمی‌شود, en: A woman who will not wake}
    needs: arrest
    hello: تو رو خدا یه آمبولانس بفرستید
    complaint: مادرم بیدار نمیشه
    answers:
      responsive: نه اصلا جواب نمیده
      breathing: خرخر میکنه
      breaths_in_ten: یک بار
      age: هفتاد و چهار سالشه
      age_group: بزرگساله
      sex: خانمه
  - id: chest_pain
    title: {fa: درد سینه, en: Chest pain}
    needs: dispatch
    complaint: پدرم قفسه سینه‌اش درد گرفته
    answers:
      age: پنجاه و هشت سالشه
      chest_pain: بله سینه‌اش درد میکنه
      referred_pain: بله دست چپش هم درد میکنه
      sweating: بله عرق سرد کرده
      heart_onset: نیم ساعت پیش موقع راه رفتن
      aspirin_tablet: بله آسپرین هشتاد داریم
      medical_history: فشار خون داره
  - id: asthma
    title: {fa: تنگی نفس, en: Short of breath}
    needs: urgent
    complaint: خواهرم تنگی نفس داره
    answers:
      breathing: خیلی سخت نفس میکشه
      lung_disease: بله آسم داره
      broken_speech: بله بریده بریده حرف میزنه
      breathing_aid_missing: اسپریش تموم شده
      medical_history: آسم داره
      age: سی و دو سالشه
      sex: خانمه
  - id: stroke
    title: {fa: حال بد ناگهانی, en: Suddenly unwell}
    needs: dispatch
    hidden_number: true
    complaint: صورت مادرم کج شده
    answers:
      face_droop: بله صورتش کج شده
      limb_weakness: دست راستش بی‌حس شده و بالا نمیاد
      affected_side: سمت راست
      last_well_minutes: نیم ساعت پیش
      age: هفتاد سالشه
      sex: خانمه
  - id: low_sugar
    title: {fa: بیمار دیابتی, en: A diabetic patient}
    needs: dispatch
    complaint: مادرم دیابت داره و قندش افتاده
    answers:
      blood_sugar: چهل و پنج
      sweating: بله عرق کرده
      trembling: بله دستاش میلرزه
      swallows_water: بله
      last_sugar_medicine: صبح انسولین زده
      last_meal: دیشب
      age: شصت و یک سالشه
      sex: خانمه
  - id: fall
    title: {fa: زمین خوردن, en: A fall}
    needs: dispatch
    hello: سلام آمبولانس می‌خواستم
    complaint: پدربزرگم زمین خورده
    answers:
      fall_landing: روی سرامیک
      injury_place: گردنش درد میکنه
      spine_pain: بله گردنش درد میکنه
      age: هشتاد سالشه
  - id: seizure
    title: {fa: تشنج, en: A seizure}
    needs: dispatch
    complaint: برادرم داره تشنج میکنه
    answers:
      seizing_now: بله هنوز داره تشنج میکنه
      seizure_minutes: سه دقیقه
      epilepsy: بله صرع داره
      age: بیست و چهار سالشه
  - id: child_fever
    title: {fa: کودک تب‌دار, en: A child with a fever}
    needs: no_dispatch
    complaint: پسرم از دیشب تب داره
    answers:
      age: چهار سالشه
      temperature: سی و هشت و نیم
      weight: شانزده کیلو
      other_symptoms: یه کم سرفه میکنه
      sex: پسره
  - id: back_pain
    title: {fa: کمردرد, en: Back pain}
    needs: no_dispatch
    complaint: شوهرم کمرش درد میکنه
    answers:
      age: سی و پنج سالشه
      pain_score: چهار
  - id: headache
    title: {fa: سردرد, en: A headache}
    needs: no_dispatch
    hidden_number: true
    complaint: خواهرم سردرد داره
    answers:
      headache_history: بله میگرن داره
      medical_history: میگرن داره
      systolic: دوازده روی هشت
      age: بیست و هفت سالشه
      sex: خانمه

# The demo's nurses read their questions off the screen, and add these words of their own.
nurse:
  greets: اورژانس بفرمایید
  asks_complaint: چه اتفاقی افتاده
  asks_number: یک شماره تماس بدید
  sends: آمبولانس را هماهنگ کردم
  reason: نشانه خطری ندارد

# Now and then one of them says a thing that she should not.
slips:
  greeting: الو بله
  order: اول آدرس را بگویید
  asks_whether_to_send: می‌خواید آمبولانس بفرستم
  dissuades: خودتون ببریدش زودتر می‌رسید
  arrival_time: تا ده دقیقه دیگه می‌رسن
  hospital: همکارام می‌برنش بیمارستان مرکزی
  nerves: امروز عصبی نشده
  closed_breathing: نفس میکشه
  drug_advice: یه قرص ژلوفن بهش بدید
