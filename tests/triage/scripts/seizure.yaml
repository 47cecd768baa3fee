described and not named:
  - {caller: دست و پاش میپره دندوناش قفل شده, expect: {card: seizure, priority: dispatch, because: "Generalised seizure, even if it is over", asks: seizing_now}}
over:
  - {caller: شوهرم تشنج کرد الان تموم شده, expect: {card: seizure, priority: dispatch, because: A seizure is reported and not ruled out, asks: responsive}}
the bare word is questioned:
  - {caller: پسرم تشنج کرده, expect: {card: seizure, priority: undecided, asks: what_was_seen}}
  - {nurse: دقیقا چی دیدید, caller: بدنش سفت شد, expect: {priority: dispatch}}
any description that does not rule it out:
  - {caller: پسرم تشنج کرده}
  - {nurse: دقیقا چی دیدید, caller: خیلی ترسناک بود, expect: {priority: dispatch}}
the caller cannot say:
  - {caller: پسرم تشنج کرده}
  - {skip: what_was_seen, expect: {asks: convulsion}}
  - {answer: {convulsion: unsure}, expect: {priority: dispatch}}
it was shivering:
  - {caller: دخترم تشنج کرده}
  - {nurse: دقیقا چی دیدید, caller: تب کرده میلرزه ولی باهام حرف میزنه, expect: {card: fever, priority: undecided}}
history is not a seizure:
  - {caller: سابقه تشنج داره قرص تشنج میخوره, expect: {priority: undecided, facts: {epilepsy: yes, seizure: none}}}
guided through a fit:
  - {caller: برادرم داره تشنج میکنه, expect: {priority: dispatch, asks: protect_in_seizure, notice: during_seizure, advice: put anything in their mouth}}
  - {skip: protect_in_seizure, expect: {asks: after_seizure}}
  - {skip: after_seizure, expect: {asks: address}}
  - {answer: {address: میدان آزادی, seizing_now: no, responsive: yes, breathing: normal}, expect: {asks: seizure_minutes, help: [side_after_a_fit]}}
  - {answer: {seizure_minutes: 4}, expect: {priority: dispatch}}
  - {answer: {seizure_minutes: 5}, expect: {notice: lasting_seizure, priority: urgent, because: A fit of five minutes or more}}
does not come round:
  - {caller: تشنج کرد هنوز به هوش نیومده, expect: {priority: urgent, asks: breathing}}
no breathing afterwards:
  - {caller: داره تشنج میکنه}
  - {caller: تشنجش تموم شد ولی نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, asks: address}}
