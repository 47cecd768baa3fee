face, and code SAMA:
  - {caller: مادرم دهنش کج شده, expect: {card: stroke, priority: dispatch, because: Drooping face, notice: sama_needs_time}}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: address}}
  - {answer: {address: کرج, limb_weakness: no, speech_trouble: no}, expect: {asks: last_well_minutes}}
  - nurse: آخرین بار کی سالم دیدینش
    caller: یک ساعت و نیم پیش
    expect: {facts: {last_well_minutes: 90}, notice: sama, advice: no aspirin}
  - {answer: {seizure: yes}, expect: {notice: sama_before_seizure}}
one side, at three hours:
  - {caller: سه ساعته دست و پای چپش فلج شده, expect: {card: stroke, because: Weakness of one side, facts: {last_well_minutes: 180}, notice: sama}}
a minute later:
  - {caller: زبونش سنگین شده, expect: {because: Disturbed speech}}
  - {answer: {last_well_minutes: 181}, expect: {priority: dispatch, notice: no_sama}}
hours and minutes are added:
  - {caller: سه ساعت و ده دقیقه پیش صورتش کج شد, expect: {facts: {last_well_minutes: 190}, notice: no_sama}}
a later duration does not move the time:
  - {caller: چهار ساعته صورتش کج شده}
  - {caller: ده دقیقه پیش بالا آورد, expect: {facts: {last_well_minutes: 240}}}
a time of day is no duration:
  - {caller: صورتش کج شده}
  - {nurse: آخرین بار کی سالم دیدینش, caller: ساعت ده, expect: {facts: {last_well_minutes: none}}}
  - {caller: ساعت هشت و بیست دقیقه, expect: {facts: {last_well_minutes: none}}}
seventeen and eighteen:
  - {answer: {face_droop: yes, last_well_minutes: 30, age: 17}, expect: {priority: dispatch, notice: no_sama}}
  - {answer: {age: 18}, expect: {notice: sama}}
numbness alone:
  - {caller: دست راستم بی حس شده, expect: {card: stroke, because: Numbness that may be a stroke}}
  - {answer: {face_droop: no, limb_weakness: no, speech_trouble: no, last_well_minutes: 20}, expect: {notice: stroke_without_fast}}
both sides:
  - {caller: هر دو تا پاش فلج شده, expect: {card: stroke, because: Suspected stroke, facts: {affected_side: both}}}
sudden loss of sight:
  - {caller: یهو چشماش تار شد تعادل نداره, expect: {card: stroke, priority: dispatch}}
named by the caller:
  - {caller: فکر کنم بابام سکته مغزی کرده, expect: {card: stroke, because: Suspected stroke}}
the bare word leads to FAST:
  - {caller: پدرم سکته کرده, answer: {responsive: yes, breathing: normal}, expect: {card: stroke, priority: undecided, asks: what_was_seen}}
  - {skip: what_was_seen, expect: {asks: face_droop}}
an old stroke is history:
  - {caller: پارسال سکته مغزی کرده الان کمرش گرفته, expect: {card: back_pain, priority: undecided}}
an old paralysis, then a new one:
  - {caller: پدرم چند ساله پاهاش فلجه, expect: {priority: undecided}}
  - {caller: الان دست چپش هم بی حس شده, expect: {card: stroke, priority: dispatch}}
ruled out:
  - {choose: stroke, answer: {face_droop: no, limb_weakness: no, speech_trouble: no, numbness: no}, expect: {priority: undecided}}
arrest pre-empts:
  - {caller: صورتش کج شده}
  - {caller: جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: true}}
slurring in the cold:
  - {caller: تو برف مونده بود شل حرف میزنه, expect: {card: heat_cold, priority: dispatch}}
  - {caller: صورتشم کج شده, expect: {card: stroke}}
a bad disc explains numb legs:
  - {caller: دیسک دارم پاهام بی حس شده, expect: {card: back_pain, priority: dispatch}}
a bad back does not explain half of the body:
  - {caller: کمرش درد میکنه دست و پای چپش بی حس شده, expect: {card: stroke, priority: dispatch}}
