"""Shared by the IMAP benchmarks."""

import os
import tempfile
from contextlib import contextmanager
from unittest.mock import patch


@contextmanager
def scratch_home():
    """An empty home folder, in English, so that a benchmark never sees the user's accounts."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "MAILGUARD_"))}
    with (
        tempfile.TemporaryDirectory() as home,
        patch.dict(os.environ, kept | {"HOME": home, "MAILGUARD_LANG": "en"}, clear=True),
    ):
        yield
