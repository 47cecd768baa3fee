address, then the caller's safety:
  - {caller: تانکر اسید چپ کرده, expect: {card: hazmat, priority: dispatch, because: Hazardous incident that could harm people or rescuers, asks: address, notify: [fire, operations, police], notice: hot_zone}}
  - {answer: {address: جاده قم}, expect: {asks: scene_unsafe}}
  - {answer: {scene_unsafe: yes}, expect: {asks: leave_the_hot_zone}}
casualties:
  - {caller: تو کارخونه آمونیاک نشت کرده کارگرا حالشون بده, expect: {card: hazmat, priority: dispatch, because: Hazardous incident with casualties}}
no danger to anyone is left to judgement:
  - {answer: {hazard_spreading: no, hazard_casualties: no, hazardous_incident: yes}, expect: {card: hazmat, priority: undecided}}
an arrest still leads:
  - {caller: گاز کلر نشت کرده همکارم جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, notify: [fire, operations, police]}}
