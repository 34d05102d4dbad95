"""Mail to deliver, and the real daemon as a process."""

import json
import subprocess
import tempfile
import uuid
from pathlib import Path

from tests.support import MAILGUARD, example, run_mailguard, wait_until

PHISHING = {"$Phishing"}
ASK = {"MailguardAsk"}
WITHOUT_MOVE = "IMAP4rev1 IDLE UIDPLUS NAMESPACE"


def unique(mail):
    """The same mail as a delivery of its own."""
    return (f"Message-ID: <{uuid.uuid4()}@sender.example>\n".encode() + mail.replace(b"\r\n", b"\n")).replace(
        b"\n", b"\r\n"
    )


def phishing():
    return unique(example("phishing-card"))


def genuine():
    return unique(example("genuine-card"))


def ambiguous():
    return unique(example("ambiguous"))


def status():
    return [json.loads(line) for line in run_mailguard("status", "--json").stdout.splitlines()]


class Daemon:
    def __init__(self, *arguments):
        self._output = tempfile.NamedTemporaryFile(prefix="mailguard-log-")  # noqa: SIM115
        self.process = subprocess.Popen([*MAILGUARD, "watch", *arguments], stdout=self._output, stderr=self._output)

    def __enter__(self):
        return self

    def __exit__(self, kind, *_):
        self.kill()
        if kind:
            print(self.log)
        self._output.close()

    @property
    def log(self):
        return Path(self._output.name).read_text("utf-8", "replace")

    def wait_for(self, words, times=1):
        wait_until(lambda: self.log.count(words) >= times)

    def wait_until_watching(self, folders=1):
        self.wait_for("watching for new mail", folders)

    def kill(self):
        self.process.kill()
        self.process.wait()
