"""The web console: its routes, its WebSockets and its pages.
It may import `centre` and every folder below that.
"""
