still in the water:
  - caller: یه نفر داره غرق میشه
    expect: {card: drowning, priority: urgent, because: Still in the water, asks: reach_from_land, notify: [fire]}
  - {skip: reach_from_land, expect: {asks: lift_from_shallow_water}}
  - {skip: lift_from_shallow_water, expect: {asks: address}}
rescued and well:
  - caller: افتاد تو استخر درش آوردیم حالش خوبه
    expect: {card: drowning, priority: dispatch, because: "Drowning, even if only suspected", advice: warm}
rescued and not breathing:
  - {caller: بابام رو موج برد, expect: {asks: in_water}}
  - {caller: آوردنش بیرون نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, breaths: true}}
only a figure of speech:
  - {caller: دستش غرق خون شده, expect: {facts: {drowning: none}}}
