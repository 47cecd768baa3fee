"""Major incidents: their log, their clocks and the register of casualties.
It may import `people`, `records`, `call` and `links`.
"""
