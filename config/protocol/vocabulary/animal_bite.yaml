# Bites and attacks by animals. Snakes, scorpions and insects belong to the sting card.

classes:
  biting_beast:
    - "سگ|توله|تولهسگ|گربه|بچهگربه|گرگ|روباه|شغال|کفتار|خرس|پلنگ|گراز|میمون|موش|همستر|خرگوش|سنجاب|خفاش|راسو"
    - "اسب|الاغ|=خر|=خره|قاطر|شتر|گاو|قوچ|تمساح|گاندو|کوسه|طوطی|پیتبول|ژرمن|دوبرمن|هاسکی"
  some_beast: ["<biting_beast>|حیوون|حیوان|جونور|جانور"]
  bites: ["(=گاز|=گازم|=گازش|=گازشون|=گازمون|=دندون|=دندونش) [=محکم|=بدی|=کوچیک|=کوچولو|=ریز|=آروم|=محکمی|=کوچیکی] (@گرفتن.done|@زدن.done)|گازگرفتگی|(=چنگ|=چنگش|=چنگم|=پنجول|=خنج|=ناخن|=چنگول|=پنجه) (@زدن.done|@کشیدن.done|=انداخت|انداخته)"]

entries:
  # The word for a bite is also the word for gas.
  - sets: {animal_attack: yes}
    instead_of: [toxic_gas, choking]
    phrases:
      - "<some_beast> ~ <bites>|<bites> ... <biting_beast>|حیوانگزیدگی|سگگزیدگی|سگگرفتگی|=جای (=گاز|دندون) <biting_beast>|=گاز <biting_beast>"
      - "<biting_beast> ... (=حمله @کردن.done|=حملهور|(=لگد|=جفتک|=شاخ|=شاخش|=لگدش) @زدن.done|=گرفتش|=گرفتتش|=گزید|گزیده|دریده|=تیکه =پاره)|=حمله <biting_beast>"
      - "<biting_beast> ... (<hurt_part>|پاچه|<person>) [<person>] (@گرفتن.done|=کند|کنده|(=پاره|=زخم|=زخمی) @کردن.done|=جر @دادن.done)|<biting_beast> ... @پریدن.done (=رو|=روش|=به|=بهش)"
      - "(<person>|=منو|<hurt_limb>) [=رو] (سگ|گرگ|گربه) (@گرفتن.done|@زدن.done)|<biting_beast> @ریختن.done (=سرش|=سرم|=سر <person>)"
      - "<biting_beast> ... (دندون|دندان) ... (@کردن.done|@رفتن.done) (=تو|=توی)"
      - "(گرگ|خرس|گراز|پلنگ|کفتار|گاو) @زدن.done (=به|=بهش)"
    examples: [سگ گازم گرفته, گربه صورتشو چنگ زده, گرگ به چوپان حمله کرده, سگ همسایه پای پسرمو گرفت, بچمو سگ گرفته, سگ دندوناشو کرد تو پام, گراز زده بهش]
    denied_examples: [سگ گازش نگرفته]
    counter_examples: [گاز بخاری گرفتتش, مار گازش گرفته, زبونشو گاز گرفته, سگم مریضه]
  # Looser wordings, in which a "not" may belong to something else.
  - sets: {animal_attack: yes}
    denied: {}
    instead_of: [toxic_gas, choking]
    phrases:
      - "<biting_beast> ~ (<hurt_neck>|<hurt_face>|<hurt_limb>) [<person>] (=گرفت|=کند|=درید|=جوید|=جویده)|<biting_beast> ~ (هاری|=واکسن) ~ (زخم|خراش|دندون)|(خراش|زخم) ... (=چنگ|=ناخن|دندون) <biting_beast>"
      - "<biting_beast> ~ (دندون|ناخن|پنجه) (@خوردن.done|@گرفتن.done|@رفتن.done|=کشیده|=کشید) (=به|=تو|=رو)"
    examples: [سگه پرید بازوی دخترمو گرفت, گربه م ناخنش گرفت به ساعدم]
  - sets: {bite_site: face_or_neck}
    when: {animal_attack: yes}
    phrases: ["<hurt_face>|<hurt_neck>|=سرشو|=سرمو|پیشونی|پلک|=گوش <person>"]
    examples: [صورتشو, گردنش]
  - sets: {animal_attack: yes, bite_site: face_or_neck}
    when: {animal_attack: yes}
    denied: {}
    phrases: ["(صورت|گردن) <bites>"]
    examples: [صورتشو گاز گرفته]
  - sets: {bite_site: elsewhere}
    when: {animal_attack: yes}
    phrases: ["<hurt_limb>|<hurt_trunk>|پاچه"]
    examples: [ساق پامو]
  - sets: {bite_superficial: yes}
    when: {animal_attack: yes}
    phrases:
      - "خراش|خراشیده|سطحی|=خط (@افتادن.done|=انداخته)|زخم (کوچیک|کوچک|کوچولو|جزیی)"
      - "(=یه|=یک) (=نقطه|=قطره|=ذره) =خون|=جاش (=فقط|=یه =کم) قرمز|پوست ... (=پاره|=زخم) !شدن|=نوک @زدن.done"
    examples: [یه خراش کوچیکه, یه قطره خون اومد]
    denied_examples: [سطحی نیست]
  - sets: {biting_animal: not_venomous}
    when: {animal_attack: yes}
    phrases: ["<biting_beast>"]
    examples: [سگ بود]
  - sets: {biting_animal: venomous}
    when: {animal_attack: yes}
    phrases: ["=سمی|=سمیه|=زهری|=زهریه|زهردار|=مار|=ماره|افعی|عقرب|رتیل"]
    examples: [فکر کنم سمی بود]
    counter_examples: [سمی نبود]
  - sets: {animal_attack: yes}
    denied: {}
    phrases:
      - "<biting_beast> ~ (<hurt_part>|گوشت) ((=تیکه [=تیکه|=پاره]|=تکه [=تکه|=پاره]|=لت =و =پار|=قلوه =کن|=سوراخ|=خونی) @کردن.done|=دریده|=کنده)"
    examples: [سگ گله بازوشو لت و پار کرده]
    counter_examples: [سگم دمپایی رو تیکه کرده]
  - sets: {animal_attack: yes}
    denied: {}
    phrases: ["<biting_beast> ~ ~ <hurt_part> (=جر @دادن.done|(=پاره|=لت =و =پار) @کردن.done)"]
    examples: [سگ انداختش زمین گلوشو جر داده]
    counter_examples: [سگ پارس کرد]

cues:
  - asks: biting_animal
    phrases: ["(=چه|=کدوم) (حیوون|حیوان|جونور|جانور) [@بودن]"]
    examples: [چه حیوونی بود]
