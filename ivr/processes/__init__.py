"""The processes of a running centre, and what passes between them."""

import gc

# Set before a process imports the rest. With Python's own 700, collecting takes a third of the
# time that loading the protocol does.
gc.set_threshold(20_000)
