# Words that a voicemail or a network's announcement says, and that a nurse who answers 115 does
# not. A word counts with any ending. When a phone says one, its speech cannot show it to be a person.
- پیام
- پیغام
- صندوق
- بوق
- مشترک
- پاسخگو
- پاسخ‌گو
- ضبط
