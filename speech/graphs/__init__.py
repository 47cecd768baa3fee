"""Building search graphs from a Vosk model's own, with OpenFst.

`python -m speech.graphs` does it in a process of its own, since kaldifst and vosk deadlock when
they are imported together.
"""
