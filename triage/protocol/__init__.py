"""The protocol as data: cards, facts and vocabulary, read from files and checked.
It may import `persian`, and the plain data in `events` and `assessment`.
"""
