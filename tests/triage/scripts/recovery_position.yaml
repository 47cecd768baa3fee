an adult:
  - {caller: بابام بیهوشه نفسش طبیعیه, answer: {address: تهران}, expect: {asks: on_the_side}}
  - {skip: on_the_side, expect: {asks: recovery_arm}}
  - {skip: recovery_arm, expect: {asks: recovery_knee}}
  - {skip: recovery_knee, expect: {asks: recovery_airway}}
  - {caller: نفسش قطع شد, expect: {cpr: start}}
a baby:
  - {caller: نوزادم بیهوشه نفسش طبیعیه, answer: {address: تهران}, skip: on_the_side, expect: {asks: recovery_baby}}
after an injury:
  - {choose: consciousness, answer: {injured: yes, responsive: no, breathing: normal, address: تهران}}
  - {choose: consciousness, skip: on_the_side, expect: {asks: recovery_injured}}
