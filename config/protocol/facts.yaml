# Facts that more than one card needs. No clinician has reviewed this file.

complaint:
  type: text
  label: {fa: شکایت اصلی, en: Main complaint}
  ask: {fa: اورژانس ۱۱۵، بفرمایید. چه اتفاقی افتاده؟, en: "Ambulance, 115. What has happened?"}
address:
  type: text
  label: {fa: نشانی, en: Address}
  ask: {fa: آدرس دقیق را بگویید., en: Tell me the exact address.}
caller_name:
  type: text
  label: {fa: نام تماس‌گیرنده, en: Caller's name}
  ask: {fa: نام خانوادگی شما چیست؟, en: "What is your family name?"}

responsive:
  type: choice
  vital: true
  label: {fa: پاسخ‌دهی, en: Response}
  ask:
    fa: به شانه‌اش بزنید و بلند صدایش کنید. جواب می‌دهد؟
    en: "Tap their shoulder and call out loudly. Do they respond?"
  values:
    yes: {fa: پاسخ می‌دهد, en: Responds}
    no: {fa: پاسخ نمی‌دهد, en: Does not respond}
    unsure: {fa: معلوم نیست, en: Not sure, yields_to: [no]}
  short_answers: {yes: yes, no: no}
  guesses: {no: unsure, unsure: unsure}
  reopened_by: [{breathing: [absent, gasping]}, {seizing_now: no}]

breathing:
  type: choice
  vital: true
  label: {fa: تنفس, en: Breathing}
  ask: {fa: چطور نفس می‌کشد؟ طبیعی است؟, en: "How are they breathing? Is it normal?"}
  values:
    normal: {fa: طبیعی, en: Normal}
    absent: {fa: نفس نمی‌کشد, en: Not breathing}
    gasping: {fa: تک‌نفس و بافاصله (آگونال), en: Gasping (agonal)}
    slow: {fa: کند, en: Slow, yields_to: [absent, gasping]}
    shallow: {fa: ضعیف و سطحی, en: Shallow, yields_to: [absent, gasping]}
    noisy: {fa: صدادار, en: Noisy, yields_to: [absent, gasping]}
    fast: {fa: تند, en: Fast, yields_to: [gasping]}
    difficult: {fa: تنگی نفس, en: Short of breath, yields_to: [absent, gasping]}
    unsure:
      {fa: معلوم نیست, en: Not sure, yields_to: [absent, gasping, slow, shallow, noisy, difficult, abnormal]}
    abnormal:
      fa: غیرطبیعی
      en: Not normal
      offered: false
      yields_to: [absent, gasping, slow, shallow, noisy, fast, difficult]
    present:
      fa: نفس می‌کشد؛ کیفیت آن معلوم نیست
      en: Breathing, quality not known
      offered: false
      settles: false
      yields_to: [normal, gasping, slow, shallow, noisy, fast, difficult, abnormal]
  short_answers: {yes: normal, no: abnormal}
  guesses: {absent: unsure, gasping: abnormal, unsure: unsure, slow: slow, shallow: shallow, noisy: noisy, fast: fast,
    difficult: difficult, abnormal: abnormal}
  reopened_by: [{responsive: no}, {seizing_now: no}]

confused:
  label: {fa: گیجی یا خواب‌آلودگی, en: Confused or drowsy}
  ask:
    fa: گیج یا خواب‌آلود است، طوری که جا و زمان و آدم‌ها را قاطی کند؟
    en: "Are they drowsy, or muddled about where they are, the time or who people are?"
fainted:
  label: {fa: غش, en: Fainted}
  ask: {fa: غش کرده یا از حال رفته بود؟, en: "Did they faint or pass out?"}
blue:
  label: {fa: کبودی لب یا صورت, en: Blue lips or face}
  ask: {fa: لب یا صورتش کبود شده؟, en: "Have their lips or face turned blue?"}

who:
  guesses: {}
  type: choice
  label: {fa: بیمار, en: Patient}
  incidental: true
  lasting: true
  # The first person named is taken for the patient: those named later are mostly bystanders.
  values:
    grown: {fa: فرد بزرگسال, en: A grown-up, yields_to: [child, baby, other]}
    child: {fa: کودک, en: A child, yields_to: [grown, baby]}
    baby: {fa: نوزاد یا شیرخوار, en: A baby}
    other: {fa: فردی جز تماس‌گیرنده, en: Someone other than the caller, yields_to: [grown, child, baby]}
caller_is_patient:
  guesses: {}
  label: {fa: تماس‌گیرنده خود بیمار است, en: The caller is the patient}
  lasting: true
  incidental: true
own_complaint:
  guesses: {}
  label: {fa: تماس‌گیرنده از حال خودش می‌گوید, en: The caller speaks of their own body}
  lasting: true
  incidental: true
alone:
  label: {fa: بیمار تنهاست, en: The patient is alone}
  ask: {fa: بیمار تنهاست؟, en: "Is the patient alone?"}
age:
  guesses: {}
  type: number
  label: {fa: سن, en: Age}
  ask: {fa: چند سالش است؟, en: "How old are they?"}
  minimum: 0
  maximum: 120
  unit: {fa: سال, en: years}
  lasting: true
just_born:
  guesses: {}
  label: {fa: همین حالا به دنیا آمده, en: Just born}
age_group:
  guesses: {}
  type: choice
  label: {fa: گروه سنی, en: Age group}
  ask: {fa: بیمار بزرگسال است، کودک است یا نوزاد؟, en: "Is it an adult, a child or a baby?"}
  values:
    adult: {fa: نوجوان یا بزرگسال, en: Teenager or adult}
    child: {fa: کودک، از یک‌سالگی, en: Child of one year or more}
    infant: {fa: شیرخوار زیر یک سال, en: Infant under one year}
    newborn: {fa: نوزاد تازه متولد شده, en: Just born}
  derive:
    - {when: {just_born: yes}, value: newborn}
    - {when: {age: {under: 0.002}}, value: newborn}  # less than a day
    - {when: {age: {under: 1}}, value: infant}
    - {when: [{age: {under: 8}}, {age: {under: 13}, child_age: current}], value: child}
    - {when: {age: {at_least: 8}}, value: adult}
    - {when: {who: baby}, value: infant}
    - {when: {who: child}, value: child}
    - {when: [{who: grown}, {pregnant: yes}], value: adult}
sex:
  guesses: {}
  type: choice
  label: {fa: جنس, en: Sex}
  ask: {fa: بیمار زن است یا مرد؟, en: "Is the patient female or male?"}
  values:
    female: {fa: زن, en: Female, yields_to: [male]}
    male: {fa: مرد, en: Male, yields_to: [female]}
  lasting: true
  incidental: true
pregnant:
  label: {fa: بارداری, en: Pregnant}
  ask: {fa: باردار است؟, en: "Is she pregnant?"}
pregnancy_weeks:
  type: number
  label: {fa: سن بارداری, en: Length of pregnancy}
  ask: {fa: هفتهٔ چندم بارداری است؟, en: "How many weeks pregnant is she?"}
  minimum: 1
  maximum: 45
  unit: {fa: هفته, en: weeks}

medical_history:
  type: text
  label: {fa: سابقهٔ بیماری, en: Medical history}
  ask: {fa: چه بیماری یا عملی در گذشته داشته؟, en: "What illnesses or operations have they had?"}
other_symptoms:
  type: text
  label: {fa: نشانه‌های همراه, en: Other symptoms}
  ask: {fa: چه ناراحتی دیگری دارد؟, en: "What else is troubling them?"}
diabetes:
  label: {fa: دیابت, en: Diabetes}
  ask: {fa: دیابت دارد؟, en: "Do they have diabetes?"}
  lasting: true
headache:
  label: {fa: سردرد, en: Headache}
  ask: {fa: سردرد دارد؟, en: "Do they have a headache?"}
chest_pain:
  label: {fa: درد یا ناراحتی سینه, en: Chest pain or discomfort}
  ask: {fa: در قفسهٔ سینه درد یا فشار دارد؟, en: "Is there pain or pressure in the chest?"}
palpitations:
  label: {fa: تپش قلب, en: Palpitations}
  ask: {fa: تپش قلب دارد؟, en: "Is their heart racing or pounding?"}
abdominal_pain:
  label: {fa: درد شکم, en: Abdominal pain}
  ask: {fa: شکمش درد می‌کند؟, en: "Does their belly hurt?"}
gut_bleeding:
  label: {fa: خونریزی گوارشی, en: Bleeding from the gut}
  ask: {fa: خون بالا آورده یا مدفوعش خونی یا سیاه بوده؟, en: "Any blood in vomit, or bloody or black stool?"}
vaginal_bleeding:
  label: {fa: خونریزی واژینال, en: Vaginal bleeding}
  ask: {fa: خونریزی زنانه دارد؟, en: "Is there any vaginal bleeding?"}
alcohol:
  label: {fa: مصرف الکل, en: Has drunk alcohol}
  ask: {fa: مشروب خورده؟, en: "Have they been drinking alcohol?"}
took_drugs:
  label: {fa: مصرف مواد یا داروی زیاد, en: Took drugs or too much medicine}
  ask:
    fa: مواد، چیز ناشناخته یا داروی بیش از اندازه مصرف کرده؟
    en: "Have they taken drugs, something unknown or too much medicine?"

nausea:
  label: {fa: تهوع, en: Nausea}
  ask: {fa: حالت تهوع دارد؟, en: "Do they feel sick?"}
vomiting:
  label: {fa: استفراغ, en: Vomiting}
  ask: {fa: بالا آورده؟, en: "Have they vomited?"}
diarrhoea:
  label: {fa: اسهال, en: Diarrhoea}
  ask: {fa: اسهال دارد؟, en: "Do they have diarrhoea?"}
fever:
  label: {fa: تب, en: Fever}
  ask: {fa: تب دارد؟, en: "Do they have a fever?"}
weak:
  label: {fa: ضعف و بی‌حالی, en: Weak}
  ask: {fa: ضعف و بی‌حالی دارد؟, en: "Are they weak and listless?"}
seizure:
  label: {fa: تشنج, en: Seizure}
  ask: {fa: تشنج کرده؟, en: "Have they had a seizure?"}
severe_pain:
  label: {fa: درد شدید, en: Severe pain}
  ask: {fa: دردش خیلی شدید است؟, en: "Is the pain very bad?"}
sudden_onset:
  label: {fa: شروع ناگهانی, en: Sudden onset}
  ask: {fa: یک‌دفعه شروع شد؟, en: "Did it begin all at once?"}
sweating:
  label: {fa: عرق سرد, en: Cold sweat}
  ask: {fa: عرق سرد کرده؟, en: "Are they in a cold sweat?"}
pale:
  label: {fa: رنگ‌پریدگی, en: Pale}
  ask: {fa: رنگش پریده؟, en: "Have they gone pale?"}
dizzy:
  label: {fa: سرگیجه, en: Dizzy}
  ask: {fa: سرگیجه دارد؟, en: "Are they dizzy?"}
back_pain:
  label: {fa: کمردرد, en: Back pain}
  ask: {fa: کمرش درد می‌کند؟, en: "Does their back hurt?"}
limb_weakness:
  label: {fa: ضعف یا فلج اندام, en: Weak or paralysed limb}
  ask: {fa: دست یا پایش ضعیف یا فلج شده؟, en: "Has an arm or leg gone weak or paralysed?"}
numbness:
  label: {fa: بی‌حسی یا گزگز, en: Numbness or tingling}
  ask: {fa: جایی از بدنش بی‌حس شده یا گزگز می‌کند؟, en: "Is any part of them numb or tingling?"}
speech_trouble:
  label: {fa: اختلال تکلم, en: Trouble speaking}
  ask: {fa: حرف زدنش نامفهوم شده؟, en: "Has their speech become unclear?"}
vision_trouble:
  label: {fa: اختلال دید, en: Trouble seeing}
  ask: {fa: دیدش تار یا کم شده؟, en: "Has their sight blurred or failed?"}
heart_history:
  label: {fa: سابقهٔ بیماری قلبی, en: Heart disease}
  ask: {fa: سابقهٔ بیماری قلبی دارد؟, en: "Do they have heart disease?"}
  lasting: true
hypertension:
  label: {fa: سابقهٔ فشار خون, en: High blood pressure in the past}
  ask: {fa: سابقهٔ فشار خون بالا دارد؟, en: "Do they have high blood pressure?"}
  lasting: true
blood_thinners:
  label: {fa: داروی رقیق‌کنندهٔ خون, en: On blood thinners}
  ask: {fa: داروی رقیق‌کنندهٔ خون می‌خورد؟, en: "Do they take a blood thinner?"}
  lasting: true
swallowing_trouble:
  label: {fa: اختلال بلع, en: Trouble swallowing}
  ask: {fa: قورت دادن برایش سخت شده؟, en: "Is it hard for them to swallow?"}
rash:
  label: {fa: کهیر یا بثورات, en: Rash or hives}
  ask: {fa: بدنش کهیر زده یا دانه ریخته؟, en: "Do they have a rash or hives?"}
injured:
  label: {fa: ضربه یا آسیب, en: Injured}
  ask: {fa: ضربه خورده یا آسیب دیده؟, en: "Have they been hit or hurt?"}
head_injury:
  label: {fa: ضربه به سر, en: Head injury}
  ask: {fa: سرش ضربه خورده؟, en: "Did they take a blow to the head?"}
bleeding:
  label: {fa: خونریزی, en: Bleeding}
  ask: {fa: خونریزی دارد؟, en: "Are they bleeding?"}
heavy_bleeding:
  label: {fa: خونریزی شدید یا مهارنشده, en: Heavy or uncontrolled bleeding}
  ask: {fa: خونریزی شدید است؟, en: "Is the bleeding heavy?"}
burned:
  label: {fa: سوختگی, en: Burned}
  ask: {fa: جایی از بدنش سوخته؟, en: "Are they burned anywhere?"}
trapped:
  label: {fa: گیر افتاده, en: Trapped}
  ask: {fa: کسی گیر افتاده؟, en: "Is anyone trapped?"}
assault:
  label: {fa: درگیری یا حمله, en: Assault}
  ask: {fa: کسی به او حمله کرده؟, en: "Did someone attack them?"}
weapon:
  label: {fa: سلاح در صحنه, en: Weapon at the scene}
  ask: {fa: کسی سلاح دارد؟, en: "Does anyone have a weapon?"}
fire:
  label: {fa: آتش, en: Fire}
  ask: {fa: جایی آتش گرفته؟, en: "Is anything on fire?"}
scene_unsafe:
  label: {fa: صحنهٔ ناایمن, en: Unsafe scene}
  ask: {fa: جایی که هستید برای خودتان خطر دارد؟, en: "Are you in any danger where you are?"}
suicidal:
  label: {fa: قصد یا اقدام به خودکشی, en: Suicidal intent or attempt}
  ask: {fa: قصد داشته به خودش آسیب بزند؟, en: "Did they mean to harm themselves?"}
weight:
  guesses: {}
  type: number
  label: {fa: وزن, en: Weight}
  ask: {fa: چند کیلو است؟, en: "What do they weigh?"}
  minimum: 0.3
  maximum: 350
  unit: {fa: کیلوگرم, en: kg}
temperature:
  type: number
  label: {fa: دمای بدن, en: Temperature}
  ask: {fa: تبش چند درجه است؟, en: "What is their temperature?"}
  minimum: 25
  maximum: 45
  unit: {fa: درجه, en: °C}
oxygen_saturation:
  type: number
  label: {fa: اشباع اکسیژن خون, en: Oxygen saturation}
  ask: {fa: دستگاه اکسیژن خونش را چند نشان می‌دهد؟, en: "What does the oximeter read?"}
  minimum: 40
  maximum: 100
  unit: {fa: درصد, en: "%"}
blood_sugar:
  type: number
  label: {fa: قند خون, en: Blood sugar}
  ask: {fa: قند خونش چند است؟, en: "What is their blood sugar?"}
  minimum: 10
  maximum: 1500
  unit: {fa: میلی‌گرم در دسی‌لیتر, en: mg/dL}
systolic:
  type: number
  label: {fa: فشار سیستولیک, en: Systolic pressure}
  ask: {fa: عدد بالای فشارش چند است؟, en: "What is the top number of their blood pressure?"}
  minimum: 40
  maximum: 300
  unit: {fa: میلی‌متر جیوه, en: mmHg}
diastolic:
  type: number
  label: {fa: فشار دیاستولیک, en: Diastolic pressure}
  ask: {fa: عدد پایین فشارش چند است؟, en: "What is the bottom number of their blood pressure?"}
  minimum: 20
  maximum: 200
  unit: {fa: میلی‌متر جیوه, en: mmHg}
patient_count:
  type: number
  label: {fa: تعداد بیماران, en: Number of patients}
  ask: {fa: چند نفر آسیب دیده‌اند؟, en: "How many people are affected?"}
  minimum: 1
  maximum: 5000
  unit: {fa: نفر, en: people}
  whole: true
