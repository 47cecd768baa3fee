"""A city's load on one machine, with sipp as the callers and the nurses."""
