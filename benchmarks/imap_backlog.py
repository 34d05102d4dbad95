"""How fast, and in how much memory, `mailguard watch --once` clears a backlog on a local Dovecot over TLS.

python -m benchmarks.imap_backlog [--mails N] [FOLDER...]

The .eml files under the folders (default: examples/) are repeated in turn, each with a Message-ID of its own.
"""

import argparse
import itertools
import os
import random
import subprocess
import sys
import time
from pathlib import Path

from benchmarks.imap_common import scratch_home
from tests.dovecot import Dovecot, write_config
from tests.imap.helpers import status, unique
from tests.support import EXAMPLES, MAILGUARD, run_mailguard


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", nargs="*", type=Path, default=[EXAMPLES])
    parser.add_argument("--mails", type=int, default=20_000)
    options = parser.parse_args()
    files = sorted(file for folder in options.folders for file in folder.rglob("*.eml"))
    if not files:
        parser.error("found no .eml file")
    random.Random(0).shuffle(files)
    chosen = list(itertools.islice(itertools.cycle(files), options.mails))
    with scratch_home(), Dovecot() as server:
        user = server.add_user()
        write_config(user.account())
        run_mailguard("watch", "--once")  # Compiles the catalogue, which happens once an install.
        user.fill(unique(file.read_bytes()) for file in chosen)
        started = time.perf_counter()
        process = subprocess.Popen([*MAILGUARD, "watch", "--once"], stderr=subprocess.DEVNULL)
        _, code, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        scanned = status()[0]["scanned"]
        tagged = sum(bool(flags) for flags in user.flags().values())
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    mean_size = sum(file.stat().st_size for file in chosen) / len(chosen)
    print(f"mails       {scanned:,} of {options.mails:,} scanned, {tagged:,} tagged")
    print(f"made from   {len(set(chosen)):,} files, mean size {mean_size / 1000:.1f} kB")
    print(f"time        {seconds:.1f} s with start-up, {usage.ru_utime + usage.ru_stime:.1f} s of CPU")
    print(f"speed       {scanned / seconds:.0f} mails/s (target: 150 or more)")
    print(f"peak memory {megabytes:.0f} MB (target: under 300)")
    sys.exit(code != 0 or scanned != options.mails or scanned / seconds < 150 or megabytes >= 300)


if __name__ == "__main__":
    main()
