"""Events bigger than one patient: hearing them, the fire service's table, and the two machines."""
