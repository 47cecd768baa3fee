waters broken:
  - {caller: کیسه آب خانمم پاره شده, expect: {card: pregnancy, priority: dispatch, because: Waters broken or leaking, advice: left side}}
thirty-six weeks:
  - {caller: سی و شش هفته بارداره درداش شروع شده, expect: {priority: dispatch, because: Labour pains four or more weeks early}}
thirty-seven weeks:
  - {caller: سی و هفت هفته بارداره درداش شروع شده, expect: {card: pregnancy, priority: undecided}}
  - {answer: {responsive: yes, breathing: normal, vaginal_bleeding: no, waters_broken: no, urge_to_push: no}, expect: {asks: contraction_minutes}}
  - {nurse: فاصله دردهاش چقدره, caller: پنج دقیقه, expect: {priority: undecided, facts: {contraction_minutes: 5}}}
  - {caller: الان هر چهار دقیقه میگیره, expect: {priority: dispatch, because: Birth imminent or under way}}
a first birth:
  - {caller: پا به ماهه بچه اولشه هر سه دقیقه درد داره, expect: {priority: undecided}}
  - {answer: {contraction_minutes: 2}, expect: {priority: dispatch}}
early by the calendar:
  - {caller: درد زایمانش گرفته هنوز دو ماه مونده, expect: {because: Labour pains well before the due date}}
bleeding at twenty weeks:
  - {caller: بیست هفته باردارم لک دیدم, expect: {card: pregnancy, priority: undecided}}
  - {answer: {fainted: yes}, expect: {priority: dispatch, because: Faint with gut or vaginal bleeding}}
bleeding at twenty-one weeks:
  - {caller: بیست و یک هفته باردارم لک دیدم, expect: {priority: dispatch, because: Bleeding after the 20th week}}
faints on sitting up:
  - {caller: خانمم بارداره, answer: {faints_upright: yes}, expect: {priority: dispatch, because: "Pregnant, and faints on sitting up"}}
a guided birth:
  - {caller: خانمم داره زایمان میکنه سر بچه پیداست, answer: {responsive: yes, breathing: normal, address: تهران}, expect: {asks: prepare_for_birth}}
  - {skip: prepare_for_birth, expect: {asks: push_with_pains}}
  - {skip: push_with_pains, expect: {asks: support_the_head}}
  - {skip: support_the_head, expect: {asks: wipe_the_face}}
  - {skip: wipe_the_face, expect: {asks: shoulders_follow}}
  - {skip: shoulders_follow, expect: {asks: just_born}}
  - {caller: به دنیا اومد, expect: {asks: dry_the_baby, because: The baby has been born, notice: two_patients}}
  - {skip: dry_the_baby, expect: {asks: baby_cries}}
  - {caller: داره گریه میکنه, expect: {asks: skin_to_skin, cpr: false}}
  - {skip: skin_to_skin, expect: {asks: heavy_bleeding, help: [leave_the_cord, leave_the_afterbirth]}}
  - {answer: {heavy_bleeding: no}, expect: {asks: another_baby}}
the mother's answers do not hide a baby who is not breathing:
  - {answer: {pregnant: yes, responsive: yes, breathing: normal, just_born: yes}, skip: dry_the_baby}
  - {caller: گریه نمیکنه, expect: {priority: urgent, because: A newborn who does not cry, asks: rub_the_baby}}
  - {skip: rub_the_baby, expect: {asks: newborn_breathing}}
  - {caller: نفس نمیکشه, expect: {cpr: start, patient: newborn, because: A newborn who is not breathing}}
  - {caller: گریه کرد, expect: {cpr: false}}
feet first:
  - caller: خانمم بارداره پای بچه اومده بیرون
    answer: {responsive: yes, breathing: normal, address: تهران}
    expect: {priority: urgent, because: The cord or a part other than the head has come first, asks: do_not_push, notice: not_head_first}
