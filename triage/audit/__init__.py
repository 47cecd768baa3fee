"""Judging a finished call against the protocol's cards and its rules of conduct.
It may import the engine and everything below it.
"""
