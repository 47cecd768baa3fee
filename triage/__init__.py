"""Persian text to facts, and facts to the next step of the telephone triage protocol."""
