# The short answers that the recogniser listens for while a question is open.
# A {name} stands for any entry of that list. A model uses the phrases whose words it has, whether
# it writes them joined, with a half-space or with a space.

kinds:
  yes_no: {yes: ["{yes}", "{yes} {yes}"], no: ["{no}", "{no} {no}"], unsure: ["{unsure}"]}
  number:
    number: ["{number}", "{number} {unit}", "{about} {number}", "{about} {number} {unit}"]
    unsure: ["{unsure}"]
    # Not an answer to "how many?", but it must not be bent into one.
    no: [نه]

lists:
  yes: [بله, بعله, بلی, آره, آری, اوهوم]
  no: [نه, خیر, نخیر, نچ]
  unsure: [نمی‌دونم, نمی‌دانم, مطمئن نیستم, معلوم نیست]
  number: [صفر, "{digit}", "{teen}", "{tens}", "{tens} و {last}", صد]
  digit: [یک, دو, سه, چهار, چار, پنج, شش, شیش, هفت, هشت, نُه]
  last: ["{digit}", نه]
  teen: [ده, یازده, دوازده, سیزده, چهارده, پانزده, پونزده, شانزده, شونزده, هفده, هیفده, هجده, هیجده, نوزده]
  tens: [بیست, سی, چهل, پنجاه, شصت, هفتاد, هشتاد, نود]
  about: [حدود, حدودا, تقریبا]
  unit: [سال, ساله, سالشه, سالمه, ماه, ماهه, ماهشه, روزه, روزشه, هفته, تا, بار, دقیقه, ساعت]

# "Nine" is spelt like "no". Where a model tells them apart by sound, nine is passed on as a digit.
written: {نُه: "9"}
