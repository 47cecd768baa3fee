# The demo's drill: a bus crash with 25 casualties. Its hospitals are made up, and its casualties
# have tags and no names.
calls:
  - caller: اتوبوس چپ کرده بیست نفر زخمی شدن
  - caller: تصادف شده اتوبوس چپ کرده
  - caller: اتوبوس تصادف کرده ده نفر زخمی شدن
intake:
  place: جادهٔ تمرینی، کیلومتر ۱۲
  kind: crash
  extent: یک اتوبوس
  casualties: "25"
  severe: "5"
  moderate: "8"
  minor: "12"
contact: مسئول شیفت
hospitals:
  drill-a: {name: بیمارستان تمرینی الف, beds: {severe: 3, moderate: 4, minor: 10}}
  drill-b: {name: بیمارستان تمرینی ب, beds: {severe: 2, moderate: 4, minor: 8}}
  drill-c: {name: بیمارستان تمرینی پ, beds: {severe: 1, moderate: 3, minor: 6}}
bus:
  units: "1201 1204"
  bus: "9001"
  learned: اتوبوس به پهلو خوابیده و مسافران بیرون آمده‌اند
  officials: مسئول مرکز فرماندهی، مدیر حوادث
  address: جادهٔ تمرینی، کیلومتر ۱۲
  patients: "5"
  hospital: drill-a
  doctor: پزشک کشیک
  report: پنج مصدوم سرپایی تحویل شد
# What a hospital finds for each grade of field triage.
findings:
  severe: {hospital_triage: "1", status: intensive_care}
  moderate: {hospital_triage: "3", status: ward}
  minor: {hospital_triage: "4", status: discharged}
