# Two cars have collided, and people are hurt.
- caller: اینجا تصادف شده
  expect: {card: trauma, priority: undecided, asks: mind_the_traffic}
- skip: mind_the_traffic
  expect: {asks: crash_casualty}
- nurse: کسی زخمی شده
- caller: بله دو نفر زخمی شدن
  expect: {card: trauma, priority: dispatch, because: Traffic accident with a casualty, asks: address}
