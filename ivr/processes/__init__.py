"""The processes of a running centre, and what passes between them."""
