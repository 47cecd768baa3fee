"""Calls and their audio. The only importer of pjsua2."""

from telephony.resampler import offer_resampler

HAS_FAST_RESAMPLER = offer_resampler()
