"""How long the proxy holds a page.

    python -m benchmarks.proxy_speed

A page is fetched from a server on loopback, directly and through `mailguard proxy` in turn, on connections kept open.
"""

import gzip
import http.client
import ssl
import statistics
import tempfile
import time
from contextlib import ExitStack, closing
from pathlib import Path

from mailguard.proxy.settings import Settings
from tests.proxy.rig import BROWSER, Proxy, Registry
from tests.proxy.web import Web

ROUNDS = 100
FIRST_LOOKS = 8
ITEM = '<li class="item"><a href="/news/{0}"><img src="/i/{0}.jpg" alt=""><b>商品 {0}</b></a><p>{1}</p></li>\n'
PROSE = "季節の野菜を使ったパンを毎朝焼いています。店頭でもお求めいただけます。"
FORM = "<form><label>パスワード <input type=password></label></form>"


def page(kilobytes, form=""):
    items = "".join(
        ITEM.format(number, PROSE) for number in range(kilobytes * 1000 // len(ITEM.format(100, PROSE).encode()))
    )
    return gzip.compress(f"<!doctype html><title>パン屋</title><body>{form}<ul>{items}</ul>".encode())


def fetch(connection, target, host):
    """Milliseconds until the last byte."""
    start = time.perf_counter()
    connection.request("GET", target, headers=BROWSER | {"Host": host})
    response = connection.getresponse()
    response.read()
    assert response.status == 200
    return 1000 * (time.perf_counter() - start)


def added(web, proxy, site, body):
    url, host = web.put(f"{site}/", body, {"Content-Encoding": "gzip"}), site.partition("://")[2]
    direct, target = http.client.HTTPConnection("127.0.0.1", web.http_port), url
    if site.startswith("https"):
        context = ssl.create_default_context(cafile=web.ca)
        context.check_hostname = False
        direct, target = http.client.HTTPSConnection("127.0.0.1", web.https_port, context=context), "/"
    with closing(direct), closing(proxy.connect(url)) as proxied:
        fetch(proxied, target, host)
        fetch(direct, "/", host)
        times = [fetch(proxied, target, host) - fetch(direct, "/", host) for _ in range(ROUNDS)]
    return spread(times)


def tunnel(proxy, host):
    """Milliseconds until a new tunnel is open."""
    with closing(http.client.HTTPConnection("127.0.0.1", proxy.port)) as connection:
        connection.set_tunnel(host, 443)
        start = time.perf_counter()
        connection.connect()
        return 1000 * (time.perf_counter() - start)


def spread(times):
    return f"median {statistics.median(times):5.1f} ms, 95th percentile {statistics.quantiles(times, n=20)[-1]:5.1f} ms"


def main():
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        web, registry = stack.enter_context(closing(Web(folder))), stack.enter_context(closing(Registry()))

        def start(name, *arguments):
            (folder / name).mkdir()
            return closing(Proxy(folder / name, web, registry, *arguments, settings={"wait": Settings().wait}))

        reading, sealed = stack.enter_context(start("reading", "--read-https")), stack.enter_context(start("sealed"))
        print("Added on a cached domain (target: under 20 ms; the paper's proxy made pages 5.7 times slower)")
        for title, site, body in (
            ("safe page, 100 kB", "http://old.example", page(100)),
            ("safe page with a login form, 100 kB", "http://old.example", page(100, FORM)),
            ("page with the bar, 100 kB", "http://young.example", page(100)),
            ("decrypted HTTPS page, 100 kB", "https://old.example", page(100)),
            ("safe page, 500 kB", "http://old.example", page(500)),
        ):
            print(f"  {title:38} {added(web, reading, site, body)}", flush=True)
        tunnel(sealed, "old.example")
        print(
            f"  {'new HTTPS tunnel, judged by name':38} {spread([tunnel(sealed, 'old.example') for _ in range(ROUNDS)])}"
        )

        print("First look-up, the longest of", FIRST_LOOKS, "(target: at most 1,500 ms)")
        for registry.delay in (0.3, 30):
            hosts = [f"old-{int(registry.delay)}-{number}.example" for number in range(FIRST_LOOKS)]
            urls = [web.put(f"http://{host}/", page(100), {"Content-Encoding": "gzip"}) for host in hosts]
            pages = max(fetch(reading.connect(url), url, host) for url, host in zip(urls, hosts, strict=True))
            tunnels = max(tunnel(sealed, host) for host in hosts)
            print(
                f"  registry answers in {registry.delay:4} s: page {pages:5.0f} ms, tunnel {tunnels:5.0f} ms",
                flush=True,
            )
        registry.delay = 0


if __name__ == "__main__":
    main()
