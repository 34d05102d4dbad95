"""The resource fingerprint on the paper's example, on a copied test site and on real pages.

    python -m benchmarks.fingerprint HAR_FOLDER    # recordings of legitimate pages

The test site is served on loopback and recorded by Chromium. No address in the HAR files is contacted.
"""

import argparse
import random
import shutil
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from mailguard.sites.fingerprint import Kits, fingerprint_of, read_loads
from mailguard.store.database import open_state
from tests.fingerprint.recording import IMAGE_SIZES, recorder

TABLE_3 = """userid,tabid,url,type,content-length,malicious_info
user001,0,https://www.example.com/,main_frame,10000,None
user001,0,https://www.example.com/layout.css,stylesheet,20000,None
user001,0,https://www.example.com/top.js,script,30000,None
user001,0,https://www.example.com/example1.png,image,4000,None
user001,0,https://www.example.com/example2.png,image,5000,None
user001,0,https://www.example.com/example3.png,image,6000,None
"""
TRIALS = 50


def outcome(kits, load):
    comparison = kits.compare(load)
    if comparison.match:
        return f"found by {comparison.match.method}"
    return f"not compared: {comparison.skipped.en}" if comparison.skipped else "no match"


def worked_example(folder):
    (folder / "table3.csv").write_text(TABLE_3)
    found = fingerprint_of(read_loads(folder / "table3.csv")[0])
    print(f"Worked example: A={list(found.counts)} c={found.image_bytes} D={list(found.domains)}")
    print("         paper: A=[0, 1, 1, 3, 0, ...] c=15000 D=[0, 1, 1, 1, 0, ..., 1]")


def copied_site(kits, folder, real):
    with recorder(folder, shutil.which("chromium")) as record:
        kits.learn_file(record("known.example"), "test")
        copies = {
            "copied to another host": record("copy.example"),
            "copied, less one image": record("less.example", sizes=IMAGE_SIZES[1:]),
            "copied, with one more script": record("more.example", extra="<script src=b.js></script>"),
            "same layout, other images": record("other.example", sizes=[size + 500 for size in IMAGE_SIZES]),
        }
    print("Having learned the test site (paper: 76.6% of look-alike pages found)")
    for name, path in (copies | real).items():
        print(f"  {name:30} {outcome(kits, read_loads(path)[0])}")
    kits.forget("test")


def real_pages(kits, loads):
    learned = [load for load in loads if kits.learn(load, load.host) is None]
    chance, methods, start = random.Random(0), [], time.process_time()
    for load in learned * TRIALS:
        kept = tuple(resource for resource in load.resources if chance.random() >= 0.1)
        match = kits.compare(replace(load, resources=kept)).match
        methods.append(match.method if match and match.brand == load.host else None)
    each = 1000 * (time.process_time() - start) / len(methods)
    exact, near = methods.count("statistic-1"), methods.count("near")
    print(f"{len(learned)} real pages learned, {len(methods)} reloads that each lose a request with probability 0.1")
    print(
        f"  statistic 1 finds {exact / len(methods):.0%}, with the near match {(exact + near) / len(methods):.0%}; {each:.1f} ms each"
    )
    confused = 0
    for load in learned:
        kits.forget(load.host)
        confused += kits.compare(load).match is not None
        kits.learn(load, load.host)
    print(f"  taken for one of the others: {confused} of {len(learned)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="HAR_FOLDER")
    real = {path.name: path for path in sorted(parser.parse_args().folder.glob("*.har"))}
    if not real:
        parser.error("no .har file in that folder")
    with tempfile.TemporaryDirectory() as name, open_state(Path(name) / "state.sqlite3") as state:
        worked_example(Path(name))
        copied_site(Kits(state), Path(name), real)
        real_pages(Kits(state), [read_loads(path)[0] for path in real.values()])


if __name__ == "__main__":
    main()
