"""What an earlier release offered and a redesign has replaced, as thin layers over the new code.
It may import any other folder. Nothing imports it but config/moved_modules.py, by name.
"""
