"""The demo: a centre on loopback, and scripted people who call it.
It may import `processes` and every folder below that.
"""
