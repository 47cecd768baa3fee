"""Typed settings, and the data that a centre edits: cards, vocabulary and spoken prompts.
It imports no other package of the project.
"""
