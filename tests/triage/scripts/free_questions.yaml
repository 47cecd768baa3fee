# Questions in the nurse's own words, and answers that are not a plain yes or no.

a look at the chest:
  - caller: مادرم جواب نمیده
  - nurse: به سینه ش نگاه کنید بالا پایین میره
    caller: نگاه کردم نه
    expect: {cpr: true, facts: {breathing: absent}}
a question that is known only by its subject:
  - caller: عموم بیهوش شده
  - nurse: تنفسشو چک کنید
    caller: چک کردم نیست
    expect: {cpr: true, asks: breaths_in_ten}
a count outranks the look at the chest:
  - caller: پسرم بیهوشه نفس میکشه
  - nurse: بشمرید سینه ش چند بار بالا میاد
    caller: صفر
    expect: {cpr: true, facts: {breaths_in_ten: 0}}
a relayed yes:
  - nurse: ازش بپرسید تنگی نفس هم داره
    caller: میگه آره
    expect: {priority: urgent, facts: {breathing: difficult}}
a relayed no to breathlessness is no arrest:
  - nurse: تنگی نفس داره
    caller: میگه نه
    expect: {cpr: false, facts: {breathing: normal}}
nor is a bare has not:
  - nurse: تنگی نفس داره
    caller: نداره
    expect: {cpr: false, facts: {breathing: normal}}
why would she not breathe:
  - nurse: نفس میکشه
    caller: آره چرا نکشه
    expect: {cpr: false, facts: {breathing: present}}
a no after but is of something else:
  - nurse: نفس میکشه
    caller: یه چیزایی خورد ولی شام نه
    expect: {cpr: false}
a dialect yes:
  - nurse: تشنج کرده
    caller: ها
    expect: {card: seizure}
where it hurts:
  - nurse: جاییش درد میکنه
    caller: وسط سینه ش
    expect: {card: heart, priority: dispatch}
a choking child gone limp:
  - caller: انگور پرید تو گلوش الان لخت افتاده رو دستم نفس نمیکشه
    expect: {cpr: true}
saturation 89:
  - caller: اکسیژن خونش هشتاد و نه شده
    expect: {card: breathing, priority: urgent, because: Oxygen saturation under 90%}
saturation 90:
  - caller: اکسیژن خونش نوده
    expect: {card: breathing, priority: undecided}
saturation 93:
  - caller: اکسیژنش ۹۳
    expect: {card: breathing}
saturation 94:
  - caller: اکسیژنش ۹۴
    expect: {card: none}
a wheeze denied is no arrest:
  - nurse: خس خس داره
    caller: نداره
    expect: {cpr: false, priority: undecided}
effort denied is no arrest:
  - nurse: سخت نفس میکشه
    caller: نه نمیکشه
    expect: {cpr: false, priority: undecided}
a lung disease denied is no arrest:
  - caller: پدرم غش کرده
  - nurse: سابقه بیماری تنفسی داره
    caller: نه نداره
    expect: {cpr: false}
doing as told is no yes:
  - nurse: بزنید تو صورتش واکنشی نشون میده
    caller: زدم نه
    expect: {facts: {responsive: no}}
