"""The Persian language, with no medicine in it: spelling, verbs, numbers and patterns.
It imports nothing else of `triage`.
"""
