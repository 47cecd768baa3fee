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
the siren:
  - {caller: بیهوش شده, expect: {notice: siren_on}}
  - {caller: لطفا آژیر نزنن, expect: {notice: siren_off, priority: urgent}}
a patient alone:
  - {caller: من تنهام قندم پنجاهه, expect: {priority: dispatch, advice: door left open}}
a guarded building:
  - {caller: از اداره زنگ میزنم همکارم بیهوش شده, expect: {advice: Tell the gate}}
a public phone:
  - {caller: از تلفن عمومی زنگ میزنم دوستم بیهوش شده, expect: {advice: every few minutes}}
the caller offers to drive:
  - {caller: قندش پنجاهه خودمون میبریمش, expect: {advice: This patient needs an ambulance}}
no siren for a psychiatric case:
  - {choose: behaviour, answer: {suicidal: yes}, expect: {notice: siren_off}}
