"""Looking after real mailboxes over IMAP.

`accounts`, `connection`, `folders`, `tags` and `moving` are the safe ways to reach and change a mailbox, shared by the
daemon and the reviewer. The daemon writes down what it is about to do before it does it, so that it can be killed at
any moment, carry on where it stopped, and take everything back.
"""
