# What Emdad listens for besides the patient. vocabulary/ holds the phrases that set each name here
# and each job of fire_jobs.yaml.

# Of several that are heard, the first listed names the event.
kinds:
  earthquake: {fa: زلزله, en: Earthquake}
  air_crash: {fa: سانحهٔ هوایی, en: Air crash}
  rail_crash: {fa: سانحهٔ قطار, en: Rail accident}
  crash: {fa: تصادف, en: Road crash}
  explosion: {fa: انفجار, en: Explosion, needs_fire_service: true}
  collapse: {fa: ریزش آوار, en: Collapse, needs_fire_service: true}
  fire: {fa: آتش‌سوزی, en: Fire, needs_fire_service: true}
  flood: {fa: سیل, en: Flood}
  sinking: {fa: غرق شناور, en: Boat accident}
  chemical: {fa: نشت گاز یا مادهٔ شیمیایی, en: Gas or chemical release}
  poisoning: {fa: مسمومیت گروهی, en: Group poisoning}
  crush: {fa: ازدحام جمعیت, en: Crowd crush}
  violence: {fa: درگیری یا تیراندازی, en: Violence}
  other_event: {fa: حادثهٔ دیگر, en: Another event}

counts:
  hurt: {fa: مصدوم, en: Injured}
  dead: {fa: فوتی, en: Dead}
  buried: {fa: زیر آوار یا مفقود, en: Buried or missing}
  of_them: {fa: بخشی از مصدومان, en: Some of the casualties}
  exposed: {fa: حاضر در حادثه, en: People caught in it}
  casualties: {fa: تعداد مصدومان, en: Casualties}

circumstances:
  many: {fa: مصدومان زیاد, en: Many casualties}
  nobody_hurt: {fa: کسی آسیب ندیده, en: Nobody is hurt}
  grave: {fa: حادثهٔ شدید, en: A grave event}
  crowded: {fa: پر از آدم, en: Full of people}
  hearsay: {fa: خبر یا فیلم یا خواب, en: "News, a film or a dream"}
  only: {fa: فقط همین تعداد, en: Only so many}
  someone_inside: {fa: کسی داخل مانده است, en: Somebody is inside}
  life_at_risk: {fa: خطر جانی دارد (بیماری زمینه‌ای، هراس، بارداری), en: "Life is at risk (illness, phobia, pregnancy)"}
  in_street: {fa: در معبر است, en: It is in a street or passage}
  special_case: {fa: بیمار بستری یا باردار یا دارای معلولیت است, en: "In hospital, pregnant or disabled"}
  no_locksmith: {fa: کلیدساز در دسترس نیست, en: No locksmith can be had}
  door_hazard: {fa: خطر آتش یا حادثه پشت در هست, en: A fire or accident may follow behind the door}
  police_ask: {fa: پلیس درخواست کرده است, en: The police ask for it}

# Besides those of the protocol's language.yaml.
verbs:
  ترکیدن: {past: [ترکید]}
  پیچیدن: {present: [پیچ], past: [پیچید]}
  دزدیدن: {past: [دزدید]}
  برداشتن: {past: [برداشت, ورداشت]}
  کوبیدن: {past: [کوبید]}
  درآوردن: {past: [درآورد], bare: [درمیار], bare_negative: [درنمیار]}
  چکیدن: {present: [چک], past: [چکید]}
