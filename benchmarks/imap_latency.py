"""The time from a mail's delivery to its tag, with `mailguard watch` in IDLE on a local Dovecot over TLS.

python -m benchmarks.imap_latency [--mails N] [--inbox N]
"""

import argparse
import random
import statistics
import sys
import time

from benchmarks.imap_common import scratch_home
from tests.dovecot import Dovecot, write_config
from tests.imap.helpers import Daemon, genuine, phishing


def seconds_to_tag(client):
    started = time.perf_counter()
    uid = client.append("INBOX", phishing()).split(b"]")[0].split()[-1]
    while not client.search(["UID", uid, "KEYWORD", "$Phishing"]):
        if time.perf_counter() - started > 60:
            sys.exit("a mail was not tagged within 60 s")
        time.sleep(0.01)
        client.noop()
    return time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--mails", type=int, default=40)
    parser.add_argument("--inbox", type=int, default=1000, help="mails that are there already")
    options = parser.parse_args()
    chance, times = random.Random(0), []
    with scratch_home(), Dovecot() as server:
        user = server.add_user()
        user.fill(genuine() for _ in range(options.inbox))
        write_config(user.account())
        with Daemon() as daemon, user.client("INBOX", readonly=True) as client:
            daemon.wait_until_watching()
            for _ in range(options.mails):
                # Long enough for the daemon to be back in IDLE, and for Dovecot's own timers to have run out.
                time.sleep(chance.uniform(0.6, 1.2))
                times.append(seconds_to_tag(client))
    median = statistics.median(times)
    print(f"{len(times)} mails into an inbox of {options.inbox:,}")
    print(f"median {median:.2f} s (target: within 1), fastest {min(times):.2f} s, slowest {max(times):.2f} s")
    sys.exit(median > 1)


if __name__ == "__main__":
    main()
