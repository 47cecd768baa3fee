a scratch on the hand:
  - {caller: گربه دستمو چنگ زد, expect: {card: animal_bite, priority: undecided}}
bleeding:
  - {caller: سگ پاشو گاز گرفته خونش بند نمیاد, expect: {card: animal_bite, because: Bite with uncontrolled bleeding, advice: Keep pressing}}
the neck:
  - {caller: سگ گردنشو گاز گرفته, expect: {because: Serious bite to the face or neck}}
a scratch on the face:
  - {caller: گربه صورتمو چنگ زد یه خراش سطحیه, expect: {priority: undecided}}
an unknown animal:
  - {caller: یه حیوونی گازش گرفته}
  - {nurse: چه حیوونی بود, caller: نمیدونم, expect: {because: Bite of a venomous or unknown animal, notice: bite_may_be_venomous}}
a bite is not gas:
  - {caller: سگ نگهبان باغ پای داداشمو گاز زده, expect: {card: animal_bite, priority: undecided}}
