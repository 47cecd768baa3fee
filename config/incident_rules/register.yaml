# The casualty register's columns. An imported heading or cell may be the name, either text, or one
# of `also`; spacing, case, Arabic letters and the script of digits make no difference. Every choice
# can also be `unknown`, which is counted apart from an empty cell.
unknown: {fa: نامشخص, en: Unknown, also: [نامعلوم, ناشناس, مجهول, مجهول‌الهویه, ناشناخته]}
unfilled: {fa: ثبت‌نشده, en: Not filled in, also: ["-", "--", "—", "–", n/a, nan, "null"]}

columns:
  tag: {fa: شمارهٔ کارت تریاژ, en: Triage tag, also: [شماره کارت, کارت تریاژ, کد تریاژ, کد مصدوم, شماره مصدوم, تگ, شماره تگ]}
  name: {fa: نام و نام خانوادگی, en: Name, also: [نام, نام بیمار, نام مصدوم, نام کامل, اسم, full name, patient, patient name]}
  hospital: {type: hospital, fa: بیمارستان, en: Hospital, also: [مرکز درمانی, نام بیمارستان, مقصد]}
  sex:
    type: choice
    fa: جنس
    en: Sex
    also: [جنسیت, gender]
    options:
      male: {fa: مرد, en: Male, also: [مذکر, آقا, پسر, m]}
      female: {fa: زن, en: Female, also: [مونث, خانم, دختر, f]}
  age: {type: age, fa: سن, en: Age, also: [سن به سال, سن (سال)]}
  nationality:
    type: choice
    totalled: true
    fa: تابعیت
    en: Nationality
    also: [ملیت]
    options:
      iranian: {fa: ایرانی, en: Iranian, also: [ایران, iran]}
      neighbour:
        fa: کشور همسایه
        en: Neighbouring country
        also: [افغان, افغانی, افغانستان, افغانستانی, عراق, عراقی, پاکستان, پاکستانی, ترکیه, ترکمنستان, ارمنستان, جمهوری آذربایجان, afghan, iraqi, pakistani, turkish]
      other: {fa: کشور دیگر, en: Another country, also: [سایر, خارجی, اتباع, غیرایرانی, foreign]}
  means:
    type: choice
    totalled: true
    fa: نحوهٔ رسیدن
    en: Means of arrival
    also: [نحوه انتقال, نحوه مراجعه, نحوه ورود, وسیله انتقال, arrival, arrived by]
    options:
      ambulance: {fa: آمبولانس ۱۱۵, en: 115 ambulance, also: [آمبولانس, اورژانس, اورژانس ۱۱۵, "115"]}
      bus: {fa: اتوبوس آمبولانس, en: Ambulance bus, also: [اتوبوس]}
      other_ambulance: {fa: آمبولانس دیگر, en: Another ambulance, also: [آمبولانس خصوصی, هلال احمر]}
      own: {fa: شخصی, en: By themselves, also: [خودش, خودرو شخصی, خودروی شخصی, وسیله شخصی, مراجعه شخصی, self, walk-in]}
  field_triage:
    type: choice
    totalled: true
    fa: تریاژ صحنه
    en: Field triage
    also: [تریاژ میدانی, تریاژ پیش‌بیمارستانی, تریاژ اولیه]
    options:
      minor: {fa: سبک (سبز), en: Minor (green), also: [سبک, سبز, خفیف, سرپایی, green]}
      moderate: {fa: متوسط (زرد), en: Moderate (yellow), also: [متوسط, زرد, تاخیری, yellow]}
      severe: {fa: شدید (قرمز), en: Severe (red), also: [شدید, قرمز, بدحال, فوری, red]}
      arrest: {fa: ایست قلبی (سیاه), en: Cardiac arrest (black), also: [ایست قلبی, سیاه, مشکی, ohca, black]}
  hospital_triage:
    type: choice
    totalled: true
    fa: تریاژ بیمارستان
    en: Hospital triage
    also: [تریاژ بیمارستانی, سطح تریاژ, esi]
    options:
      "1": {fa: سطح ۱, en: Level 1, also: [یک, سطح یک]}
      "2": {fa: سطح ۲, en: Level 2, also: [دو, سطح دو]}
      "3": {fa: سطح ۳, en: Level 3, also: [سه, سطح سه]}
      "4": {fa: سطح ۴, en: Level 4, also: [چهار, سطح چهار]}
      "5": {fa: سطح ۵, en: Level 5, also: [پنج, سطح پنج]}
  status:
    type: choice
    totalled: true
    fa: وضعیت کنونی
    en: Present status
    also: [وضعیت, وضعیت فعلی, آخرین وضعیت]
    options:
      observation: {fa: تحت نظر اورژانس, en: Under observation, also: [تحت نظر, اورژانس]}
      surgery: {fa: اتاق عمل, en: In surgery, also: [جراحی, عمل]}
      ward: {fa: بخش, en: Ward, also: [بستری, بستری در بخش, بخش عادی]}
      intensive_care: {fa: مراقبت ویژه, en: Intensive care, also: [آی‌سی‌یو, بخش ویژه, مراقبت‌های ویژه, icu]}
      transferred: {fa: اعزام به مرکز دیگر, en: Transferred, also: [اعزام, انتقال, منتقل شد]}
      discharged: {fa: ترخیص, en: Discharged, also: [مرخص, مرخص شد, ترخیص شد, ترخیص شده]}
      self_discharged: {fa: ترخیص با رضایت شخصی, en: Left against advice, also: [رضایت شخصی]}
      dead: {fa: فوت, en: Dead, also: [فوتی, فوت شده, فوت کرد, died]}
      other: {fa: سایر, en: Other, also: [دیگر]}
  transfer:
    type: choice
    totalled: true
    fa: درخواست انتقال
    en: Transfer request
    also: [درخواست اعزام, نیاز به اعزام]
    options:
      requested: {fa: دارد, en: Requested, also: [بله, بلی, آری, "yes", "true"]}
      none: {fa: ندارد, en: None, also: [خیر, نه, "no", "false"]}
  arrived: {type: time, fa: زمان ورود, en: Time of arrival, also: [تاریخ ورود, تاریخ و ساعت ورود, زمان رسیدن, زمان پذیرش, تاریخ پذیرش, تاریخ, arrival time]}
  note: {fa: توضیح, en: Note, also: [توضیحات, تشخیص, notes, diagnosis]}

# Columns that a spreadsheet may have apart, and the column that each is added to.
parts:
  family_name: {of: name, fa: نام خانوادگی, en: Family name, also: [فامیل, فامیلی, surname, last name]}
  hour: {of: arrived, fa: ساعت ورود, en: Hour of arrival, also: [ساعت, ساعت پذیرش]}

months: [فروردین, اردیبهشت, خرداد, تیر, مرداد, شهریور, مهر, آبان, آذر, دی, بهمن, اسفند]
years: [سال, ساله, years, year]

# The report form's own words.
form:
  title: {fa: گزارش حادثهٔ پرمصدوم, en: Mass-casualty report}
  current: {fa: وضعیت کنونی, en: As it stands}
  incident: {fa: شمارهٔ حادثه, en: Incident number}
  made: {fa: زمان گزارش, en: Time of the report}
  author: {fa: تهیه‌کننده, en: Made by}
  opened: {fa: زمان گشودن پرونده, en: Time opened}
  opened_by: {fa: گشایندهٔ پرونده, en: Opened by}
  state: {fa: وضعیت پرونده, en: State}
  note: {fa: توضیح, en: Note}
  help: {fa: کمک درخواست‌شده, en: Help asked for}
  total: {fa: جمع, en: Total}
  casualties: {fa: مصدومان, en: Casualties}
  number: {fa: ردیف, en: No.}
  city: {fa: شهر, en: City}
  removed: {fa: حذف‌شده, en: Struck out}
  updated_how: {fa: شیوهٔ آخرین تغییر, en: Last changed by}
  updated: {fa: زمان آخرین تغییر, en: Last changed at}
  typed: {fa: دستی, en: Typing}
  imported: {fa: از فایل, en: Import}
