hot and dry:
  - {caller: گرمازده شده پوستش داغ و خشکه, expect: {card: heat_cold, priority: dispatch, because: Moderate or severe heat illness, advice: shade}}
thirty-nine degrees:
  - {caller: گرمازده شده, answer: {temperature: 39}, expect: {priority: dispatch, because: Moderate or severe heat illness}}
just under thirty-nine:
  - {caller: گرمازده شده, answer: {temperature: 38.9}, expect: {card: heat_cold, priority: undecided}}
no longer shivering:
  - {caller: تو برف مونده بود دیگه نمیلرزه, expect: {card: heat_cold, because: Moderate or severe hypothermia, advice: Do not rub}}
just under thirty-five:
  - {caller: سرمازده شده, answer: {temperature: 34.9}, expect: {priority: dispatch, because: Moderate or severe hypothermia}}
thirty-five degrees:
  - {caller: سرمازده شده, answer: {temperature: 35}, expect: {priority: undecided}}
called severe:
  - {caller: دچار گرمازدگی شدید شده, expect: {card: heat_cold, because: Heat or cold illness reported as severe}}
faint:
  - {caller: زیر آفتاب غش کرد, expect: {card: heat_cold, priority: dispatch, because: Faint in heat or cold}}
cold water:
  - {caller: افتاده بود تو آب یخ, expect: {priority: dispatch, because: Immersion in cold water}}
frostbite:
  - {caller: تو کولاک مونده انگشتاش سیاه شده, expect: {priority: dispatch, because: Deep frostbite}}
confused:
  - {caller: گرمازده شده هذیون میگه, expect: {priority: urgent, because: Confused or drowsy}}
breathless:
  - {caller: گرمازده شده نفس نفس میزنه, expect: {priority: urgent, because: Abnormal breathing}}
shivering is left to judgement:
  - {caller: از سرما میلرزه, expect: {card: heat_cold, priority: undecided}}
