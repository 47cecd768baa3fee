"""Persian text to facts, and facts to the next step of the telephone triage protocol.
It may import only `config`. The engine lies here, above `hearing`, `protocol` and `persian`.
"""

from config.moved_modules import keep_old_paths

keep_old_paths()
