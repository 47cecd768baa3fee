"""Trains the starter model. Run `python -m speech.recipe --help`.

docs/developing/starter-model.md describes the method.
"""
