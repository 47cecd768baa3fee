the caller's safety, then the address:
  - {caller: تانکر اسید چپ کرده, expect: {card: hazmat, priority: dispatch, because: Hazardous incident that could harm people or rescuers, asks: leave_the_hot_zone, notify: [fire, operations, police], notice: hot_zone}}
  - {skip: leave_the_hot_zone}
  - {skip: mind_the_traffic, expect: {asks: address}}
  - {answer: {address: جاده قم}, expect: {asks: scene_unsafe}}
  - {answer: {scene_unsafe: yes}, expect: {asks: own_safety_first, hands_off: true}}
casualties:
  - {caller: تو کارخونه آمونیاک نشت کرده کارگرا حالشون بده, expect: {card: hazmat, priority: dispatch, because: Hazardous incident with casualties}}
no danger to anyone is left to judgement:
  - {answer: {hazard_spreading: no, hazard_casualties: no, hazardous_incident: yes}, expect: {card: hazmat, priority: undecided}}
an arrest still leads:
  - {caller: گاز کلر نشت کرده همکارم جواب نمیده نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, notify: [fire, operations, police]}}
