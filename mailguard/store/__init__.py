"""The state file: one SQLite database for answers, IMAP progress and caches. It holds no passwords and no mail bodies.

The daemon, the reviewer and the add-on use it at the same time, each thread through a connection of its own.
"""
