"""The dispatch desk, which keeps each call's ticket and posts it to a centre's own system.
It may import `incidents`, `people`, `records`, `call` and `links`.
"""
