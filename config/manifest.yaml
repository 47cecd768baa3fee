# The headings and the answers that a manifest of recordings may use, beside the English names.
columns:
  path: [file, filename, file name, audio, recording, فایل, مسیر]
  text: [transcript, sentence, متن]
  speaker: [گوینده]
  arrest: [ایست, ایست قلبی]
  channel: [کانال]
  start: [شروع]
  end: [پایان]
  latin: []
"yes": ["yes", "y", "true", "1", "1.0", بله, بلی, آره]
"no": ["no", "n", "false", "0", "0.0", خیر, نه]
