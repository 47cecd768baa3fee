"""Messages and sockets between processes, and what every process needs, such as its log.
It imports nothing else of `ivr`.
"""
