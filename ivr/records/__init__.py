"""What a centre keeps of its calls."""
