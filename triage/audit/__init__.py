"""Judging a finished call against the protocol's rules of conduct and its cards."""
