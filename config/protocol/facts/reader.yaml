# What the second reader may say. No clinician has reviewed this file.

arrest_suspected:
  guesses: {}
  incidental: true
  label: {fa: حرف‌ها به ایست قلبی می‌ماند, en: The words sound like an arrest}
  values:
    unsure: {fa: شاید, en: Perhaps, yields_to: [yes]}
  cleared_by: [{breathing: [normal, fast]}, {responsive: yes}]

# Each value is also the reason on the ticket. A centre that removes this fact has a reader that
# raises no priority.
sounds_grave:
  guesses: {}
  incidental: true
  type: choice
  label: {fa: برداشت سامانه از کل حرف‌ها, en: What the whole call sounds like}
  values:
    dispatch:
      fa: از حرف‌های تماس‌گیرنده برمی‌آید که آمبولانس لازم است
      en: The caller's words suggest that an ambulance is needed
      yields_to: [urgent]
    urgent:
      fa: از حرف‌های تماس‌گیرنده برمی‌آید که جان بیمار در خطر است
      en: The caller's words suggest a threat to life
