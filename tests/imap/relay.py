"""A relay between mailguard and Dovecot that records the commands, and can change, cut or silence the traffic."""

import re
import socket
import threading
from contextlib import suppress


class Cut(Exception):
    """Raised by a hook to close the connection."""


class Relay:
    """`on_command` and `on_reply` get each line and return what to pass on. A command may get `(b"", reply)`."""

    def __init__(self, server):
        self._target = ("127.0.0.1", server.port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self.commands = []
        self.connections = 0
        self.on_command = self.on_reply = lambda line: line
        self.answers = True
        self._sockets = []
        self._silenced = set()

    def __enter__(self):
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *_):
        _close(self._listener)
        self.drop()

    def account(self, user, **changes):
        return user.account(port=self.port, security="none", ca_file=None, **changes)

    def sent(self, pattern):
        return [line for line in self.commands if re.search(pattern.encode(), line)]

    def drop(self):
        while self._sockets:
            _close(self._sockets.pop())

    def silence(self):
        """The open connections stay open and carry nothing more, as when a router forgets them."""
        self._silenced.update(self._sockets)

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                self.connections += 1
                self._sockets.append(near)
                if not self.answers:
                    continue
                far = socket.create_connection(self._target)
                self._sockets.append(far)
                for source, sink, hook in ((near, far, self._command), (far, near, lambda line: self.on_reply(line))):
                    source.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    threading.Thread(target=self._pump, args=(source, sink, hook), daemon=True).start()

    def _command(self, line):
        self.commands.append(line)
        return self.on_command(line)

    def _pump(self, source, sink, hook):
        with suppress(OSError, Cut), source.makefile("rb") as lines:
            for line in lines:
                if source in self._silenced:
                    continue
                passed = hook(line)
                if isinstance(passed, tuple):
                    passed, reply = passed
                    source.sendall(reply)
                sink.sendall(passed)
        if source not in self._silenced:
            _close(source)
            _close(sink)


def _close(sock):
    with suppress(OSError):
        sock.shutdown(socket.SHUT_RDWR)
    sock.close()


def answer(line, text):
    """Answer a command in the server's place."""
    return b"", line.split()[0] + b" " + text + b"\r\n"


def act_as_exchange(relay):
    """Exchange lists a few fixed flags as permanent, and no \\*."""
    fixed = rb"PERMANENTFLAGS (\\Seen \\Answered \\Flagged \\Deleted \\Draft $MDNSent)"
    relay.on_reply = lambda line: re.sub(rb"PERMANENTFLAGS \(.+?\)", fixed, line)


def act_as_gmail(relay):
    """Keeps the label A/B as Dovecot's keyword label.A.B."""
    asked_for_labels = False

    def on_command(line):
        nonlocal asked_for_labels
        asked_for_labels = b"(X-GM-LABELS)" in line
        if b"X-GM-LABELS" not in line:
            return line
        line = re.sub(rb'"(.+?)"', lambda label: b"label." + label[1].replace(b"/", b"."), line)
        return line.replace(b"X-GM-LABELS", b"FLAGS")

    def on_reply(line):
        line = line.replace(b"CAPABILITY IMAP4rev1", b"CAPABILITY IMAP4rev1 X-GM-EXT-1")
        if asked_for_labels and (flags := re.search(rb"FLAGS \((.*?)\)", line)) and b"UID" in line:
            labels = [b'"%s"' % name.replace(b".", b"/") for name in re.findall(rb"label\.(\S+)", flags[1])]
            return line.replace(flags[0], b"X-GM-LABELS (%s)" % b" ".join(labels))
        return line

    relay.on_command, relay.on_reply = on_command, on_reply
