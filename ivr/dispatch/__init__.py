"""Tickets: from the call to the dispatcher, and on to a centre's own dispatch system."""
