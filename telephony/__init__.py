"""Calls and their audio. The only importer of pjsua2."""
