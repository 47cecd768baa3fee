trouble breathing:
  - {caller: پنی سیلین زده حساسیت داده نفسش تنگه, expect: {priority: urgent, because: A reaction with trouble breathing, advice: auto-injector}}
the throat:
  - {caller: گردو خوردم گلوم میخاره, expect: {card: allergy, priority: dispatch, because: "Throat symptoms, or a swollen face or neck"}}
dizziness:
  - {caller: دستش کهیر زده, answer: {dizzy: yes}, expect: {card: allergy, because: "A reaction with dizziness, headache, a fit or spasm"}}
palpitations:
  - {caller: حساسیت داده تپش قلب داره, expect: {card: allergy, because: "A reaction with palpitations, chest discomfort or a faint"}}
widespread:
  - {caller: تمام بدنش کهیر زده, expect: {priority: dispatch, because: "Widespread rash, itching or flushing"}}
spreading swelling:
  - {caller: زنبور دستشو زده ورمش داره بیشتر میشه, expect: {card: allergy, because: Swelling that spreads or is far from the spot}}
two systems:
  - {caller: دستش کهیر زده دل پیچه هم داره, expect: {card: allergy, because: "Two body systems: gut and skin"}}
past anaphylaxis and no symptoms:
  - {caller: الان میگو خورده دفعه قبل رفت تو شوک, expect: {priority: dispatch, because: Exposure with past anaphylaxis}}
a beta blocker:
  - {caller: دستم کهیر زده متورال هم میخورم, expect: {priority: dispatch, because: A reaction in someone on a beta blocker, notice: beta_blocker_crew}}
half an hour:
  - {caller: سی دقیقه پیش دستش کهیر زد داره بدتر میشه, expect: {priority: undecided}}
  - {answer: {reaction_minutes: 31}, expect: {priority: dispatch, because: Still getting worse after half an hour, notice: reaction_hurry}}
a local itch:
  - {caller: پنج ساعته مچ دستم میخاره, answer: {responsive: yes, breathing: normal}, expect: {card: allergy, priority: undecided, asks: throat_reaction}}
a known allergy alone is no complaint:
  - {caller: به پنی سیلین حساسیت داره, expect: {priority: undecided, facts: {known_allergy: yes, allergic_reaction: none}}}
