a stranger in the street:
  - caller: یه آقایی کنار خیابون افتاده
    expect: {card: unknown, priority: dispatch, because: "Unknown problem, and nobody has checked the patient"}
afraid to go near:
  - {caller: یکی تو پارک افتاده میترسم برم جلو, expect: {priority: dispatch, asks: look_from_afar, notice: unknown_to_supervisor}}
  - {skip: look_from_afar, expect: {asks: address}}
no answer at the door:
  - {caller: همسایه مون تنها زندگی میکنه دو روزه درو باز نمیکنه, expect: {card: unknown, priority: dispatch}}
the caller is elsewhere:
  - {caller: مادرم حالش بده من پیشش نیستم, expect: {card: unknown, priority: dispatch, notice: nobody_with_patient, advice: ring us from there}}
elsewhere, with a clear complaint:
  - {caller: مادرم تب داره حالش بده من پیشش نیستم, expect: {card: fever, priority: undecided}}
several:
  - {caller: دو نفر اینجا افتادن, expect: {card: unknown, priority: dispatch, because: More than one patient}}
one or two:
  - {choose: unknown, answer: {patient_count: 1}, expect: {priority: undecided}}
  - {answer: {patient_count: 2}, expect: {priority: dispatch}}
down at home:
  - {caller: دیدم افتاده, expect: {priority: undecided, asks: responsive}}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: what_was_seen}}
unresponsive:
  - {caller: یکی تو خیابون افتاده جواب نمیده, expect: {card: consciousness, priority: urgent, asks: breathing}}
