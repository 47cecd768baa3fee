# What a masked export hides, beside the answers to questions on the address, name and number, and
# whatever follows an address word of config/ticket.yaml.

# The two words after one of these are taken for a name.
before_a_name: [آقای, خانم, خانوم, اسمم, اسمش, اسمشون, فامیلیم, فامیلم, فامیلیش, بنده, کارشناس, اپراتور]
# And the two words before one of these.
after_a_name: [هستم]

# A word that was hidden once is hidden all through the call, unless it is one of these.
plain_words: [
  بله, آره, چشم, باشه, ممنون, مرسی, سلام, لطفا, خدا, زود, سریع, بیاید, بیاین, بفرستید, بفرمایید, هستم, هستیم,
  هست, است, اینجا, همین, این, اون, برای, خیلی, الان, خونه, بعد, قبل, اول, دوم, آمبولانس, اورژانس, داره,
  دارم, کنید, بگید, شده, نفس, درد, مادرم, پدرم, بابام, مامانم,
]
