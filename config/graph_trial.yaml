# A prepared graph is tried on these, beside some sentences of calls. None is mixed into it.

# Talk with no emergency in it, which must not be bent toward one.
other:
  - فردا صبح زود به بازار می‌رویم
  - قیمت نفت در بازار جهانی بالا رفت
  - برادرم توی یک شرکت بزرگ کار می‌کنه
  - این کتاب را از کتابخانه امانت گرفتم
  - دخترم داره یک نقاشی قشنگ می‌کشه
  - هوای شمال در بهار خیلی خوب است
  - تیم ما بازی دیشب را برد
  - برای شام برنج و مرغ درست کردم
  - قطار ساعت هشت از ایستگاه حرکت می‌کند
  - معلم از بچه‌ها خواست ساکت باشند

# One letter turns the sense of these.
opposites:
  - الان نفس می‌کشه
  - الان نفس نمی‌کشه
  - صداش می‌زنم جواب می‌ده
  - صداش می‌زنم جواب نمی‌ده
  - دستش تکون می‌خوره
  - دستش تکون نمی‌خوره
