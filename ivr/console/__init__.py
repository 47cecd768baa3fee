"""The nurse's screen and the list of calls, in a browser."""
