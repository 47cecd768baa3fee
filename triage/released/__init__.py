"""Thin layers that keep the functions of earlier releases working. Nothing else imports them."""
