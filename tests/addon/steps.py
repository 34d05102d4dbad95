"""Steps that the end-to-end tests share."""

from contextlib import contextmanager

from tests.addon.mails import OFFICIAL
from tests.support import wait_until


def assert_nothing_was_opened(tb):
    """An official link, clicked last, shows that the browser has had its chance."""
    tb.call("activate", ["#official"], "left")
    assert wait_until(tb.opened) == [OFFICIAL]


@contextmanager
def host_script(tb, body):
    """Thunderbird starts this in place of the host. HOST stands for the real one; None removes the file."""
    launcher = tb.launcher
    real = launcher.read_text()
    launcher.write_text(f"#!/bin/sh\n{(body or '').replace('HOST', real.splitlines()[1])}\n")
    if body is None:
        launcher.unlink()
    tb.call("stopBackground")
    try:
        yield
    finally:
        launcher.write_text(real)
        launcher.chmod(0o755)
        tb.call("stopBackground")
