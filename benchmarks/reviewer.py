"""How soon the reviewer shows 10,000 mails, and how fast it answers keys. Exits 1 if a target is missed.

python -m benchmarks.reviewer [--mails N] [folder] [mbox] [imap]      # imap needs Dovecot

It runs the real command on a pseudo-terminal of 120 x 40 and times from the key to the text that the key must bring.
"""

import argparse
import os
import re
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import ExitStack
from pathlib import Path

from tests.dovecot import Dovecot, write_config
from tests.support import EXAMPLES, run_mailguard
from tests.tui.terminal import Terminal

FIRST_SCREEN_MS = 1000
KEY_MS = 100
STARTS = 5
ROUNDS = 5
SECONDS_BETWEEN_KEYS = 0.3
DOWN, HOME, END, PAGE_DOWN, ESCAPE = "\x1b[B", "\x1b[H", "\x1b[F", "\x1b[6~", "\x1b[27u"
A_MAIL = r"Ref\d{5}"
MAIN_SCREEN = "Next flagged"

# What a person does, as (name, key, what must appear). It starts and ends on the first mail, which is phishing.
ROUND = [
    *[("down", DOWN, A_MAIL)] * 3,
    ("page down", PAGE_DOWN, A_MAIL),
    ("next flagged", "n", A_MAIL),
    ("end", END, A_MAIL),
    ("home", HOME, A_MAIL),
    ("mark", "g", "Marked as genuine"),
    ("undo", "u", "Undone"),
    ("open a dialog", "c", "None of these"),
    ("close a dialog", ESCAPE, MAIN_SCREEN),
    ("open a dialog", "o", "Open nothing"),
    ("close a dialog", ESCAPE, MAIN_SCREEN),
    ("help", "?", "This help"),
    ("close a dialog", ESCAPE, MAIN_SCREEN),
    ("filter", "f", r"Flagged [\d,]+/"),
    ("search", "/", "keeps the result"),
    *[("search", letter, r"Flagged [\d,]+/") for letter in "ref0"],
    ("show all", ESCAPE, r"All [\d,]+"),
]


def make_mails(count: int) -> list[bytes]:
    """The examples over and over, each with a subject of its own. `n` would open a dialog at an ambiguous one."""
    names = ["phishing-card", "friend", "genuine-card", "phishing-english", "genuine-shop", "small-shop"]
    samples = [(EXAMPLES / f"{name}.eml").read_bytes() for name in names]
    return [samples[n % len(samples)].replace(b"\nSubject: ", b"\nSubject: Ref%05d " % n, 1) for n in range(count)]


def prepare(kind: str, mails: list[bytes], folder: Path, stack: ExitStack) -> list[Path]:
    """The arguments for `mailguard review`."""
    if kind == "imap":
        user = stack.enter_context(Dovecot()).add_user()
        user.fill(reversed(mails))
        # Dovecot indexes the files at the first look, which is its work and not the reviewer's.
        user.flags()
        write_config(user.account())
        return []
    if kind == "mbox":
        (folder / "mbox").write_bytes(b"".join(b"From - Thu Jan  1 00:00:00 2026\n" + mail + b"\n" for mail in mails))
    else:
        (folder / kind).mkdir()
        for number, mail in enumerate(mails):
            (folder / kind / f"{number:05}.eml").write_bytes(mail)
    return [folder / kind]


def first_screen(arguments: list[Path]) -> float:
    """Until the list has verdicts and the selected mail is explained."""
    start = time.perf_counter()
    with Terminal("review", *arguments, size=(120, 40)) as terminal:
        terminal.expect("Real domains")
        return (time.perf_counter() - start) * 1000


def press_keys(terminal: Terminal, times: dict[str, list[float]]) -> None:
    for name, key, expected in ROUND:
        terminal.drain(SECONDS_BETWEEN_KEYS)
        start = time.perf_counter()
        terminal.send(key)
        terminal.expect(expected)
        times[name].append((time.perf_counter() - start) * 1000)


def measure(kind: str, arguments: list[Path], count: int) -> bool:
    starts = [first_screen(arguments) for _ in range(STARTS)]
    print(
        f"\n{kind}: first screen in {statistics.median(starts):.0f} ms (median of {STARTS}; slowest {max(starts):.0f})"
    )
    scanning: dict[str, list[float]] = defaultdict(list)
    loaded: dict[str, list[float]] = defaultdict(list)
    complete = rf"All {count:,}\b"
    with Terminal("review", *arguments, size=(120, 40)) as terminal:
        terminal.expect("Scanning")
        while not re.search(complete.encode(), terminal.output):
            press_keys(terminal, scanning)
        for _ in range(ROUNDS):
            press_keys(terminal, loaded)
        status = Path(f"/proc/{terminal.process.pid}/status").read_text()
    print(f"  peak memory {int(re.search(r'VmHWM:.*?([0-9]+)', status)[1]) / 1024:.0f} MB")
    print(f"  {'ms':16}{'while scanning':>20}{'all loaded':>20}\n  {'':16}" + f"{'median':>12}{'slowest':>8}" * 2)
    for name in loaded:
        cells = (f"{statistics.median(t[name] or [0]):12.0f}{max(t[name] or [0]):8.0f}" for t in (scanning, loaded))
        print(f"  {name:16}" + "".join(cells))
    every = sorted(ms for times in (scanning, loaded) for values in times.values() for ms in values)
    p95 = every[int(0.95 * len(every))]
    print(
        f"  all {len(every)} keys: median {statistics.median(every):.0f}, 95th percentile {p95:.0f}, slowest {every[-1]:.0f}"
    )
    return statistics.median(starts) <= FIRST_SCREEN_MS and p95 <= KEY_MS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("kinds", nargs="*", default=["folder", "mbox", "imap"])
    parser.add_argument("--mails", type=int, default=10_000)
    options = parser.parse_args()
    if unknown := set(options.kinds) - {"folder", "mbox", "imap"}:
        parser.error(f"unknown kind: {unknown.pop()}")
    mails = make_mails(options.mails)
    with ExitStack() as stack:
        home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        for name in [name for name in os.environ if name.startswith("XDG_")]:
            del os.environ[name]
        os.environ.update(HOME=str(home), MAILGUARD_LANG="en")
        start = time.perf_counter()
        run_mailguard("scan", EXAMPLES / "friend.eml")
        print(f"The very first command also compiles the catalogue: {time.perf_counter() - start:.1f} s, once")
        met = [measure(kind, prepare(kind, mails, home, stack), options.mails) for kind in options.kinds]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
