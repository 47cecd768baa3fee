"""One call: its events, its state, its ticket and the attendant who looks after the caller.
Within `ivr` it may import only `links`.
"""
