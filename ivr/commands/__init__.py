"""The `emdad` command line.
It stands on top, and may import any other folder.
"""
