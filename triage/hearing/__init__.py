"""From an utterance, in the context of its call, to facts about the patient.
It may import `protocol`, `persian`, and the plain data in `events` and `assessment`.
"""
