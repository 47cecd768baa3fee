"""Storage: the database, its migrations, the stored formats and backups.
It may import `call` and `links`, and it knows no desk.
"""
