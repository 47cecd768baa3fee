# What Emdad says to a caller. A centre replaces any prompt with a recording of the same name.
# The marks on the letters are for espeak, which drops the ezafe and guesses short vowels.
#
# No prompt holds the words that a caller would answer it with: words that repeat a prompt while it
# plays are taken for its echo. `asks` names the fact that a bare yes, no or number then answers.
prompts:
  greeting: {fa: "اورژانسِ صد و پانزده. بگویید چه شده؟", en: "Emergency, 115. What has happened?"}
  ask_responsive:
    asks: responsive
    fa: "بلند صدایش کنید و به شانه‌اش بزنید. واکنشی نشان می‌دهد؟"
    en: "Call out and tap their shoulder. Do they react?"
  keys_responsive:
    asks: responsive
    fa: "اگر واکنش دارد، کلیدِ یک را بزنید. وَگَرنَه، کلیدِ دو."
    en: "If they react, press one. Otherwise, press two."
  ask_breathing:
    asks: breathing
    fa: "به سینه‌اش نگاه کنید. آیا تنفسش طبیعی است؟"
    en: "Watch their chest. Is the breathing normal?"
  keys_breathing:
    asks: breathing
    fa: "اگر طبیعی است، کلیدِ یک را بزنید. وَگَرنَه، کلیدِ دو."
    en: "If it is normal, press one. Otherwise, press two."
  hold: {fa: "روی خط بمانید. در نوبتِ پرستار هستید.", en: "Stay on the line. You are in line for a nurse."}
  on_hold: {fa: "لطفاً قطع نکنید. پرستار الان برمی‌گردد.", en: "Please do not hang up. The nurse will be right back."}
  watch_responsive:
    fa: "کنارش بمانید. اگر واکنشش قطع شد، به من بگویید یا کلیدِ دو را بزنید."
    en: "Stay with them. If they stop reacting, tell me or press two."
  watch_breathing:
    fa: "او را به پهلو بخوابانید و مراقبِ سینه‌اش باشید. اگر تنفسش بد شد، به من بگویید یا کلیدِ دو را بزنید."
    en: "Lay them on their side and watch the chest. If the breathing worsens, tell me or press two."
  stop_pressing: {fa: "دیگر فشار ندهید.", en: "Stop pressing."}
  count_breaths:
    fa: "تا ده می‌شمارم. بشمارید سینه‌اش چند بار بالا می‌آید."
    en: "I will count to ten. Count how many times the chest rises."
  how_many: {asks: breaths_in_ten, fa: "چند بار شد؟", en: "How many times?"}

  speaker: {fa: "با هم احیا می‌کنیم. گوشی را روی بلندگو بگذارید.", en: "We will do CPR together. Put the phone on speaker."}
  lay_flat:
    fa: "او را به پشت، روی زمین بخوابانید، بدونِ بالِش. کنارش زانو بزنید."
    en: "Lay them on their back on the floor, with no pillow. Kneel beside them."
  lay_baby:
    fa: "او را به پشت، روی یک سطحِ سفت بخوابانید، بدونِ بالِش."
    en: "Lay the baby on their back on something firm, with no pillow."
  tilt:
    fa: "یک پتو زیرِ سمتِ راستِ کمرش بگذارید تا کمی به چپ بچرخد."
    en: "Put a blanket under her right side, so that she leans a little to the left."
  airway:
    fa: "چانه‌اش را بالا بدهید، بینی‌اش را بگیرید، و دهانتان را روی دهانش بگذارید."
    en: "Lift the chin, pinch the nose, and put your mouth over theirs."
  airway_baby:
    fa: "چانه‌اش را کمی بالا بدهید. با دهانتان، دهان و بینی‌اش را بپوشانید و آرام بِدَمید."
    en: "Lift the chin a little. Cover the mouth and nose with your mouth, and blow gently."
  two_hands:
    fa: "کفِ دست را وسطِ سینه‌اش بگذارید، و دستِ دیگر را روی آن. آرنج‌ها صاف."
    en: "Put the heel of one hand in the middle of the chest, and the other on top. Elbows straight."
  one_hand:
    fa: "فقط کفِ یک دست را وسطِ سینه‌اش بگذارید. آرنج صاف."
    en: "Put the heel of just one hand in the middle of the chest. Elbow straight."
  two_fingers: {fa: "فقط دو انگشت را وسطِ سینه‌اش بگذارید.", en: "Put just two fingers in the middle of the chest."}
  press_adult:
    fa: "با هر ضربه، محکم، پنج سانت فشار بدهید و رها کنید."
    en: "On each click, press hard, five centimetres, and let go."
  press_small:
    fa: "با هر ضربه، سینه را یک سوم فرو ببرید و رها کنید."
    en: "On each click, press the chest down by a third, and let go."
  only_press: {fa: "فقط فشار بدهید، بدونِ توقف.", en: "Only press, without stopping."}
  thirty_two: {fa: "سی بار فشار، بعد دو بار دَمیدن.", en: "Thirty presses, then two breaths."}
  three_one: {fa: "سه بار فشار، بعد یک بار دَمیدن.", en: "Three presses, then one breath."}

  n1: {fa: "یک", en: One}
  n2: {fa: "دو", en: Two}
  n3: {fa: "سه", en: Three}
  n4: {fa: "چهار", en: Four}
  n5: {fa: "پنج", en: Five}
  n6: {fa: "شش", en: Six}
  n7: {fa: "هفت", en: Seven}
  n8: {fa: "هشت", en: Eight}
  n9: {fa: "9", en: Nine} # in letters, espeak reads it as "no"
  n10: {fa: "ده", en: Ten}
  n20: {fa: "بیست", en: Twenty}
  n30: {fa: "سی", en: Thirty}
  puff: {fa: "فوت", en: Puff}
  blow: {fa: "در دهانش بِدَمید.", en: "Blow into the mouth."}
  blow_again: {fa: "یک بارِ دیگر.", en: "Once more."}
  keep_going: {fa: "آفرین، ادامه بدهید.", en: "Well done, keep going."}
  hard_and_fast: {fa: "محکم و تند.", en: "Hard and fast."}
  let_rise: {fa: "بگذارید سینه برگردد.", en: "Let the chest come back up."}
  swap: {fa: "اگر خسته شُدید، جا عوض کنید.", en: "If you tire, swap with someone."}
  check_baby:
    fa: "نگاهش کنید. اگر تغییری کرده، بگویید. وَگَرنَه ادامه بدهید."
    en: "Look at the baby. If anything has changed, say so. Otherwise, go on."

# A bar is a run of half-second beats. In `clicks`, x is a click and - is none. `say` has one entry
# a beat: a prompt, which may last until the next one, or ~.
bars:
  to_ten: {clicks: xxxxxxxxxx, say: [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10]}
  to_twenty: {clicks: xxxxxxxxxx, say: [n1, n2, n3, n4, n5, n6, n7, n8, n9, n20]}
  to_thirty: {clicks: xxxxxxxxxx, say: [n1, n2, n3, n4, n5, n6, n7, n8, n9, n30]}
  cheer_on: {clicks: xxxxxxxxxx, say: [keep_going, ~, ~, ~, ~, n6, n7, n8, n9, n10]}
  cheer_hard: {clicks: xxxxxxxxxx, say: [hard_and_fast, ~, ~, ~, n5, n6, n7, n8, n9, n10]}
  cheer_rise: {clicks: xxxxxxxxxx, say: [let_rise, ~, ~, ~, ~, n6, n7, n8, n9, n10]}
  cheer_swap: {clicks: xxxxxxxxxx, say: [swap, ~, ~, ~, ~, ~, ~, n8, n9, n10]}
  two_breaths: {clicks: "----------", say: [blow, ~, ~, ~, ~, blow_again, ~, ~, ~, ~]}
  newborn_cycles:
    clicks: xxx-xxx-xxx-
    say: [n1, n2, n3, puff, n1, n2, n3, puff, n1, n2, n3, puff]
  newborn_check: {clicks: "------------", say: [check_baby, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]}
  ten_seconds:
    clicks: "--------------------"
    say: [n1, ~, n2, ~, n3, ~, n4, ~, n5, ~, n6, ~, n7, ~, n8, ~, n9, ~, n10, ~]

# The bars of each rhythm, played round and round.
rhythms:
  hands_only: [to_ten, to_ten, to_ten, cheer_on, to_ten, to_ten, cheer_hard, to_ten, to_ten, to_ten,
    cheer_rise, to_ten, to_ten, cheer_on, to_ten, to_ten, to_ten, cheer_swap]
  thirty_two: [to_ten, to_twenty, to_thirty, two_breaths, cheer_on, to_twenty, to_thirty, two_breaths,
    to_ten, to_twenty, to_thirty, two_breaths, cheer_rise, to_twenty, to_thirty, two_breaths]
  three_one: [newborn_cycles, newborn_cycles, newborn_cycles, newborn_cycles, newborn_cycles,
    newborn_check]

# The CPR set-up, in order. A step is spoken when all of its conditions hold.
steps:
  - {say: speaker}
  - {say: lay_flat, patients: [adult, child]}
  - {say: lay_baby, patients: [infant, newborn]}
  - {say: tilt, tilt: true}
  - {say: airway, patients: [adult, child], rhythms: [thirty_two]}
  - {say: airway_baby, patients: [infant, newborn], rhythms: [thirty_two, three_one]}
  - {say: two_breaths, rhythms: [thirty_two]}
  - {say: two_hands, patients: [adult]}
  - {say: one_hand, patients: [child]}
  - {say: two_fingers, patients: [infant, newborn]}
  - {say: only_press, rhythms: [hands_only]}
  - {say: thirty_two, rhythms: [thirty_two]}
  - {say: three_one, rhythms: [three_one]}
  - {say: press_adult, patients: [adult]}
  - {say: press_small, patients: [child, infant, newborn]}
