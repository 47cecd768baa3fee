a chemical:
  - {caller: جوهر نمک پاشید تو چشمم, expect: {card: eye, because: Chemical injury to the eye, asks: rinse_the_eye}}
tear gas:
  - {caller: اسپری فلفل زدن تو چشمش, expect: {card: eye, priority: dispatch, advice: fresh air}}
pierced:
  - {caller: سیم رفته تو چشمش, expect: {card: eye, because: Object stuck in the eye or a torn eye, advice: Pull nothing out}}
a torn eye is not rinsed:
  - {answer: {eye_injury: yes, eye_chemical: yes, eye_pierced: yes}, expect: {asks: leave_the_eye, no_help: [rinse_the_eye]}}
dry heat:
  - {caller: ترقه خورد تو چشمش, expect: {card: eye, because: Dry-heat burn of the eye}}
welding is left to judgement:
  - {caller: دیروز جوشکاری کردم چشمام میسوزه, expect: {card: eye, priority: undecided}}
dust is left to judgement:
  - {caller: خاک رفته تو چشمم, expect: {card: eye, priority: undecided}}
