# A dog bite that bleeds heavily.
- caller: سگ پسرم را گاز گرفته
  expect: {card: animal_bite, priority: undecided}
- nurse: خونریزی داره
- caller: بله خونریزی شدید داره
  expect: {card: animal_bite, priority: dispatch, because: Bite with uncontrolled bleeding}
