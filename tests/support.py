"""Helpers for every test."""

import os
import shutil
import subprocess
import sys
import time
from email.message import EmailMessage
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
MAILGUARD = [sys.executable, "-m", "mailguard"]


def example(name):
    return (EXAMPLES / f"{name}.eml").read_bytes()


def make_mail(sender="Aoki <aoki@friend.example>", subject="Hello", text=None, html=None, headers=()):
    """A mail as bytes. `headers` are (name, value) pairs that go on top, as a provider's do."""
    message = EmailMessage()
    message["From"] = sender
    message["To"] = "reader@home.example"
    message["Subject"] = subject
    if html is None:
        message.set_content(text or "")
    elif text is None:
        message.set_content(html, subtype="html")
    else:
        message.set_content(text)
        message.add_alternative(html, subtype="html")
    return "".join(f"{name}: {value}\n" for name, value in headers).encode() + message.as_bytes()


def run_mailguard(*arguments, stdin=b"", env=None):
    """Run the real command; stdout and stderr are bytes."""
    command = [*MAILGUARD, *map(str, arguments)]
    return subprocess.run(command, input=stdin, capture_output=True, env=os.environ | (env or {}), timeout=300)


def require_program(program, package):
    """The program's path, or a skip that names the Debian package."""
    found = shutil.which(program, path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"]))
    if found is None:
        pytest.skip(f"needs the system package {package}")
    return found


def wait_until(condition, timeout=60):
    """The condition's first true value."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"timed out after {timeout} s"
        time.sleep(0.05)
    return value
