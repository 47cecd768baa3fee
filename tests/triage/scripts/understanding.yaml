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
an answer is taken back:
  - {caller: پدرم بیهوشه}
  - {nurse: نفس میکشه, caller: آره, expect: {cpr: false}}
  - {caller: نه نه نمیکشه, expect: {cpr: start}}
a bare no later takes nothing back:
  - {nurse: نفس میکشه, caller: آره}
  - {caller: نه نه, expect: {facts: {breathing: present}}}
a statement is taken back with an apology:
  - {caller: تب داره نه ببخشید نداره, expect: {facts: {fever: no}}}
a no after a bare noun:
  - {caller: تب که نه ولی سردرد داره, expect: {facts: {fever: no, headache: yes}}}
both options:
  - {nurse: سردرد یا سرگیجه داره, caller: هر دو, expect: {facts: {headache: yes, dizzy: yes}}}
the second option:
  - {nurse: هوشیاره یا بیهوشه, caller: دومی, expect: {facts: {responsive: no}}}
a child rings about a parent:
  - {caller: من هفت سالمه مامانم بیهوشه نفس نمیکشه, expect: {cpr: start, patient: adult}}
someone who is away is not the patient:
  - {caller: شوهرم خونه نیست بچه م بیهوشه نفس نمیکشه, expect: {cpr: start, patient: child}}
a story of last year runs on until now:
  - {caller: پارسال غش کرد نفس نمیکشید الان فقط سرفه داره, expect: {cpr: false}}
a reading is corrected after the nurse repeats it:
  - {caller: قندش شصته}
  - {nurse: شصت, caller: نه نه صد و شصت اشتباه گفتم, expect: {facts: {blood_sugar: 160}}}
an apology before another number corrects nothing:
  - {caller: مادرم شصت سالشه}
  - {caller: ببخشید دو روزه تب داره, expect: {facts: {age: 60}}}
bleeding that has not stopped is still bleeding:
  - {caller: دستش خونریزی داره}
  - {nurse: خون بند اومد, caller: نه, expect: {facts: {bleeding: yes, bleeding_stopped: no}}}
a seizure that is over still happened:
  - {caller: پسرم تشنج کرده}
  - {nurse: هنوز تشنج میکنه, caller: نه, expect: {facts: {seizure: yes, seizing_now: no}}}
both options after a yes:
  - {nurse: تب یا سرگیجه دارید, caller: آره هر دو, expect: {facts: {fever: yes, dizzy: yes}}}
a verb with an object of its own takes nothing back:
  - {caller: بیهوشه نفس نمیکشه الان میکشه منو مامانم, expect: {cpr: start}}
breathing comes back in a lone verb:
  - {caller: اولش نفس نمیکشید الان میکشه خدا رو شکر, expect: {facts: {breathing: present}}}
