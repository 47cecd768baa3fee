"""The protocol, laid out for printing.
It may import `centre` and every folder below that.
"""
