# Something in a boy's eye turns out to be a chemical.
- caller: یه چیزی رفته تو چشم پسرم
  expect: {card: eye, priority: undecided}
- nurse: چی بوده
- caller: مواد شیمیایی بود
  expect: {card: eye, priority: dispatch, because: Chemical injury to the eye, asks: rinse_the_eye}
