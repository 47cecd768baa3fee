household power:
  - caller: داداشمو برق گرفته
    expect: {card: electrocution, priority: dispatch, because: "Electric shock, even with no symptoms", asks: do_not_touch}
  - {skip: do_not_touch, expect: {asks: switch_off}}
  - {skip: switch_off, expect: {asks: still_live}}
  - {nurse: هنوز به برق وصل است؟, caller: بله, expect: {asks: keep_far_back, hands_off: true}}
  - {skip: keep_far_back, expect: {asks: electric_source}}
  - {caller: برق خونگی بود, expect: {asks: cut_the_power}}
high voltage:
  - {caller: کارگرمون خورد به کابل فشار قوی هنوز چسبیده, skip: do_not_touch, expect: {asks: keep_far_back, notify: [fire]}}
safety comes before CPR:
  - {caller: برق گرفتش نفس نمیکشه, expect: {card: cardiac_arrest, cpr: start, asks: do_not_touch, help: [do_not_touch, switch_off, cpr_push_adult]}}
  - {caller: برقو قطع کردم, expect: {asks: address}}
a car battery:
  - {caller: باتری ماشین جرقه زد دستمو برق گرفت, expect: {card: electrocution, priority: undecided}}
lightning:
  - {caller: صاعقه زده بهش, expect: {priority: dispatch, asks: responsive}}
