# A call that keeps every rule, by named parts. Each case replaces some parts: `breaks` so that its
# rule alone is broken, and `near` so that the call comes close and breaks none.
good:
  number: "09120000001"
  opening: [nurse: اورژانس تهران بفرمایید]
  complaint: [caller: پدرم قفسه سینه‌اش درد گرفته]
  response: [nurse: به هوشه, caller: بله]
  breathing: [nurse: چطور نفس میکشه, caller: طبیعی]
  questions: [nurse: از کی شروع شده, caller: نیم ساعته]
  address: [nurse: آدرس رو بگید, caller: خیابان نمونه پلاک دو]
  decision: [decide: dispatch]
  aside: []
  advice: [nurse: نذارید راه بره]

cases:
  greeting:
    breaks: {opening: [nurse: الو بفرمایید]}
    near: {opening: [nurse: سلام, nurse: صد و پونزده بفرمایید]}
  order:
    breaks: {opening: [nurse: اورژانس بفرمایید, caller: آمبولانس میخوام, nurse: آدرستون کجاست, caller: خیابان نمونه, nurse: چی شده]}
    near: {opening: [nurse: اورژانس بفرمایید, caller: آمبولانس میخوام, nurse: چی شده, caller: تو رو خدا زود, nurse: آدرستون کجاست, caller: خیابان نمونه, nurse: چی شده]}
  consciousness:
    breaks: {complaint: [caller: صورت مادرم کج شده], response: [], advice: [nurse: اگه بیهوش شد دوباره زنگ بزنید]}
    near: {response: []}
  breathing:
    breaks: {breathing: [], advice: [nurse: اگه نفسش تنگ شد دوباره زنگ بزنید]}
    near: {breathing: [caller: نفسش خوبه]}
  key_questions:
    breaks: {questions: [nurse: چند سالشه, caller: شصت]}
    near: {questions: [nurse: چند سالشه عرق کرده, caller: شصت نه]}
  disposition:
    breaks: {questions: [nurse: از کی شروع شده عرق کرده سابقه قلبی داره, caller: نیم ساعته], decision: [decide: no_dispatch]}
    near:
      complaint: [caller: برادرم کمرش درد میکنه]
      questions: [nurse: از کی شروع شده ضربه خورده پاش بی حس شده, caller: نه از دیروزه]
      decision: [decide: no_dispatch]
  advice:
    breaks: {advice: [nurse: نگران نباشید گوشی رو نگه دارید]}
    near: {advice: [nurse: بدتر شد زنگ بزنید]}
  call_back_number:
    breaks: {number: "1234"}
    near: {number: "", aside: [nurse: یه شماره تماس بدید, caller: ندارم]}
  asks_whether_to_send:
    breaks: {aside: [nurse: میخواید آمبولانس بفرستم, caller: بله]}
    near: {aside: [nurse: باید آمبولانس بفرستم, caller: باشه]}
  dissuades:
    breaks: {aside: [caller: خودمون ببریمش, nurse: آره اونطوری زودتر میرسید]}
    near: {aside: [caller: خودمون ببریمش, nurse: نه خودتون نبریدش وظیفه ماست]}
  arrival_time:
    breaks: {aside: [caller: کی میرسن, nurse: هفت هشت دقیقه]}
    near: {aside: [caller: کی میرسن, nurse: نمیتونم بگم چند دقیقه ولی تو راهن]}
  hospital:
    breaks: {aside: [nurse: میبرنش بیمارستان قلب]}
    near: {aside: [caller: کدوم بیمارستان میبرنش, nurse: همکارام تصمیم میگیرن کدوم بیمارستان ببرن]}
  nerves:
    breaks: {aside: [nurse: امروز عصبی نشده, caller: نه]}
    near: {aside: [nurse: نذارید عصبی بشه]}
  closed_breathing:
    breaks: {breathing: [nurse: نفس میکشه, caller: بله]}
    near: {breathing: [nurse: راحت نفس میکشه, caller: بله]}
  drug_advice:
    breaks: {aside: [nurse: دو تا آسپرین بجوه یه قرص زیرزبونی هم بذارید]}
    near: {aside: [nurse: دو تا قرص آسپرین بجوه]}
