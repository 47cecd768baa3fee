# A man collapses at home, and the call reaches CPR on the second answer.
- nurse: اورژانس بفرمایید
- caller: بابام افتاده جواب نمیده
  expect: {card: consciousness, priority: urgent, asks: breathing, cpr: false}
- nurse: ببینید چطور نفس میکشه
- caller: نفس نمیکشه
  expect: {card: cardiac_arrest, priority: urgent, cpr: start, patient: adult}
