"""Trains the starter model. Run `python -m speech.recipe --help`; see docs/starter-model.md."""
