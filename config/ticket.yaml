# What a ticket takes from a call, by the names of facts. One that the nurse denied is left out.
patient: [age, sex, pregnancy_weeks, patient_count]
warnings: [
  scene_unsafe, weapon, violent, assault, fire, premises_on_fire, trapped, crash_hazard, still_live,
  toxic_gas, gas_leak, hazardous_incident, hazard_spreading, hazard_substance, animal_attack,
]
notes: [caller_away, patient_phone, passer_by, call_place, alone, hazard_access]

# From the first of these words on, what the caller says is offered as the address. They are left
# out when two addresses are compared.
address_words: [
  خیابان, خیابون, کوچه, بن‌بست, بلوار, میدان, میدون, بزرگراه, اتوبان, جاده, شهرک, روستا, روستای, محله,
  چهارراه, سه‌راه, تقاطع, پلاک, مجتمع, نبش, کیلومتر,
]
# These go on an address that has been begun, but begin none.
address_details: [طبقه, واحد, زنگ, بلوک, روبروی, روبه‌روی, جنب]

# Spoken numbers are written as digits. After one of these words, any number word is a number.
numbered: [پلاک, طبقه, واحد, زنگ, بلوک, کیلومتر, شماره, فاز, منطقه]
# Elsewhere these are not numbers ("no", "a", "village"), or make a name of the number before them.
not_numbers: [نه, یه, یک, یکی, ده, راه, راهی, ستون, پل, باغ, دانگه, دستگاه]
