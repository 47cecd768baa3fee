# Snakes, scorpions, spiders and insects.

verbs:
  گزیدن: {present: [گز], past: [گزید]}

classes:
  bitten_part: ["=دستشو|=دستمو|=دستش|=دستم|=دست (<person>|چپ|راست)|=پاشو|=پامو|=پای|=پاش|=پام|انگشت|شست|مچ|ساق|گردن|بازو|صورت|زبون|لب|کمر|پشت"]
  struck_there: ["<bitten_part> ... (=زد|=زده|=گزید|=گزیده|=گاز =گرفت|=گاز =گرفته)"]
  # Spelled out, because the stem with an ending is also "us".
  snake_word: ["=مار|=ماره|=ماری|افعی|کبرا"]
  scorpion_word: ["عقرب|کژدم|گادیم"]
  spider_word: ["عنکبوت|رتیل|رطیل|هزارپا|=بیوه =سیاه"]
  bee_word: ["زنبور"]
  insect_word: ["پشه|مورچه|=ساس|=کنه =گزیده|=کک"]
  stings: ["نیش (@زدن.done|@خوردن.done)|@گزیدن.done|=گزیدتش|=گزیدهش"]
  strikes: ["<stings>|گاز @گرفتن.done|@زدن.done.other|=زدتش|=زدهش|گزیدگی"]

entries:
  - sets: {stung: yes}
    doubted: {stung: unsure}
    denied: {}
    phrases: ["<stings>|=گزش|=گزیدگی|=جای نیش|(حشره|جونور|جانور) ... <strikes>"]
    examples: [یه چیزی نیشش زده, جای نیش رو پاشه]
    counter_examples: [لبشو گزید, پارسال نیشش زد]
  - sets: {creature: snake, stung: yes}
    doubted: {creature: snake, stung: unsure}
    phrases: ["<snake_word> ... <strikes>|(=نیش|=گزش) <snake_word>|مارگزیدگی|مارگزیده"]
    examples: [مار بچه رو زده, مارگزیدگی داریم]
    counter_examples: [ما رو زدن, مار دیدم ولی نزد]
  - sets: {creature: scorpion, stung: yes}
    doubted: {creature: scorpion, stung: unsure}
    phrases: ["<scorpion_word> ... <strikes>|(=نیش|=گزش) <scorpion_word>|عقربگزیدگی|عقربزدگی|<scorpion_word> ~ (=زدش|=زدتش)"]
    examples: [عقرب نیشش زده]
  - sets: {creature: spider, stung: yes}
    doubted: {creature: spider, stung: unsure}
    phrases: ["<spider_word> ... <strikes>|(=نیش|=گزش) <spider_word>"]
    examples: [رتیل گازش گرفته]
  - sets: {creature: bee, stung: yes}
    phrases: ["<bee_word> ... (<strikes>|=حمله|@ریختن.done)|(=نیش|=گزش) <bee_word>|زنبورگزیدگی"]
    examples: [زنبور زده, زنبورا ریختن سرش]
  - sets: {creature: insect, stung: yes}
    phrases: ["<insect_word> ... <strikes>|(=نیش|=گزش) <insect_word>"]
    examples: [پشه نیشش زده]
  - sets: {creature: snake, stung: yes}
    phrases: ["(=جای (=دو =تا|=دوتا|=دو) (دندون|دندان|سوراخ|نیش)|سوخت|=درد) ~ <snake_word>|<snake_word> ~ (=جای [=دو =تا|=دوتا] (دندون|دندان)|سوراخ)"]
    examples: [پاش سوخت بعد یه مار دیدیم]
  - sets: {creature: scorpion, stung: yes}
    phrases: ["(@سوختن|=درد|=جیغ|=ورم|=سوزش) ~ <scorpion_word>|<scorpion_word> ~ (@سوختن|=درد|=جیغ|=ورم|=سوزش)"]
    examples: [پاش میسوزه تو کفشش عقرب بود]
  - sets: {creature: snake, stung: yes}
    phrases: ["<snake_word> ~ (<stings>|گاز @گرفتن.done)|<snake_word> (دست|=پاشو|=پامو|انگشت|مچ) @گرفتن.done"]
    examples: [نمیدونم مار بود یا چی ولی منو گاز گرفت]
  - sets: {creature: unsure, stung: yes}
    phrases: ["(=دو =تا|=دوتا) (سوراخ|=جای (دندون|نیش)) ~ (ورم|=باد|کبود|علف|بوته)|(=چیزی|جونور) ~ <strikes> ~ (=دو =تا|=دوتا) (سوراخ|=جای|نقطه)"]
    examples: [یه چیزی پامو زد دو تا سوراخ داره]
  - sets: {creature: unsure}
    when: {stung: [yes, unsure], not: {creature: [bee, insect]}}
    phrases: ["(!دانستن|!دیدن|!فهمیدن) (=چی|=چه)|!شناختن.self|ناشناخته|ناشناس|(=یه|=یک) (=چیزی|=جونوری|=جانوری) ... <strikes>|=ندیدمش|=ندیدیمش"]
    examples: [نمیدونم چی بود, یه چیزی نیشش زد]
  - sets: {creature: snake}
    when: {stung: [yes, unsure]}
    phrases: [<snake_word>]
    examples: [فکر کنم مار بود]
  - sets: {creature: scorpion}
    when: {stung: [yes, unsure]}
    phrases: [<scorpion_word>]
    examples: [شاید عقرب باشه]
  - sets: {creature: spider}
    when: {stung: [yes, unsure]}
    phrases: [<spider_word>]
    examples: [یه عنکبوت سیاه بود]
  - sets: {creature: bee}
    when: {stung: [yes, unsure]}
    phrases: [<bee_word>]
    examples: [زنبور بود]
  - sets: {creature: insect}
    when: {stung: [yes, unsure]}
    phrases: [<insect_word>]
    examples: [مورچه بود]
  - sets: {sting_in_mouth: yes}
    when: {stung: yes}
    phrases: ["(زبون|زبان|دهن|دهان|حلق|گلو) <strikes>|<strikes> [=تو|=توی|=داخل|=به] (=زبونش|=زبونشو|=دهنش|=حلقش)"]
    examples: [زبونشو نیش زده]
  # The creature is named first, and the bite some words later.
  - sets: {creature: scorpion, stung: yes}
    denied: {}
    phrases:
      - "<scorpion_word> .. <struck_there>|<struck_there> ... <scorpion_word> @بودن"
    examples: [عقرب لای لباسش بود گردنشو زد]
    counter_examples: [عقرب دیدم ولی دستمو نزد]
  - sets: {creature: snake, stung: yes}
    denied: {}
    phrases:
      - "<snake_word> .. <struck_there>|<struck_there> ... <snake_word> @بودن"
    examples: [یه مار لای علفا بود ساق پاشو زد]
  - sets: {creature: spider, stung: yes}
    denied: {}
    phrases:
      - "<spider_word> .. <struck_there>"
    examples: [رتیل تو چادر بود و دستشو زد]
  - sets: {creature: bee, stung: yes}
    denied: {}
    phrases:
      - "<bee_word> .. <struck_there>"
    examples: [زنبور توی لیوان چایی بود لبشو زد]
  - sets: {creature: unsure, stung: yes}
    denied: {}
    when: {not: {creature: [bee, insect, snake, scorpion, spider]}}
    phrases:
      - "(=یه|=یک) (=چیزی|=جونوری|=حشرهای) .. (علف|بوته|کفش|رختخواب|سنگ|هیزم|تاریکی|باغ) .. <struck_there>"
    examples: [یه چیزی زیر سنگ بود انگشتشو زد]
  - sets: {creature: scorpion, stung: yes}
    denied: {}
    phrases:
      - "<scorpion_word> .. (=زد|=زده) (=به|=تو) <bitten_part>"
    examples: [عقرب بود زد به مچش]
  - sets: {creature: snake, stung: yes}
    denied: {}
    phrases:
      - "<snake_word> .. (=زد|=زده) (=به|=تو) <bitten_part>"
    examples: [مار بود زد به ساقش]
  - sets: {creature: unsure}
    denied: {}
    when: {stung: yes, not: {creature: [bee, insect, snake, scorpion, spider]}}
    phrases:
      - "(=یه|=یک) (=جونور|=جانور|=حشره|=موجود) ... (=دمدار|=عجیب|=پشمالو|=دراز)"
    examples: [یه جونور سیاه دم دار]
  - sets: {creature: scorpion, stung: yes}
    denied: {}
    phrases:
      - "<scorpion_word> ... (=چسبید|=دمشو) ... <bitten_part>"
    examples: [عقرب چسبید به مچش]
  - sets: {creature: unsure}
    denied: {}
    when: {stung: yes, not: {creature: [bee, insect, snake, scorpion, spider]}}
    phrases:
      - "(!دانستن|!دیدن|!فهمیدن) (=از|=کار|=مال) (=چی|=چه|=چیه)"
    examples: [نفهمیدیم کار چی بود]
  # "It stung me" is spelled like "I hit".
  - sets: {creature: bee, stung: yes}
    denied: {}
    phrases: ["<bee_word> (=زدم|=زدتم|=زدمون|=گزیدم|=گزیدتم)"]
    examples: [یه زنبور زدتم]
  - sets: {creature: scorpion, stung: yes}
    denied: {}
    phrases: ["(=عقرب|=کژدم) (=زدم|=زدتم|=زدمون|=گزیدتم)"]
    examples: [عقرب زدتم]
  - sets: {creature: snake, stung: yes}
    denied: {}
    phrases: ["(=مار|=افعی) (=زدم|=زدتم|=زدمون|=گزیدتم)"]
    examples: [مار زدتم]

idioms:
  - phrases: ["=نه (<scorpion_word>|<snake_word>|<spider_word>) [@بودن] =نه"]
    examples: [نه عقرب بود نه مار]
  - phrases: ["^ [<person>] (=لبشو|=لبش|=لبمو|=لب) @گزیدن", "(حرف|زبون) =نیش @زدن.now|=نیش =و کنایه @زدن"]
    examples: [لبشو گزید, نیش و کنایه زد]
