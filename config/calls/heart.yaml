# Chest pain in a man who is awake and breathing normally.
- nurse: اورژانس بفرمایید
- caller: پدرم قلبش درد گرفته
  expect: {card: heart, priority: dispatch, because: Chest pain or discomfort}
- nurse: چطور نفس میکشه
- caller: خوب نفس میکشه
  expect: {card: heart, priority: dispatch, cpr: false}
