from pressure to a tourniquet:
  - {caller: دستشو با شیشه بریده خون فواره میزنه, expect: {card: bleeding, because: "Heavy, spurting or uncontrolled bleeding"}}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: press_at_once}}
  - {skip: press_at_once, expect: {asks: bleeding_despite_pressure, help: [press_at_once, tie_if_pressure_fails, add_another_cloth]}}
  - {answer: {bleeding_despite_pressure: yes}, expect: {asks: tie_above_the_wound, notice: tourniquet_on}}
  - {skip: tie_above_the_wound, expect: {asks: note_the_time_of_tying}}
no tourniquet on a neck:
  - {caller: از گردنش خیلی خون میاد دستمو گذاشتم روش, expect: {because: "Heavy bleeding from the neck, groin or armpit", facts: {bleeding_site: junction}, advice: Never tie anything, no_help: [tie_if_pressure_fails]}}
a small cut:
  - {caller: انگشتشو بریده یه کم خون میاد, expect: {card: bleeding, priority: undecided}}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: press_on_the_wound}}
a nosebleed:
  - {caller: پسرم خون دماغ شده, answer: {responsive: yes, breathing: normal, heavy_bleeding: no}, expect: {priority: undecided, asks: pinch_the_nose}}
  - {answer: {bleeding_minutes: 14}, expect: {priority: undecided}}
  - {answer: {bleeding_minutes: 15}, expect: {because: Bleeding for 15 minutes or more}}
haemophilia:
  - {caller: پاشو بریده هموفیلی داره, expect: {because: Bleeding with a clotting disorder or an anticoagulant}}
aspirin:
  - {caller: خون دماغ شده آسپرین میخوره, expect: {priority: dispatch}}
rectal:
  - {caller: از مقعدش خون زیادی میاد, expect: {because: Heavy rectal bleeding}}
vomited:
  - {caller: خون بالا آورده, expect: {because: Vomiting blood or coffee grounds}}
mouth:
  - {caller: دندون کشیده دهنش پر خون میشه, expect: {because: Mouth bleeding that threatens the airway}}
pregnancy:
  - {answer: {vaginal_bleeding: yes, pregnancy_weeks: 20}, expect: {facts: {pregnancy_weeks: 20}}}
  - {answer: {pregnancy_weeks: 21}, expect: {because: Vaginal bleeding past 20 weeks of pregnancy}}
vaginal with pain:
  - {answer: {vaginal_bleeding: yes, abdominal_pain: yes}, expect: {because: Vaginal bleeding with abdominal pain or a faint}}
shock:
  - {caller: خونریزی داره عرق سرد کرده, expect: {because: Bleeding with signs of shock}}
half an hour:
  - {caller: نیم ساعته خون دماغ شده, expect: {priority: dispatch}}
over and done with:
  - {caller: نیم ساعت پیش خون دماغ شد الان بند اومده, expect: {priority: undecided}}
pressure has not stopped it:
  - {caller: ساعدشو بریده}
  - {nurse: با فشار خونریزیش بند اومد, caller: نه, expect: {priority: dispatch}}
pressure has stopped it:
  - {caller: ساعدشو بریده}
  - {nurse: با فشار خونریزیش بند اومد, caller: آره, expect: {priority: undecided}}
