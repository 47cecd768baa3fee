"""The running centre: live calls, the attendant, records, the console and the command line."""
