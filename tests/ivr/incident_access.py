"""Whom each route of incident serves."""

SERVES = {}
