"""The entry point of each of a centre's processes, and their supervision.
It may import `console` and every folder below that.
"""

import gc

# Set before a process imports the rest. With Python's own 700, collecting takes a third of the
# time that loading the protocol does.
gc.set_threshold(20_000)
