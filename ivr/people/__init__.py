"""Accounts, their roles, and who is signed in.
It may import `records`, `call` and `links`.
"""
