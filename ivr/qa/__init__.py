"""Quality assurance: finding, auditing, reviewing and measuring stored calls.
It may import `incidents`, `people`, `records`, `call` and `links`.
"""
