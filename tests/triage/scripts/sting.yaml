a snake:
  - caller: مار پای بابامو نیش زده
    expect: {card: sting, priority: dispatch, because: "Snake, scorpion or spider, even if only suspected", advice: no ice}
  - {answer: {responsive: yes, breathing: normal}, expect: {asks: move_from_creature}}
  - {skip: move_from_creature, expect: {asks: address}}
perhaps a scorpion:
  - {caller: فکر کنم عقرب زدتش, expect: {card: sting, priority: dispatch, advice: ice pack}}
an unknown creature:
  - {caller: یه چیزی پاشو نیش زد, expect: {priority: dispatch, because: Bitten or stung by an unknown creature}}
a bee on the hand:
  - {caller: زنبور دستمو نیش زده جاش میخاره تنهام, expect: {card: sting, priority: undecided, advice: edge of a card, notice: ring_back_stung}}
a bee on the tongue:
  - {caller: زنبور زبونشو نیش زد, expect: {priority: dispatch, because: Stung in the mouth or throat}}
