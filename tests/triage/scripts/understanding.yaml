a lone verb takes back what was just said:
  - {caller: عموم بیهوشه ولی نفس میکشه, expect: {cpr: false}}
  - {caller: وای دیگه نمیکشه, expect: {cpr: start}}
a lone verb in the same utterance:
  - {caller: بیهوشه اولش نفس میکشید الان نمیکشه, expect: {cpr: start}}
a lone verb belongs to the nearest noun:
  - {caller: نفس میکشه سیگار هم میکشید دیگه نمیکشه, expect: {facts: {breathing: present}}}
neither reaches past a preposition:
  - {caller: نه با تکون دادن بیدار میشه نه نفس میکشه, expect: {cpr: start, facts: {responsive: no}}}
a list of denials ends at an adjective:
  - {caller: نه تب دارم نه نفسم تنگه سرفه هم ندارم, expect: {priority: undecided, facts: {fever: no}}}
a list of denials leaves the complaint after it:
  - {caller: نه تب داره نه سرفه سرش درد میکنه, expect: {facts: {fever: no, headache: yes}}}
a number is corrected in the next utterance:
  - {caller: مادرم شصت سالشه}
  - {caller: نه ببخشید هفتاد, expect: {facts: {age: 70}}}
a number follows a yes:
  - {nurse: تب داره, caller: آره سی و نه, expect: {facts: {fever: yes, temperature: 39}}}
the end of a seizure reopens response:
  - answer: {seizure: yes, seizing_now: yes, responsive: no, breathing: normal}
  - {answer: {seizing_now: no}, expect: {asks: responsive}}
