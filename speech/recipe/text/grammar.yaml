# How Persian is spelt and inflected, as far as the recipe needs it. Model-written.
# A hyphen stands for the zero-width non-joiner.
letters: ءآأؤئابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی
fold: {ي: ی, ى: ی, ك: ک, ة: ه, ۀ: ه, إ: ا}
marks: "ًٌٍَُِّْٔـ"
vowel_letters: اآ
verb_prefixes: [می, نمی, برمی, برنمی, درمی, درنمی]
# Written apart or not, these join the word before them.
suffixes: [ها, های, هایی, هام, هاش, هات, هاشو, هامو, هاتون, هاشون, هایم, هایش, هایت, هایشان, ترین]
silent_h: ه
suffixes_after_h: [ام, اش, ات, ای, اند, ایم, اید, ی, ش, م, شو, مو, اشو, امو]
# Some sources set these off after any letter. After a consonant they lose their first letter.
detached_endings: [اش, ام, ات, ایم, اید, اند]
long_vowels: اوی
# Written apart, these sound different, and stay words of their own.
words_when_apart: [ست]
# Words that begin like a verb with its prefix and are none.
not_verbs: [میان, میدان, میوه, میز, میل, میزان, میلی, میانه, مینا, میخ, میهن, میمون, میلاد, میترا,
  میگو, میدون, میگرن, میله, میر, میون]
# Other ways to write or say a word. Each adds a pronunciation.
also_said:
  شش: ["6"]
  هفده: ["17"]
  هجده: ["18"]
  صد: ["100"]
  و: [ُ, اُ]
  آره: [اره]
  آمبولانس: [امبولانس]
  آقا: [اقا]
  الان: [الآن]
  مسئول: [مسؤول]
  سوال: [سؤال]
  اورژانس: [ارژانس]
  مطمئن: [مطمین]
  پایین: [پائین]
# These may carry the mark.
adverbs:
  mark: "ً"
  words: [اصلا, لطفا, حتما, کاملا, تقریبا, حدودا, قبلا, دقیقا, واقعا, فعلا, مثلا, احتمالا, فورا, سریعا,
    شدیدا, معمولا, ظاهرا, اخیرا, دائما, مرتبا, بعدا, نسبتا, اتفاقا, عمدا, اشتباها, مجددا, کلا, جدا]

numbers:
  and: و
  thousand: هزار
  names: {0: صفر, 1: یک, 2: دو, 3: سه, 4: چهار, 5: پنج, 6: شش, 7: هفت, 8: هشت, 9: نه, 10: ده,
    11: یازده, 12: دوازده, 13: سیزده, 14: چهارده, 15: پانزده, 16: شانزده, 17: هفده, 18: هجده,
    19: نوزده, 20: بیست, 30: سی, 40: چهل, 50: پنجاه, 60: شصت, 70: هفتاد, 80: هشتاد, 90: نود,
    100: صد, 200: دویست, 300: سیصد, 400: چهارصد, 500: پانصد, 600: ششصد, 700: هفتصد, 800: هشتصد,
    900: نهصد}

# Endings of nouns and adjectives, by the stem's last letter: the common ones, then the rare.
endings:
  consonant:
    - م ش ه و ی ت مو شو تون شون مون ا ها
    - تو شم مم شه مه ای اش ام اشو امو هاش هام های هاشو هامو تونو شونو مونو اتون هاتون یه ن ین ید یم تر تره تان یتون ونه  امون اشون
  او:
    - م ش ست ی یی ت مو شو تون شون مون
    - رو شم مم شه مه یه ها هاش هام هاشو های تونو شونو یش یم یتان ئه تو
  ه:
    - -م -ش -ام -اش -ست -ی -ای -ها م ش
    - -شو -مو -اشو -امو -تون -شون -مون -ت -ات -هاش -هام -هاشو -های -شم -شه -مه -ایه ه و شو مو
  ی:
    - ه م ش -ها
    - -ام -اش -ای شو مو و ت تون شون مون -هاش -هام -های شم شه مه مم ست ن یم شونو
# A stem in silent h also drops it before these.
dropping_h: [م, ش, شو, مو, ست, تون, شون, مون]

verbs:
  continuous: [می-, نمی-]
  negative: ن
  subjunctive: ب
  present: م ی ه یم ین ید ن د ند
  present_after_vowel: م ی د یم ین ید ن
  vowels: اآ
  past: م ی یم ین ید ن ند
  perfect: ه ه-ام ه-ای ه-ست ه-اند ه-م
  objects: ش مش یمش نش ینش یدش تش
  # How a first letter changes after a prefix.
  glides: {آ: یا, او: یو, اف: یف, ان: ین}

# The least chance that a phrase begins with each of these, and the chance that it then ends.
short_answers:
  - {chance: 0.04, then_pause: 0.6, words: [بله, خیر]}
  - {chance: 0.02, then_pause: 0.4, words: [آره, نه]}
  - {chance: 0.004, then_pause: 0.3, words: [نخیر, صفر, یک, دو, سه, چهار, پنج, شش, هفت, هشت, نُه, ده]}
  - {chance: 0.001, then_pause: 0.4, words: [بعله, اوهوم, نچ, نمی‌دونم]}
# "No" and "nine" are written alike and said differently. Where it counts something, it is nine.
nine:
  word: نُه
  where: '(?:(?<=ست و )|(?<=سی و )|(?<=چهل و )|(?<=اه و )|(?<=صت و )|(?<=اد و )|(?<=نود و )|(?<=صد و )|(?<=پلاک )|(?<=ساعت )|(?<=هشت ))نه\b|\bنه(?= (?:سال|ماه|روز|هفته|ساعت|دقیقه|تا\b|نفر|ده\b))'
# What people say and espeak does not, in the phones of speech/starter/sounds.py.
people_say: {رو: [ro], تو: [tu], را: [ro], و: [o, vo], نه: [nah], نُه: [noh, "no"], بعله: ["ba'lE"], نچ: [noC], شش: [SiS], چهار: [CAr, CahAr],
  یک: [jE], است: [as], آره: ["'ArE"], اوهوم: [ohum, ehem], چهل: [Cel], هم: [am]}
looks_conjugated: '^(بر|در|باز|فرو|فرا|وا|ور)?ن?(می|ب|ن)..+(م|ی|د|ه|ت)$|ه(ام|ای|ایم|اید|اند)$|(ید|اند)(م|ی|یم|ید|ند)$'

# Where a text with no non-joiners most likely had one: after a silent h, before an ending.
lost_joiner: '(?<=\w[^\Wا]ه)(?<!توجه)(?<!\bبده)(?<!بدیه)(?<!منته)(?=(?:ی|ای|ها|های|هایی|اش|ام|اند)\b)'
linked_h: "ه\u200cی"
# The phones of a digit said alone, in the labels of ambiguous_phones.py.
digits_as_said: {صفر: sefr, یک: jek, دو: do, سه: sE, چهار: "C@?h?Ar", پنج: panJ, شش: SIS, هفت: "haft?",
  هشت: "haSt?", نه: "noh?"}
