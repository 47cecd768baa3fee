"""Calls and their audio. The only importer of pjsua2.
It may import only `config`.
"""

from config.moved_modules import keep_old_paths
from telephony.resampler import offer_resampler

keep_old_paths()
HAS_FAST_RESAMPLER = offer_resampler()
