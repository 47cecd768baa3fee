a call starts with the complaint:
  - {caller: الو سلام, expect: {card: none, priority: undecided, asks: complaint}}
  - {skip: complaint, expect: {asks: responsive}}
  - {answer: {responsive: yes}, expect: {asks: breathing}}
  - {answer: {breathing: normal}, expect: {asks: age}}
a correction in the same breath:
  - {caller: نفس نمیکشه نه نه ببخشید نفس میکشه, expect: {cpr: false, priority: undecided}}
a later correction leaves the ticket out:
  - {caller: بیهوش شده}
  - {caller: نه بیهوش نشده, expect: {priority: urgent, notice: evidence_gone, facts: {responsive: yes}}}
the past is not now:
  - {caller: پارسال بیهوش شده بود, expect: {priority: undecided}}
  - {caller: مثل پارسال بیهوش شده, expect: {priority: urgent}}
a polite if is no condition:
  - {caller: اگه ممکنه بابای خودم نفس نمیکشه, expect: {cpr: start}}
