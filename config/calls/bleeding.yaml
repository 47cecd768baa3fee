# A cut hand that bleeds heavily.
- caller: برادرم دستش را بریده
  expect: {card: bleeding, priority: undecided}
- nurse: خونریزی داره
- caller: بله خونریزی شدید داره
  expect: {card: bleeding, priority: dispatch, because: "Heavy, spurting or uncontrolled bleeding"}
