# Seizures, by name and by what the caller sees.

entries:
  - sets: {seizure: yes}
    phrases: ["تشنج|=حمله (صرع|تشنج)|صرع (@گرفتن|=عود @کردن)"]
    examples: [تشنج کرده, داره تشنج میکنه, صرعش گرفته, تشنجش بند اومده]
    denied_examples: [تشنج نکرده]
    counter_examples: [پارسال تشنج کرده بود, سابقه تشنج داره]
