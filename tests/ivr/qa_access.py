"""Whom each route of qa serves."""

SERVES = {}
