"""Quality assurance: finding, auditing, reviewing and measuring stored calls."""
