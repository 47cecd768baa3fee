# The nurse's questions in her own words, and answers that mean something only after one.
# A cue needs only the words that tell its question from every other.

classes:
  ever_before: ["=قبلا|=قبلنا|=تاحالا|=تا (=حالا|=الان)|سابقه|=پیش =از =این"]
  as_against_before: ["(قبلی|=قبل|=همیشه|همیشگی|=سابق) ... (=فرق|=فرقی|=تفاوت|=تفاوتی|متفاوت|بدتر|شدیدتر)"]
  same_as_before: ["(=مثل|=عین|=شبیه|=همون) ... (قبلی|=قبل|=قبله|=قبلا|همیشه|=همیشهست|=همیشهس|همیشگی|=همیشگیه)"]
  out_of_the_blue: ["=یهو|=یهویی|ناگهانی|=ناگهان|=یهدفعه|=یکدفعه|=یکباره|=یهباره|=یهدفعهای"]

entries:
  - sets: {temperature: "#"}
    asked: fever
    phrases: ["^ % $|^ # درجه"]
    examples: [آره سی و نه و نیم]
  - sets: {blood_sugar: "#"}
    asked: sugar_trend
    phrases: ["^ % [@بودن|@شدن] $"]
    examples: [بله چهل و پنج بود]
  - sets: {pregnancy_weeks: "#*4.35", pregnant: yes}
    asked: pregnant
    phrases: ["^ # ماه|^ =ماه #"]
    examples: [آره هفت ماهشه]
  - sets: {pregnancy_weeks: "#", pregnant: yes}
    asked: pregnant
    phrases: ["^ # هفته|^ =هفته #"]
    examples: [بله سی و دو هفته]
  - sets: {faints_today: "#"}
    asked: fainted
    phrases: ["^ # (=بار|=دفعه)"]
    examples: [آره دو بار]
  - sets: {responsive: yes}
    asked: responsive
    when: {fainted: yes}
    change: true
    phrases: ["(=ولی|=اما) =الان (=خوبه|=خوبم|=بهتره)"]
    examples: [چرا یه لحظه ولی الان خوبه]
  - sets: {bleeding_despite_pressure: yes}
    asked: bleeding_despite_pressure
    phrases: ["=بدتره|(=بدتر|=بیشتر) @شدن|=فایده !داشتن"]
    examples: [بیشتر شده]

cues:
  # Response and breathing. A no to a weak sign of response leaves it in doubt.
  - asks: responsive
    short_answers: {yes: yes, no: no}
    phrases:
      - "(عکسالعمل|=عکس =العمل|واکنش) [=نشون|=نشان] (@داشتن|@دادن) $"
      - "(صداتون|=صداتونو|=صداتو|=صدای =شما|=حرفتونو|حرفاتون) (@شنیدن|@فهمیدن) $"
      - "(=بزنید|=بزنین|=بزن|صداش|تکونش|نیشگون) ~ ((=تکون|=تکان) @خوردن.other|=حرکت @کردن.other|چشم =باز @کردن.other) $"
    examples: [عکس العملی داره, صداتونو میشنوه, صداش کنید ببینید تکون میخوره]
  - asks: responsive
    short_answers: {yes: yes, no: unsure}
    phrases: ["^ چشم (=باز|=وا) @کردن.now.other $"]
    examples: [چشمشو باز میکنه]
  - asks: breathing
    when: {breathing: present}
    short_answers: {yes: normal, no: abnormal}
    phrases: ["^ (عادی|طبیعی|منظم|مرتب|راحت) [=و (عادی|طبیعی|منظم|مرتب|راحت)] [@بودن] $"]
    examples: [راحت و منظمه]
  - asks: breaths_in_ten
    short_answers: {no: 0}
    phrases:
      - "(نفس|=نفساشو|=نفساش) ~ @شمردن.wish|@شمردن.wish ~ =ده =ثانیه"
      - "(=ده|#) =ثانیه ~ =چند (=بار|=تا|=دفعه|=مرتبه)|(سینه|شکم) ~ =چند (=بار|=دفعه|=مرتبه) (=بلند|=تکون|=حرکت|@آمدن|@رفتن)"
    examples: [نفساشو برام بشمرید, تو ده ثانیه چند مرتبه شد]

  # How it began, and how it compares with other times.
  - asks: sudden_onset
    short_answers: {yes: yes, no: no}
    phrases: ["<out_of_the_blue> ... (=شروع|=اینجوری|=اینطوری) @شدن $"]
    examples: [یهویی شروع شد, یه دفعه اینجوری شد]
  - asks: sudden_onset
    short_answers: {yes: no, no: yes}
    phrases: ["(=کمکم|تدریجی|=یواش =یواش|=آروم =آروم|=به =تدریج) (=شروع|=زیاد) @شدن $"]
    examples: [کم کم زیاد شد]
  - asks: severe_pain
    short_answers: {yes: yes, no: no}
    phrases: ["^ (=دردش|=دردتون|=دردت) (=شدیده|=زیاده|=شدید @بودن) $"]
    examples: [دردتون خیلی زیاده]
  - asks: worst_headache
    when: {headache: yes}
    short_answers: {yes: no, no: yes}
    phrases: ["<ever_before> ~ (=به =این (=بدی|=شدت|=شدیدی)|=همچین|=چنین|=اینجوری|=اینطوری) [سردرد|درد] [@داشتن|@شدن|@گرفتن]"]
    examples: [تا حالا همچین سردردی داشتید]
  - asks: worst_headache
    when: {headache: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["(=بدترین|=شدیدترین) (سردرد|درد) [~ (@داشتن|@کردن|@بودن)]"]
    examples: [شدیدترین سردرد عمرتونه]
  - asks: headache_changed
    when: {headache: yes, not: [{chest_pain: yes}, {seizure: yes}]}
    short_answers: {yes: yes, no: no}
    phrases: [<as_against_before>]
    examples: [با دفعه های قبل فرق میکنه]
  - asks: headache_changed
    when: {headache: yes, not: [{chest_pain: yes}, {seizure: yes}]}
    short_answers: {yes: no, no: yes}
    phrases: [<same_as_before>]
    examples: [مثل سردردای همیشگیتونه]
  - asks: angina_changed
    when: {chest_pain: yes}
    short_answers: {yes: yes, no: no}
    phrases: [<as_against_before>]
    examples: [با دردای قبلی فرق داره]
  - asks: angina_changed
    when: {chest_pain: yes}
    short_answers: {yes: no, no: yes}
    phrases: [<same_as_before>]
    examples: [مثل دردای قبلیشه]
  - asks: seizure_changed
    when: {seizure: yes, not: {chest_pain: yes}}
    short_answers: {yes: yes, no: no}
    phrases: [<as_against_before>]
    examples: [با حمله های قبلیش فرق داشت]
  - asks: dizziness_new
    when: {dizzy: yes, not: [{headache: yes}, {seizure: yes}, {hallucinating: yes}]}
    short_answers: {yes: yes, no: no}
    phrases: ["=اولین بار|=بار اول|=تازگی @داشتن"]
    examples: [بار اولتونه]
  - asks: dizziness_new
    when: {dizzy: yes, not: [{headache: yes}, {seizure: yes}]}
    short_answers: {yes: no, no: yes}
    phrases: ["<ever_before> (=اینجوری|=اینطوری|=اینطور) @شدن|<ever_before> @داشتن $"]
    examples: [قبلا هم اینجوری شدید]
  - asks: first_hallucination
    when: {hallucinating: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["=اولین بار|=بار اول"]
    examples: [اولین باره]
  - asks: first_birth
    when: {pregnant: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["(بچه|زایمان|شکم|بارداری|حاملگی) اول"]
    examples: [شکم اولشه]

  # Signs, asked in fewer words than a caller would use.
  - asks: sweating
    short_answers: {yes: yes, no: no}
    phrases: ["(=عرق|=تعریق) (@کردن|@داشتن|@ریختن) $"]
    examples: [عرق هم کرده]
  - asks: gut_bleeding
    short_answers: {yes: yes, no: no}
    phrases: ["مدفوع ... (سیاه|قیری|خونی|=خون) [(=و|=یا) (سیاه|قیری|خونی)] [@شدن|@بودن|@داشتن|@دیدن] $"]
    examples: [مدفوعتون قیری یا خونی نبوده]
  - asks: convulsion
    short_answers: {yes: yes, no: no}
    phrases: ["=دست =و پا (@پریدن|@زدن.was) [~ (فک|دهن|دندون|چشم) ... (@بودن|@شدن|@کردن|@رفتن)] $"]
    examples: [دست و پاش میپرید و دهنش کف کرد]
  - asks: seizing_now
    short_answers: {yes: yes, no: no}
    phrases: ["(=هنوز|=هنوزم|=الانم) =تشنج (@کردن.now|@داشتن.now) $|تشنج =ادامه @داشتن.now $"]
    examples: [هنوز داره تشنج میکنه]
  - asks: face_droop
    short_answers: {yes: no, no: yes}
    phrases: ["(صورت|لبخند|لب|خنده) ... (قرینه|متقارن|=صافه|یکسان)"]
    examples: [دو طرف صورتش قرینه ست]
  - asks: limb_weakness
    short_answers: {yes: no, no: yes}
    phrases: ["@توانستن.now ... (دست|=دستاشو|=دستاتونو) ... (=بالا|=بلند) [=نگه] (@بردن.wish|@آوردن.wish|@کردن.wish|=داره) $"]
    examples: [میتونه هر دو دستشو بالا ببره]
  - asks: speech_trouble
    short_answers: {yes: no, no: yes}
    phrases: ["(=واضح|=درست|=مفهوم) (=حرف @زدن.now.other|=صحبت @کردن.now.other) $|(=حرف زدن|تکلم) (واضح|طبیعی|عادی) $"]
    examples: [واضح حرف میزنه]
  - asks: confused
    short_answers: {yes: no, no: yes}
    phrases: ["(=شما|=شمارو|اطرافیان) @شناختن.now.other $|@دانستن.now.other (=کجاست|=کجاس)|حواس (=جمعه|=سر =جاشه|=سرجاشه)"]
    examples: [شما رو میشناسه, میدونه کجاست]
  - asks: stiff_neck
    short_answers: {yes: no, no: yes}
    phrases: ["@توانستن.now (چونه|چانه) ... سینه|@توانستن.now گردن =خم"]
    examples: [میتونید گردنتونو خم کنید]
  - asks: referred_pain
    when: {chest_pain: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["=به (دست|بازو|فک|گردن|شونه|کتف) ... (@زدن.now|@کشیدن.now|=تیر)|(@زدن.now|@کشیدن.now) =به (دست|بازو|فک|گردن|شونه|کتف)"]
    examples: [به دست چپتون هم میزنه]
  - asks: pain_to_back
    when: {abdominal_pain: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["=به (پشت|کمر) (@زدن.now|@کشیدن.now|=تیر)|(@زدن.now|@کشیدن.now) =به (پشت|کمر)"]
    examples: [دردش میزنه به کمرش]
  - asks: lost_continence
    short_answers: {yes: no, no: yes}
    phrases: ["@توانستن.now ادرار ... (=نگه|=کنترل)|=کنترل ادرار [=و مدفوع] @داشتن"]
    examples: [میتونید ادرارتونو نگه دارید]
  - asks: blood_thinners
    short_answers: {yes: yes, no: no}
    phrases: ["(رقیقکننده|ضدانعقاد) [=خون] [=مصرف] [@خوردن|@کردن] $"]
    examples: [رقیق کننده مصرف میکنید]
  - asks: bleeding_despite_pressure
    short_answers: {yes: no, no: yes}
    phrases: ["=فشار ~ (=بند @آمدن|(=قطع|=کم|=کمتر) @شدن) $"]
    when: {bleeding: yes}
    examples: [فشار که میدید کم میشه]
  - asks: spine_pain
    when: [{fell: yes}, {crash: yes}]
    short_answers: {yes: yes, no: no}
    phrases: ["(گردن|کمر) (=طوری|=چیزی|طوریش|چیزیش) @شدن"]
    examples: [گردنش طوری شده]
  - asks: high_fall
    when: {fell: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["^ =از (=بلندی|ارتفاع) [@بودن] $|ارتفاع (=زیاد @بودن|=زیاده)|(=بیشتر|=بلندتر) =از قد"]
    examples: [ارتفاعش زیاد بود]
  - asks: violent
    short_answers: {yes: yes, no: no}
    phrases: ["(=کسی|=دیگران|=بقیه|=شما) (=آسیب|=آسیبی|=صدمه) @زدن.wish $|=تهدید @کردن.other $"]
    examples: [ممکنه به خودش یا بقیه صدمه بزنه]
  - asks: urge_to_push
    when: {pregnant: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["(=احساس|=حس) (=زور|=فشار|=دفع|=مدفوع)"]
    examples: [حس فشار داره]

  - asks: head_injury
    short_answers: {yes: yes, no: no}
    phrases: ["(=سرش|=سرتون|=سرت) [=به] (=جایی|=چیزی|=زمین) @خوردن.done $"]
    examples: [سرتون به جایی خورد]
  - asks: vision_trouble
    short_answers: {yes: no, no: yes}
    phrases: ["(=دیدش|=دیدتون|بینایی) (=خوبه|=سالمه|=عادیه|=طبیعیه) $|(=خوب|=واضح) @دیدن.now $"]
    when: {eye_injury: yes}
    examples: [بیناییش سالمه]
  - asks: still_live
    when: {electric_shock: yes}
    short_answers: {yes: yes, no: no}
    phrases: ["(=بهش|=به (برق|سیم)) (=وصله|=چسبیده) $"]
    examples: [دستش هنوز به سیم چسبیده]
  - asks: speech_trouble
    short_answers: {yes: yes, no: no}
    phrases: ["(کلمه|کلمات|حرف) (=ناقص|=اشتباه|=قاطی|=کشیده|=شل) (@گفتن.now.other|@زدن.now.other) $"]
    examples: [کلمات رو اشتباه میگه]

  # Numbers.
  - asks: temperature
    when: {fever: yes, diabetes: unknown}
    phrases: ["^ (=چنده|=چند =بود) $"]
    examples: [چند بود]
  - asks: pregnancy_weeks
    phrases: ["=هفته (=چندی|=چندید|=چندین|=چنده)"]
    examples: [هفته چندید]
  - asks: blood_sugar
    when: [{diabetes: yes}, {sugar_trend: known}]
    phrases: ["^ [عدد] (=چنده|=چند (=بود|=شد|=نشون))|عدد (=زیر|=بالای) #"]
    examples: [عددش چنده]
  - asks: blood_sugar
    phrases: ["قند [خون] [=اندازه|=چک] (@گرفتن.you|@کردن.you) $"]
    examples: [قندشو اندازه گرفتید]
  - asks: temperature
    phrases: ["تب (=اندازه @گرفتن.you|@گرفتن.you) $|(=درجه|تبسنج) @گذاشتن.you $"]
    examples: [درجه گذاشتید]
