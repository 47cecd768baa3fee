"""Measuring a speech model: against the protocol's words, and on a centre's own recordings."""
