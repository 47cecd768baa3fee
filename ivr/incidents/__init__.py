"""Major incidents, and referrals to other services."""
