# What every call goes through, whatever its card. No clinician has reviewed this file.

first:
  - fact: complaint
    when: {card: unknown, responsive: unknown, priority: undecided}

# These come before the questions of any card, and come back whenever they are open again.
questions:
  - fact: breaths_in_ten
    when: {cpr: check}
  - fact: responsive
    when:
      - {cpr: unknown, not: {caller_is_patient: yes, who: unknown}}
      - {cpr: unknown, breathing: [absent, gasping]}
  - fact: breathing
    when: {cpr: unknown, breaths_in_ten: unknown}

closing:
  - fact: age
    when: {just_born: [no, unknown]}
  - fact: sex
  - fact: address
  - fact: caller_name

# "I myself have diabetes" is not about the patient once someone else has been named.
caller_aside_when: {who: known}

advice:
  - when: {priority: [dispatch, urgent], cpr: unknown}
    fa: اگر می‌شود، داروهای بیمار را دم دست بگذارید.
    en: If you can, gather the patient's medicines.
  - when: {priority: [dispatch, urgent], alone: [no, unknown]}
    fa: اگر چند نفرید، یکی پیش بیمار بماند و یکی، اگر خطری ندارد، سر کوچه منتظر آمبولانس باشد.
    en: If there are several of you, one stays with the patient and one, if it is safe, meets the ambulance in the street.
  - when: {priority: [dispatch, urgent]}
    fa: تلفن را در دسترس نگه دارید؛ شاید دوباره با شما تماس بگیریم.
    en: Keep the phone at hand; we may ring you back.

home_advice:
  - fa: اگر حالش بدتر شد یا مشکل تازه‌ای پیدا کرد، فوراً دوباره با ۱۱۵ تماس بگیرید.
    en: If they get worse or anything new appears, ring 115 again at once.

judgement:
  - when: {alone: yes}
    fa: بیمار تنهاست. همین می‌تواند دلیل اعزام باشد، حتی اگر شکایتش اورژانسی نباشد.
    en: The patient is alone. That can be reason to send, even if the complaint is not.

notices:
  - id: urgent_run
    when: {priority: urgent}
    fa: "۱۰-۳۳: جلوتر از مأموریت‌های دیگر، با آژیر، و اگر موتورلانس هست آن را جلوتر بفرستید."
    en: "10-33: ahead of other runs, with the siren, and a motorlance in front if there is one."
