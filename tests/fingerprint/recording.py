"""A test site that can be copied to any host, and Chromium's own HAR file of it."""

from contextlib import closing, contextmanager

from playwright.sync_api import sync_playwright

from tests.proxy.rig import launch_chromium
from tests.proxy.web import Web

IMAGE_SIZES = (2310, 5120, 880, 14200, 3975)


def publish(web, host, sizes=IMAGE_SIZES, extra=""):
    site = f"http://{host}"
    for number, size in enumerate(sizes):
        web.put(f"{site}/{number}.png", bytes(size), {"Content-Type": "image/png"})
    web.put(f"{site}/a.css", "body { margin: 0 }", {"Content-Type": "text/css"})
    web.put(f"{site}/a.js", "document.title = 'Sign in'", {"Content-Type": "text/javascript"})
    images = "".join(f"<img src={number}.png>" for number in range(len(sizes)))
    return web.put(f"{site}/", f"<link rel=stylesheet href=a.css><script src=a.js></script>{images}{extra}")


@contextmanager
def recorder(folder, chromium):
    """Gives a function that publishes the site on a host, loads it and returns the HAR file."""
    with closing(Web(folder)) as web, sync_playwright() as playwright:
        browser = launch_chromium(playwright, chromium, (), direct_to=web)

        def record(host, **changes):
            path = folder / f"{host}.har"
            with browser.new_context(record_har_path=path) as context:
                context.new_page().goto(publish(web, host, **changes), timeout=60_000)
            return path

        yield record
