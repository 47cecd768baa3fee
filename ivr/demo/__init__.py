"""The demo: a centre on loopback, and scripted people who call it."""
