# A woman with asthma is awake and short of breath: 10-33, and no CPR.
- nurse: اورژانس بفرمایید
- caller: مادرم تنگی نفس داره
  expect: {card: breathing, priority: urgent, asks: responsive}
- nurse: هوشیاره
- caller: بله هوشیاره حرف میزنه
  expect: {facts: {responsive: yes}, cpr: false}
- nurse: آسم داره
- caller: بله اسپری هم تموم شده
  expect:
    card: breathing
    priority: urgent
    because: An attack with no inhaler or oxygen
    cpr: false
