"""The real `mailguard` command on a pseudo-terminal."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import termios
import time

from tests.support import MAILGUARD

_ESCAPES = re.compile(rb"\x1b\[[0-9;?<>=$ ]*[a-zA-Z]")


class Terminal:
    """`stdout` replaces the terminal there, as a pipe in the shell would."""

    def __init__(self, *arguments, size=(80, 24), env=None, stdout=None):
        self._master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", size[1], size[0], 0, 0))
        environment = os.environ | {"TERM": "xterm-256color", "COLUMNS": str(size[0]), "LINES": str(size[1])}
        self.process = subprocess.Popen(
            [*MAILGUARD, *map(str, arguments)],
            stdin=slave,
            stdout=stdout or slave,
            stderr=slave,
            env=environment | (env or {}),
            start_new_session=True,
        )
        os.close(slave)
        self.output = b""
        self._since = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._master)

    def send(self, keys):
        """`expect` then looks only at what comes after."""
        self._since = len(self.output)
        os.write(self._master, keys.encode())

    @property
    def text(self):
        return _ESCAPES.sub(b"", self.output[self._since :]).decode(errors="replace")

    def expect(self, pattern, timeout=120):
        deadline = time.monotonic() + timeout
        while not re.search(pattern, self.text):
            assert time.monotonic() < deadline and self.read(1) is not None, f"no {pattern!r} in {self.text[-3000:]!r}"

    def read(self, seconds):
        """b"" if nothing came, and None once the command has ended."""
        if not select.select([self._master], [], [], seconds)[0]:
            return b""
        try:
            data = os.read(self._master, 1 << 16)
        except OSError:
            return None
        self.output += data
        return data or None

    def drain(self, seconds):
        deadline = time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0 and self.read(left) is not None:
            pass

    def exit_code(self, timeout=120):
        self.drain(timeout)
        return self.process.wait(10)
