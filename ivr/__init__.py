"""The running centre: live calls, the attendant, records, the console and the command line.
It may import every other package. Its own folders stand in layers, which pyproject.toml lists.
"""

from config.moved_modules import keep_old_paths

keep_old_paths()
