not breathing is enough:
  - caller: نفس نمیکشه
    expect: {card: cardiac_arrest, priority: urgent, because: "Not breathing: cardiac arrest", cpr: start, asks: address, breaths: false, tilt: false}
agonal breathing:
  - caller: شوهرم بیهوشه با فاصله نفس میکشه
    expect: {cpr: start, because: "Unresponsive, with agonal breathing"}
  - caller: نفس میکشه ها
    expect: {cpr: start}
gasping asks first for a response:
  - caller: با فاصله نفس میکشه
    expect: {card: breathing, priority: urgent, cpr: false, asks: responsive}
slow with one breath:
  - caller: مادرم بیهوشه خیلی کند نفس میکشه
    expect: {card: cardiac_arrest, cpr: check, asks: breaths_in_ten, because: "Unresponsive, with breathing in doubt"}
  - {nurse: بگید تو ده ثانیه چند بار نفس کشید, caller: فقط یه بار, expect: {cpr: start, because: One breath or none in ten seconds}}
slow with two breaths:
  - answer: {responsive: no, breathing: slow, breaths_in_ten: 2}
    expect: {cpr: start, because: "Abnormal breathing, with two breaths in ten seconds"}
slow with three breaths:
  - answer: {responsive: no, breathing: slow, breaths_in_ten: 3}
    expect: {card: consciousness, priority: urgent, cpr: false, asks: on_the_side}
  - {caller: الان دیگه نفس نمیکشه, expect: {notice: disagrees.breathing}}
shallow with no chest movement:
  - caller: جواب نمیده نفسش خیلی ضعیفه
    expect: {cpr: check}
  - {nurse: سینه ش بالا پایین میره, caller: نه, expect: {cpr: start}}
noisy with none:
  - caller: جواب نمیده خرخر میکنه
    expect: {cpr: check}
  - {nurse: من تا ده میشمرم بگید چند بار بالا رفت, caller: هیچی, expect: {cpr: start, facts: {breaths_in_ten: 0}}}
noisy with three, then it stops:
  - {caller: جواب نمیده خرخر میکنه}
  - {nurse: چند بار نفس کشید, caller: سه بار, expect: {cpr: false, card: consciousness}}
  - {caller: نفسش قطع شد, expect: {cpr: start}}
a no to the count is not nine:
  - {caller: جواب نمیده خرخر میکنه}
  - {nurse: چند بار نفس کشید, caller: نه, expect: {cpr: true}}
doubt twice:
  - {caller: بیهوشه}
  - {nurse: نفس میکشه, caller: نمیدونم, expect: {cpr: check}}
  - nurse: به سینه‌اش نگاه کنید من ده ثانیه می‌شمارم شما بگویید چند بار بالا و پایین رفت
    caller: نمیتونم بفهمم
    expect: {cpr: start, because: "Unresponsive, and effective breathing not confirmed"}
skipping is doubt:
  - {answer: {responsive: no}, skip: breathing, expect: {cpr: check}}
  - {skip: breaths_in_ten, expect: {cpr: start}}
fast breathing needs no count:
  - {caller: بیهوشه تند تند نفس میکشه, expect: {cpr: false, priority: urgent, asks: on_the_side}}
a bare he breathes is asked about again:
  - {caller: بیهوشه ولی نفس میکشه, expect: {cpr: false, asks: breathing}}
  - {nurse: نفس میکشه, caller: آره, expect: {asks: breathing}}
  - {nurse: طبیعیه, caller: نه, expect: {cpr: check}}
seems dead:
  - {caller: فکر کنم مرده, expect: {cpr: check}}
  - {caller: نه نفسش خوبه, expect: {cpr: false, card: consciousness}}
breathing returns:
  - {caller: جواب نمیده نفس نمیکشه, expect: {cpr: start}}
  - {caller: خرخر میکنه, expect: {cpr: start}}
  - {caller: نفس کشید, expect: {cpr: false, priority: urgent, card: consciousness, asks: breathing}}
  - {caller: دوباره نفس نمیکشه, expect: {cpr: start}}
comes round and arrests again:
  - {caller: نفس نمیکشه}
  - {caller: به هوش اومد, expect: {cpr: false, priority: urgent}}
  - {caller: دوباره نفس نمیکشه, expect: {cpr: start}}
breathing returns after a count of none:
  - {caller: بیهوشه نفسش ضعیفه}
  - {nurse: چند تا نفس کشید, caller: صفر, expect: {cpr: start}}
  - {caller: نفسش برگشت, expect: {cpr: false}}
the nurse's count stands until she accepts the news:
  - {caller: بیهوشه نفسش ضعیفه, answer: {breaths_in_ten: 0}}
  - {caller: نفس کشید, expect: {cpr: start, notice: disagrees.breathing}}
  - {answer: {breathing: present}, expect: {cpr: false}}
an earlier response is checked again:
  - {caller: بابام بیداره}
  - {caller: نفس نمیکشه, expect: {card: breathing, priority: urgent, cpr: false, asks: responsive}}
  - {nurse: جواب میده, caller: نه, expect: {cpr: start}}
earlier breathing is checked again:
  - {caller: بیداره خوب نفس میکشه}
  - {caller: وای بیهوش شد, expect: {asks: breathing}}
child of seven:
  - {caller: پسرم هفت سالشه نفس نمیکشه, expect: {patient: child, breaths: true, advice: With one hand}}
  - {caller: نمیتونم بهش نفس بدم, expect: {cpr: start, breaths: false}}
child of eight:
  - {caller: بچه م هشت سالشه نفس نمیکشه, expect: {patient: child, breaths: true}}
child of twelve:
  - {caller: بچه م دوازده سالشه نفس نمیکشه, expect: {patient: child, breaths: true}}
child of thirteen:
  - {caller: بچه م سیزده سالشه نفس نمیکشه, expect: {patient: adult, breaths: false, advice: both hands}}
infant:
  - {caller: یازده ماهشه نفس نمیکشه, expect: {patient: infant, breaths: true, advice: two thumbs}}
one year old:
  - {caller: یک سالشه نفس نمیکشه, expect: {patient: child}}
baby by name, and a bystander later:
  - {caller: نوزادم نفس نمیکشه, expect: {patient: infant}}
  - {caller: شوهرم داره میاد, expect: {patient: infant}}
newborn:
  - {caller: خانمم حامله بود بچه الان به دنیا اومد نفس نمیکشه, expect: {patient: newborn, tilt: false, advice: three pushes}}
newborn by age:
  - {answer: {age: 0, breathing: absent}, expect: {patient: newborn}}
  - {answer: {age: 0.01}, expect: {patient: infant}}
the nurse's age group stands:
  - {answer: {age_group: adult, breathing: absent}}
  - {caller: سه سالشه, expect: {patient: adult, notice: disagrees.age_group}}
drowned adult:
  - {caller: شوهرم غرق شده نفس نمیکشه, expect: {patient: adult, breaths: true}}
twenty weeks pregnant:
  - {caller: بیست هفته بارداره نفس نمیکشه, expect: {cpr: start, tilt: false}}
twenty-one weeks pregnant:
  - {caller: بیست و یک هفته بارداره نفس نمیکشه, expect: {tilt: true, advice: her own left side}}
months of pregnancy are not an age:
  - {caller: خانمم هفت ماهشه نفس نمیکشه, expect: {patient: adult, tilt: true}}

bystanders-have-begun:
  - caller: یه نفر تو ایستگاه افتاده دارن ماساژ قلبی میدن
    expect: {card: cardiac_arrest, priority: urgent, cpr: start, because: Bystanders are giving CPR}

collapse-with-doubtful-breath:
  - caller: شوهرم وسط حیاط ولو شد نفسشو نمیبینم
    expect: {card: cardiac_arrest, priority: urgent, cpr: check, because: "Collapsed, with breathing in doubt"}

collapse-alone-is-asked-about:
  - caller: شوهرم وسط حیاط ولو شد
    expect: {cpr: false, asks: responsive}

awake-after-a-collapse:
  - caller: شوهرم ولو شد ولی هوشیاره نفسش بالا نمیاد
    expect: {card: breathing, cpr: false}

breath-taken-back:
  - caller: مادرم بیهوشه نفس میکشه
    expect: {cpr: false}
  - caller: وای نمیکشه
    expect: {cpr: start}

an-unborn-child-that-is-still:
  - caller: بچه تو شکمم تکون نمیخوره
    expect: {cpr: false}

still-and-blue:
  - caller: پسرم پلک نمیزنه لباش کبوده
    expect: {card: cardiac_arrest, cpr: check}

it-is-the-bleeding-that-stopped:
  - caller: برادرم بیهوشه خوب نفس میکشه
  - {nurse: خونریزی داره؟, caller: الان قطع شده, expect: {cpr: false}}
