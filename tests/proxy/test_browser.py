"""What a person sees and can do, in Chromium."""

import base64
import hashlib
import re
import threading

import pytest

from mailguard.sites.fingerprint import Kits, PageLoad, Resource
from mailguard.store.database import open_state
from tests.proxy.confined import OFFICIAL_HOST
from tests.proxy.rig import LOGIN, bar_is_visible
from tests.proxy.specimens import DELIVERIES, LAYOUTS, POLICIES, TEXT, specimen
from tests.support import wait_until

ARTICLE = "<!doctype html><title>Notes</title><body><p>Bread needs time."


def allow(page):
    page.click("#continue")
    page.click("#allow")


@pytest.mark.parametrize(
    ("layout", "delivery", "policy"),
    [
        *((layout, "gzip", "none") for layout in LAYOUTS),
        *(("plain", delivery, "none") for delivery in DELIVERIES),
        *(("plain", "brotli", policy) for policy in POLICIES),
        ("frameset", "shift-jis-meta", "nothing-allowed"),
        ("fragment", "shift-jis-meta", "sandbox"),
    ],
)
def test_the_bar_shows_and_the_page_is_intact(page, web, layout, delivery, policy):
    page.goto(specimen(web, f"http://young.example/{layout}/{delivery}/{policy}", layout, delivery, policy))
    wait_until(lambda: bar_is_visible(page), 20)
    assert any(TEXT in frame.content() for frame in page.frames)
    assert len([frame for frame in page.frames if frame.query_selector("mailguard-bar")]) <= 1


@pytest.mark.parametrize("host", ["young-tls.example", "h2.young-tls.example"])
def test_the_bar_shows_over_https_and_leads_to_every_signal(page, web, host):
    page.goto(web.put(f"https://{host}/", ARTICLE))
    assert bar_is_visible(page)
    assert page.evaluate("document.compatMode") == "CSS1Compat"
    page.keyboard.press("Tab")
    with page.context.expect_page() as opened:
        page.keyboard.press("Enter")
    report = opened.value
    assert host in report.inner_text("h1")
    assert re.search(r"600 days.*\s52\s+40", report.inner_text("#age"))
    for signal in ("lifetime", "popularity", "archive", "visits", "dns", "tld", "personal-data", "x-frame-options"):
        assert report.is_visible(f"#{signal}")


def test_a_suspicious_page_that_cannot_take_a_bar_is_held(page, web):
    page.goto(specimen(web, "http://young-sandboxed.example/", "frameset", "gzip", "sandbox"))
    assert "no warning bar can be added" in page.inner_text("h1")
    allow(page)
    wait_until(lambda: len(page.query_selector_all("frame")) == 2)


def test_the_bar_shows_with_scripts_switched_off(chromium, web):
    with chromium.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(web.put("http://young.example/no-scripts", ARTICLE))
        assert page.get_by_role("alert").inner_text().startswith("mailguard: Suspicious site")


@pytest.mark.parametrize(
    ("text", "codec"), [("これは短いお知らせです。", "euc_jp"), ("ยินดีต้อนรับสู่ร้านขนมปังของเรา เปิดทุกวัน", "cp874")]
)
def test_the_bar_does_not_upset_the_browsers_guess_at_an_encoding(page, web, text, codec):
    page.goto(web.put("http://young.example/guess", f"<body>{text}".encode(codec), {"Content-Type": "text/html"}))
    assert page.is_visible("mailguard-bar")
    assert page.inner_text("body") == text


def test_the_bar_can_be_closed(page, web):
    page.goto(web.put("http://young.example/closing", ARTICLE))
    page.mouse.click(975, 18)
    assert not bar_is_visible(page)
    assert page.evaluate("document.documentElement.style.marginTop") == ""


def test_the_pages_policy_still_decides_which_of_its_scripts_run(page, web):
    html = "<!doctype html><body><script>ran = ['plain']</script><script nonce=abcd>(self.ran ??= []).push('nonce')</script>"
    for policy, expected in [("'nonce-abcd'", ["nonce"]), ("'unsafe-inline'", ["plain", "nonce"]), ("'none'", None)]:
        page.goto(web.put("http://young.example/policy", html, {"Content-Security-Policy": f"script-src {policy}"}))
        assert bar_is_visible(page)
        assert page.evaluate("self.ran") == expected


@pytest.mark.parametrize("origin", ["http://old-a.example", "https://old-b.example", "https://h2.old-c.example"])
def test_a_login_in_a_companys_name_is_held_until_the_user_allows_it(page, web, origin):
    url = web.put(f"{origin}/", LOGIN)
    page.goto(url)
    assert page.inner_text("h1") == "This is not Sumitomo Mitsui Card's site"
    assert page.query_selector("input") is None
    allow(page)
    page.wait_for_selector("input[type=password]")
    assert page.url == url
    assert bar_is_visible(page)
    assert len(web.requests(url)) == 1


def test_the_hold_page_offers_the_real_site_even_from_a_frame(page, web):
    web.put(f"https://{OFFICIAL_HOST}/", LOGIN)
    web.put("https://old-inner.example/", LOGIN)
    page.goto(web.put("https://old-outer.example/", '<iframe src="https://old-inner.example/" width=900 height=550>'))
    page.frame_locator("iframe").locator("#real-site").click()
    page.wait_for_url(f"https://{OFFICIAL_HOST}/")
    assert page.is_visible("input[type=password]")
    assert not bar_is_visible(page)


def test_a_page_cannot_approve_itself(page, web):
    login = web.put("http://old-self.example/login", LOGIN)
    page.goto(web.put("http://old-self.example/", ARTICLE))
    outcome = page.evaluate("""async () => {
        const held = await (await fetch('/login', {headers: {Accept: 'text/html'}})).text();
        const confirm = held.match(/http:[^"]*allow[^"]*/)[0];
        const read = await fetch(confirm).then(() => true, () => false);
        const frame = (src) => new Promise((done) => {
            document.body.append(Object.assign(document.createElement('iframe'), {src, onload: (e) => done(e.target)}));
        });
        const reached = [(await frame('/login')).contentDocument, (await frame(confirm)).contentDocument];
        const body = new URLSearchParams({token: confirm.split('/').pop()});
        await fetch(confirm, {method: 'POST', mode: 'no-cors', body});
        return {read, reached: reached.some(Boolean), token: held.includes('token')};
    }""")
    assert outcome == {"read": False, "reached": False, "token": False}
    assert not any(frame.query_selector("#allow") for frame in page.frames)
    assert page.goto(login).status == 403


def test_a_form_is_not_sent_to_a_dangerous_host_unless_allowed(page, web):
    target = web.put("http://new-drop.example/collect", "thanks")
    form = web.put("http://old-form.example/", f"<form method=post action={target}><input name=a value=1><button>Go")
    page.goto(form)
    page.click("button")
    page.wait_for_selector("text=Your form has not been sent")
    allow(page)
    page.wait_for_selector("text=allowed for an hour")
    assert not web.requests(target)
    page.goto(form)
    page.click("button")
    page.wait_for_selector("text=thanks")
    assert web.requests(target)[0].body == b"a=1"


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_a_learned_kit_is_recognised_in_live_browsing_and_gets_nothing(page, web, proxy, scheme):
    site, sizes = f"{scheme}://old-kit-{scheme}.example", (1500, 2600, 3700, 4800)
    parts = [Resource("https://learned.example/a.png", "image", size) for size in sizes]
    parts.append(Resource("https://learned.example/a.css", "stylesheet"))
    with open_state(proxy.state_file) as state:
        Kits(state).learn(PageLoad("https://learned.example/", tuple(parts)), "smbc-card")
    images = [f"{site}/0.png", f"{site}/1.png", f"{scheme}://old-cdn.example/2.png", f"{site}/3.png"]
    for image, size in zip(images, sizes, strict=True):
        web.put(image, [b"x" * size] if size == 2600 else b"x" * size, {"Content-Type": "image/png"})
    web.put(f"{site}/a.css", "body { background: url(3.png) }", {"Content-Type": "text/css"})
    html = "<link rel=stylesheet href=a.css><body>" + "".join(f"<img src={image}>" for image in images[:3])
    page.goto(web.put(f"{site}/", html + "<form method=post action=/collect><input name=a><button>Go"))
    wait_until(lambda: f"old-kit-{scheme}[.]example  cut off" in proxy.stdout)
    assert page.evaluate("fetch('/collect', {method: 'POST', body: 'secret'}).then((r) => r.status)") == 403
    page.click("button")
    page.click("#report")
    assert re.search(r"\s100\s+100$", page.inner_text("#fingerprint"))
    assert not web.requests(f"{site}/collect")


def test_ordinary_browsing_is_counted(page, web, proxy):
    page.goto(web.put("http://old-counted.example/", "<img src=a.png><script src=b.js></script>"))
    with open_state(proxy.state_file) as state:
        query = "SELECT counts FROM browsed_pages WHERE host = 'old-counted.example'"
        assert sum(map(int, wait_until(lambda: state.execute(query).fetchone())[0].split())) == 2
        page.reload()
        assert state.execute("SELECT visits FROM site_visits WHERE domain = 'old-counted.example'").fetchone() == (1,)


@pytest.mark.parametrize("host", ["young-slow.example", "h2.young-slow.example"])
def test_a_page_that_streams_is_shown_as_it_comes(page, web, host):
    gate = threading.Event()
    url = web.put(f"https://{host}/", [ARTICLE.encode(), lambda: gate.wait(60), b"<p>The end."])
    page.goto(url, wait_until="commit")
    page.wait_for_selector("text=Bread needs time.")
    assert page.is_visible("mailguard-bar")
    gate.set()
    page.wait_for_selector("text=The end.")


@pytest.mark.parametrize("scheme", ["ws", "wss"])
def test_websockets_pass(page, web, scheme):
    def echo(handler):
        key = handler.headers["Sec-WebSocket-Key"] + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11"
        accept = base64.b64encode(hashlib.sha1(key.encode()).digest())
        head = b"HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: %b\r\n\r\n"
        handler.wfile.write(head % accept)
        length, mask = handler.rfile.read(2)[1] & 127, handler.rfile.read(4)
        text = bytes(byte ^ mask[index % 4] for index, byte in enumerate(handler.rfile.read(length)))
        handler.wfile.write(bytes([0x81, length]) + text)
        handler.rfile.read(1)

    web.put("http://young-socket.example/echo", echo)
    page.goto(web.put("http://young-socket.example/", ARTICLE))
    script = """(url) => new Promise((done, fail) => {
        const socket = new WebSocket(url);
        Object.assign(socket, {onopen: () => socket.send('<body>やあ'), onmessage: (e) => done(e.data), onerror: fail});
    })"""
    assert page.evaluate(script, f"{scheme}://young-socket.example/echo") == "<body>やあ"


def test_a_site_with_a_bad_certificate_is_left_to_the_browser(page, web, proxy):
    from playwright.sync_api import Error

    with pytest.raises(Error, match="ERR_CERT_AUTHORITY_INVALID"):
        page.goto(web.put("https://selfmade.old.example/", ARTICLE))
    assert "certificate could not be verified" in proxy.stderr
