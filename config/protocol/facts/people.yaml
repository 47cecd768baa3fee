# Facts that come of telling people and times apart. No clinician has reviewed this file.

birth_year:
  guesses: {}
  type: number
  label: {fa: سال تولد, en: Year of birth}
  minimum: 0
  maximum: 2200
  whole: true
  lasting: true
  incidental: true
revived:
  guesses: {}
  label: {fa: نفسش قطع شده بود و برگشته, en: Had stopped breathing and came round}
  incidental: true
signs_of_arrest:
  guesses: {}
  label: {fa: نشانه‌هایی از ایست قلبی گفته شده, en: Signs of an arrest were told}
  incidental: true
  cleared_by: [{breathing: [normal, present, fast]}, {responsive: yes}]
