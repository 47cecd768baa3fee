"""Events bigger than one patient: hearing them, the fire service's table, and their machines.
It may import the engine and everything below it.
"""
