"""Many calls at once: which nurse, line worker and recogniser takes which.
It may import the desks (`qa`, `dispatch`, `incidents`, `people`) and every folder below them.
"""
