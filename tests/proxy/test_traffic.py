"""What goes over the wire, through the real command."""

import gzip
import http.client
import random
import re
import socket
import sqlite3
import threading
import zlib
from contextlib import closing

import pytest

from tests.proxy.confined import OFFICIAL_HOST
from tests.proxy.rig import BROWSER, LOGIN
from tests.support import wait_until

ARTICLE = b"<!doctype html><title>Notes</title><body><p>Bread needs time."
FROM_SCRIPT = {"Accept": "*/*", "User-Agent": "Mozilla/5.0"}


def allow(proxy, address):
    token = re.search(r'name="token" value="(.*?)"', proxy.get(address).body.decode())[1]
    return proxy.get(address, {"Content-Type": "application/x-www-form-urlencoded"}, f"token={token}")


def test_a_safe_page_is_left_as_it_is_and_still_gets_its_risk(proxy, web):
    body = gzip.compress(ARTICLE)
    headers = {
        "Content-Type": "text/html",
        "Content-Encoding": "gzip",
        "ETag": '"1"',
        "Content-Security-Policy": "default-src 'none'",
    }
    response = proxy.get(web.put("http://old-safe.example/", body, headers))
    assert response.body == body
    assert dict(response.headers) == headers | {"Content-Length": str(len(body))}
    assert re.search(
        r"old-safe.example</a></td>\s*<td[^>]*>\d+<", proxy.get("http://mailguard.internal/").body.decode()
    )


@pytest.mark.parametrize(
    ("asked", "answered"),
    [
        (BROWSER, {"Content-Disposition": "attachment; filename=a.html"}),
        (BROWSER, {"Content-Type": "application/pdf"}),
        (BROWSER | {"Range": "bytes=0-"}, {}),
        (FROM_SCRIPT, {}),
    ],
)
def test_downloads_and_data_pass_unchanged_even_from_a_dangerous_host(proxy, web, asked, answered):
    assert proxy.get(web.put("http://new-files.example/a", LOGIN, answered), asked).body == LOGIN.encode()


@pytest.mark.parametrize("kind", ["text/event-stream", "application/zip", "text/html"])
def test_streams_arrive_before_they_end(proxy, web, kind):
    gate = threading.Event()
    url = web.put("https://old-stream.example/", [b"first", lambda: gate.wait(90), b"second"], {"Content-Type": kind})
    with proxy.open(url) as response:
        assert response.read(5) == b"first"
        gate.set()
        assert response.read() == b"second"


def test_uploads_stream_unchanged(proxy, web):
    data, started, received = random.Random(1).randbytes(3 << 20), threading.Event(), []

    def receive(handler):
        started.set()
        received.append(handler.rfile.read(len(data)))
        handler.wfile.write(b"HTTP/1.1 204 OK\r\n\r\n")

    def parts():
        yield data[:1000]
        assert started.wait(60)
        yield data[1000:]

    url = web.put("http://young-upload.example/", receive)
    assert proxy.get(url, BROWSER | {"Content-Length": str(len(data))}, parts()).status == 204
    assert received == [data]


def test_a_slow_compressed_page_gets_the_bar_and_all_its_text(proxy, web):
    packer, gate = zlib.compressobj(wbits=31), threading.Event()
    first = packer.compress(ARTICLE) + packer.flush(zlib.Z_SYNC_FLUSH)
    rest = packer.compress(b"<p>The end.") + packer.flush()
    headers = {"Content-Encoding": "gzip", "Content-Length": len(first + rest)}
    with proxy.open(web.put("http://young-gzip.example/", [first, lambda: gate.wait(90), rest], headers)) as response:
        gate.set()
        body = response.read()
    assert b"mailguard-bar" in body
    assert body.endswith(b"Bread needs time.<p>The end.")


def test_a_login_that_never_ends_is_held(proxy, web):
    gate = threading.Event()
    assert proxy.get(web.put("http://old-endless.example/", [LOGIN.encode(), lambda: gate.wait(90)])).status == 403
    gate.set()


def test_a_login_that_comes_late_is_cut_off(proxy, web):
    gate = threading.Event()
    url = web.put("http://old-late.example/", [b"<!doctype html>", lambda: gate.wait(90), LOGIN.encode()])
    with proxy.open(url) as response:
        gate.set()
        assert response.read().endswith(LOGIN.encode())
    wait_until(lambda: "old-late[.]example  cut off" in proxy.stdout)
    drop = web.put("http://old-elsewhere.example/drop", "ok")
    assert proxy.get(drop, FROM_SCRIPT | {"Referer": url}, b"secret").status == 403
    assert proxy.get(drop, BROWSER | {"Referer": url}).status == 200


def test_a_page_past_the_limit_passes_whole_but_not_as_checked(proxy, web):
    body = ARTICLE + b" " * (3 << 20)
    assert proxy.get(web.put("http://old-long.example/", body)).body == body
    wait_until(lambda: "old-long[.]example  passed, but too long" in proxy.stdout)


def test_a_page_that_breaks_off_keeps_its_beginning(proxy, web):
    url = web.put(
        "http://old-broken.example/",
        lambda handler: handler.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\n" + ARTICLE),
    )
    with pytest.raises(http.client.IncompleteRead) as raised:
        proxy.get(url)
    assert raised.value.partial == ARTICLE


@pytest.mark.parametrize(
    ("body", "headers", "status"),
    [
        (LOGIN.encode("cp932"), {"Content-Type": "text/html"}, 200),
        (LOGIN.encode("euc_jp"), {"Content-Type": "text/html; charset=utf-7"}, 200),
        (LOGIN.encode("utf-16"), {}, 200),
        (LOGIN, {"Content-Type": None}, 200),
        (LOGIN, {"Content-Type": ["text/plain", "text/html"]}, 404),
        (LOGIN, {"Content-Encoding": "nonsense"}, 302),
    ],
    ids=range(6),
)
def test_what_a_browser_would_show_is_read(proxy, web, body, headers, status):
    assert (
        b"Sumitomo Mitsui Card&#39;s site" in proxy.get(web.put("http://old-odd.example/", body, headers, status)).body
    )


def test_a_sites_text_stays_text(proxy, web):
    web.put("http://new-text.example/", LOGIN.replace("Vpass", "<img src=x>"))
    held = proxy.get('http://new-text.example/?"><img/src=x>{{7*7}}').body.decode()
    report = proxy.get(re.search(r'id="report" href="(.*?)"', held)[1]).body.decode()
    assert "{{7*7}}" in report
    assert "<img" not in held + report + proxy.get("http://mailguard.internal/").body.decode()


def test_an_approval_needs_the_token_and_covers_one_host(proxy, web):
    url, other = (web.put(f"http://{name}.new-token.example/", ARTICLE) for name in "ab")
    address = re.search(r'id="continue".*? href="(.*?)"', proxy.get(url).body.decode())[1]
    token = re.search(r'name="token" value="(.*?)"', proxy.get(address).body.decode())[1]
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    proxy.get(f"{address}?token={token}")
    assert proxy.get(address, form, "token=%ff").status == 403
    assert proxy.get(address, form | {"Origin": url[:-1]}, f"token={token}").status == 403
    assert proxy.get(url).status == 403
    assert allow(proxy, address).headers["location"] == url
    assert (proxy.get(url).status, proxy.get(other).status) == (200, 403)


@pytest.mark.parametrize("host", [OFFICIAL_HOST, "www.newskipped.example"])
def test_official_and_skipped_domains_are_never_decrypted_or_looked_up(proxy, web, registry, host):
    for scheme in ("http", "https"):
        response = proxy.get(web.put(f"{scheme}://{host}/", LOGIN))
        assert (response.body, response.decrypted) == (LOGIN.encode(), False)
    assert proxy.get(web.put("https://old-read.example/", ARTICLE)).decrypted
    assert registry.was_asked("old-read.example")
    assert not registry.was_asked(host.removeprefix("www."))


def test_only_the_domain_leaves_the_machine(proxy, web, registry):
    proxy.get(web.put("http://recipient.old-private.example/secret-path", ARTICLE))
    assert registry.was_asked("old-private.example")
    assert not registry.was_asked("recipient") and not registry.was_asked("secret-path")


def test_a_local_address_is_judged_only_by_what_its_page_claims(proxy, web):
    site = f"http://127.0.0.1:{web.http_port}"
    router = b"<title>Router</title><input type=password>"
    assert proxy.get(web.put(f"{site}/admin/login.php", router)).body == router
    assert proxy.get(web.put(f"{site}/kit", LOGIN)).status == 403


def test_https_is_judged_by_name_without_decryption(sealed_proxy, web):
    assert sealed_proxy.ca is None
    for name in ("old-sealed", "young-sealed"):
        response = sealed_proxy.get(web.put(f"https://{name}.example/", ARTICLE))
        assert (response.body, response.decrypted) == (ARTICLE, False)
    url = web.put("https://new-sealed.example/", ARTICLE)
    with pytest.raises(OSError, match="403"):
        sealed_proxy.get(url)
    assert not web.requests(url)
    suspicious, refused = (line for line in sealed_proxy.stdout.splitlines() if "-sealed" in line)
    assert re.search(r"Suspicious \d+  young-sealed\[\.\]example  passed without a bar", suspicious)
    allow(sealed_proxy, refused.split()[-1].replace("/report/", "/allow/"))
    assert sealed_proxy.get(url).body == ARTICLE


def test_a_slow_registry_holds_nothing_up_and_its_answer_still_counts(start, web, registry):
    gate = registry.gates["new-page.example"] = registry.gates["new-tunnel.example"] = threading.Event()
    signals = {"age": {"points": {7: [100, 40]}}, "popularity": {"points": {"unlisted": [0, 10]}}}
    with start(settings={"wait": 0.2}, signals=signals) as proxy:
        assert proxy.get(web.put("http://new-page.example/", ARTICLE)).body == ARTICLE
        with closing(proxy.connect("https://new-tunnel.example/")) as tunnel:
            tunnel.connect()
            gate.set()
            assert tunnel.sock.recv(1) == b""
        wait_until(lambda: "new-page[.]example  cut off" in proxy.stdout)
        assert proxy.get("http://new-page.example/collect", FROM_SCRIPT, b"secret").status == 403


def test_offline_with_the_shipped_weights(start, web, registry):
    with start("--offline", "--lang=ja", signals={}) as proxy:
        assert proxy.get(web.put("http://bakery.example/", ARTICLE)).body == ARTICLE
        held = proxy.get(web.put("http://offline.example/", LOGIN), {"User-Agent": "curl/8"})
    assert "これは 三井住友カード のサイトではありません" in held.body.decode()
    assert not registry.was_asked("bakery") and not registry.was_asked("offline")
    assert proxy.process.returncode == 0


@pytest.mark.parametrize(
    "fault", ["mailguard.proxy.pages:insert_bar", "mailguard.proxy.judge:is_local", "mailguard.proxy.judge:parse_url"]
)
def test_a_failure_of_ours_breaks_no_page(start, web, fault):
    with start(broken=fault) as proxy:
        for scheme in ("http", "https"):
            assert proxy.get(web.put(f"{scheme}://young-fault.example/", ARTICLE)).body == ARTICLE
        assert "could not be checked (RuntimeError: broken on purpose)" in proxy.stderr
        assert "Traceback" not in proxy.stderr


def test_a_locked_state_file_stops_no_judgement(sealed_proxy, web):
    sealed_proxy.get(web.put("http://a.old-locked.example/", ARTICLE))
    with closing(sqlite3.connect(sealed_proxy.state_file, timeout=60, isolation_level=None)) as rival:
        rival.execute("BEGIN IMMEDIATE")
        assert sealed_proxy.get(web.put("http://b.old-locked.example/", LOGIN)).status == 403


def test_opening_the_proxy_itself_explains_it_and_forwards_nothing(sealed_proxy, web):
    url = web.put("http://old-direct.example/", ARTICLE)
    with socket.create_connection(("127.0.0.1", sealed_proxy.port), 60) as direct:
        direct.sendall(b"GET / HTTP/1.0\r\nHost: old-direct.example\r\n\r\n")
        assert f"127.0.0.1, port {sealed_proxy.port}".encode() in direct.makefile("rb").read()
    assert not web.requests(url)
