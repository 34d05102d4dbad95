"""On how many pages the warning bar shows in Chromium, with the page itself unchanged.

    python -m benchmarks.proxy_bar [--made N] [--found N] [FOLDER...]

Made pages are drawn from the combinations in tests/proxy/specimens.py; found pages from the HTML files under FOLDER.
The first go over HTTPS, the second over HTTP, each directly and through the proxy.
Nothing but the benchmark's own servers is contacted.
"""

import argparse
import itertools
import random
import shutil
import tempfile
from collections import Counter
from contextlib import ExitStack, closing
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.proxy.rig import Proxy, Registry, bar_is_visible, launch_chromium
from tests.proxy.specimens import DELIVERIES, LAYOUTS, POLICIES, specimen
from tests.proxy.web import Web, key_pin

PER_FOLDER = 4
STATE = """() => {
    const body = document.body?.cloneNode(true);
    body?.querySelectorAll('[data-mailguard]').forEach((standIn) => standIn.remove());
    return [document.title, document.characterSet, document.compatMode, body?.innerHTML];
}"""


def made_pages(web, count):
    combinations = list(itertools.product(LAYOUTS, DELIVERIES, POLICIES))
    for choice in random.Random(0).sample(combinations, min(count, len(combinations))):
        yield "/".join(choice), specimen(web, f"https://young.example/{'/'.join(choice)}", *choice)


def found_pages(web, folders, count):
    """At most a few from one folder, so that no single manual makes up the set."""
    files = sorted(file for folder in folders for file in folder.rglob("*.htm*") if file.suffix in (".htm", ".html"))
    random.Random(0).shuffle(files)
    taken, contents = Counter(), set()
    for file in files:
        data = file.read_bytes() if file.is_file() else b""
        if len(contents) < count and taken[file.parent] < PER_FOLDER and data.strip() and data not in contents:
            taken[file.parent] += 1
            contents.add(data)
            yield str(file), web.put(f"http://young.example/{len(contents)}", data, {"Content-Type": "text/html"})


def outcome(url, direct, proxied):
    direct.goto(url)
    if proxied.goto(url).status == 403:
        return "held instead"
    for _ in range(4):
        if bar_is_visible(proxied):
            return "bar" if proxied.evaluate(STATE) == direct.evaluate(STATE) else "page changed"
        proxied.wait_for_timeout(400)
    return "no bar"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folders", nargs="*", type=Path, metavar="FOLDER")
    parser.add_argument("--made", type=int, default=200)
    parser.add_argument("--found", type=int, default=100)
    options = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        web, registry = stack.enter_context(closing(Web(folder))), stack.enter_context(closing(Registry()))
        proxy = stack.enter_context(closing(Proxy(folder, web, registry, "--read-https")))
        pins = [key_pin(web.ca), key_pin(proxy.ca)]
        playwright = stack.enter_context(sync_playwright())
        direct, proxied = (
            launch_chromium(playwright, shutil.which("chromium"), pins, **route).new_page(
                viewport={"width": 1000, "height": 500}
            )
            for route in ({"direct_to": web}, {"proxy_port": proxy.port})
        )
        for title, pages in (
            ("made", made_pages(web, options.made)),
            ("found", found_pages(web, options.folders, options.found)),
        ):
            counts = Counter()
            for name, url in pages:
                counts[result := outcome(url, direct, proxied)] += 1
                if result != "bar":
                    print(f"  {result}: {name}", flush=True)
            if total := counts.total():
                print(
                    f"{title} pages: bar on {counts['bar']} of {total}, {counts['bar'] / total:.1%} (target 99%, paper 87%)",
                    flush=True,
                )


if __name__ == "__main__":
    main()
