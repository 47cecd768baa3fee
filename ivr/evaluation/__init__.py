"""Measuring a speech model against the protocol's words and a centre's own recordings.
It may import `centre` and every folder below that.
"""
