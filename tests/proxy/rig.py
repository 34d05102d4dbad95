"""The real `mailguard proxy` between real Chromium and the test web, with a registry that dates domains by name."""

import contextlib
import http.client
import json
import os
import re
import socketserver
import ssl
import subprocess
import sys
import threading
import time
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import dns.message
import yaml

from tests.support import ROOT, wait_until

BROWSER = {"Accept": "text/html,*/*;q=0.8", "User-Agent": "Mozilla/5.0"}
LOGIN = """<!doctype html><title>三井住友カード Vpass ログイン</title><h1>三井住友カード</h1>
<form method=post action=/collect><label>ID <input name=id></label><label>パスワード <input name=pw type=password></label>
<button>ログイン</button></form><p>Copyright Sumitomo Mitsui Card Company</p>"""

_AGES = {"old": 8000, "young": 600, "new": 2}
# Age outweighs the rest, so that old* is safe, young* suspicious and new* dangerous however the weights are tuned.
_SIGNALS = {
    "age": {"points": {7: [100, 40], 730: [52, 40], "more": [0, 30]}},
    "impersonation": {"weight": 100},
    "fingerprint": {"weight": 100},
}


class Registry:
    """RDAP and DNS. `asked` lists every question; a domain in `gates` is answered once its event is set."""

    def __init__(self):
        self.asked, self.gates, self.delay = [], {}, 0
        self._servers = [ThreadingHTTPServer(("127.0.0.1", 0), _Rdap), socketserver.UDPServer(("127.0.0.1", 0), _Dns)]
        self.rdap_port, self.dns_port = (server.server_address[1] for server in self._servers)
        for server in self._servers:
            server.registry = self
            threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()

    def close(self):
        for server in self._servers:
            server.shutdown()
            server.server_close()

    def was_asked(self, name):
        return any(name in question for question in self.asked)


class _Rdap(BaseHTTPRequestHandler):
    def do_GET(self):
        registry, name = self.server.registry, self.path.rpartition("/")[2]
        registry.asked.append(name)
        answer = {"services": [[["example", "com"], [f"http://127.0.0.1:{registry.rdap_port}/"]]]}
        if "/domain/" in self.path:
            time.sleep(registry.delay)
            if name in registry.gates:
                registry.gates[name].wait(60)
            days = next((days for prefix, days in _AGES.items() if name.startswith(prefix)), _AGES["old"])
            created = (datetime.now(UTC) - timedelta(days)).isoformat()
            answer = {"objectClassName": "domain", "events": [{"eventAction": "registration", "eventDate": created}]}
        with contextlib.suppress(OSError):
            self.send_response_only(200)
            self.end_headers()
            self.wfile.write(json.dumps(answer).encode())

    def log_message(self, *_):
        pass


class _Dns(socketserver.BaseRequestHandler):
    def handle(self):
        query = dns.message.from_wire(self.request[0])
        self.server.registry.asked.append(str(query.question[0].name))
        self.request[1].sendto(dns.message.make_response(query).to_wire(), self.client_address)


class Proxy:
    def __init__(self, home, web, registry, *arguments, settings=None, signals=_SIGNALS, broken=""):
        self.home, self.web = home, web
        servers = {
            "dns": [f"127.0.0.1:{registry.dns_port}"],
            **dict.fromkeys(("rdap_bootstrap", "wayback"), f"http://127.0.0.1:{registry.rdap_port}/"),
            "jp_whois": f"127.0.0.1:{registry.rdap_port}",
        }
        # A long wait by default: under load a late answer would change what a test sees.
        proxy = {"site_ca": str(web.ca), "wait": 20} | (settings or {})
        config = home / "proxy.yaml"
        config.write_text(
            yaml.safe_dump({"inspect": {"servers": servers, "signals": signals, "timeout": 60}, "proxy": proxy})
        )
        kept = {
            name: value
            for name, value in os.environ.items()
            if not re.match(r"(?i)XDG_(?!CACHE)|LC_|MAILGUARD_|.*_proxy", name)
        }
        self.environment = kept | {"HOME": str(home), "LANG": "C.UTF-8", "BROKEN": broken}
        ports = [str(web.http_port), str(web.https_port), f"{registry.rdap_port},{registry.dns_port}"]
        command = [sys.executable, "-m", "tests.proxy.confined", *ports, "proxy", "--port=0", f"--config={config}"]
        with (home / "stdout").open("wb") as stdout, (home / "stderr").open("wb") as stderr:
            self.process = subprocess.Popen(
                [*command, *arguments], cwd=ROOT, env=self.environment, stdout=stdout, stderr=stderr
            )
        try:
            wait_until(lambda: "mailguard.internal" in self.stderr or self.process.poll() is not None, 120)
            assert self.process.poll() is None, self.stderr
        except BaseException:
            self.close()
            raise
        self.port = int(re.search(r"127\.0\.0\.1:(\d+)", self.stderr)[1])
        self.ca = next(home.rglob("mitmproxy-ca-cert.pem"), None)

    stdout = property(lambda self: (self.home / "stdout").read_text("utf-8"))
    stderr = property(lambda self: (self.home / "stderr").read_text("utf-8"))
    state_file = property(lambda self: next(self.home.rglob("state.sqlite3")))

    def close(self):
        self.process.terminate()
        self.process.wait(90)

    def connect(self, url):
        """A connection that trusts both the test web's CA and the proxy's."""
        parts = urlsplit(url)
        if parts.scheme == "http":
            return http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        context = ssl.create_default_context(cafile=self.web.ca)
        if self.ca:
            context.load_verify_locations(self.ca)
        connection = http.client.HTTPSConnection("127.0.0.1", self.port, timeout=60, context=context)
        connection.set_tunnel(parts.hostname, 443)
        return connection

    def open(self, url, headers=BROWSER, body=None):
        """The response, with its body still to be read."""
        connection = self.connect(url)
        target = url if url.startswith("http:") else urlsplit(url).path
        connection.request("GET" if body is None else "POST", target, body, headers)
        socket = connection.sock
        issuer = dict(pair[0] for pair in socket.getpeercert()["issuer"]) if url.startswith("https:") else {}
        response = connection.getresponse()
        response.decrypted = issuer.get("commonName") == "mitmproxy"
        socket.close()  # the response holds it open for as long as it needs it
        return response

    def get(self, url, headers=BROWSER, body=None):
        with self.open(url, headers, body) as response:
            response.body = response.read()
        return response


def launch_chromium(playwright, program, pins, proxy_port=None, direct_to=None):
    """It resolves no name by itself, except that .example names lead to the test web `direct_to`."""
    ports = {80: direct_to.http_port, 443: direct_to.https_port} if direct_to else {}
    rules = "".join(f"MAP *.example:{asked} 127.0.0.1:{port}, " for asked, port in ports.items())
    arguments = [
        "--disable-background-networking",
        # Chromium calls home regardless. Sent past the proxy, those names fail to resolve.
        "--proxy-bypass-list=*.googleapis.com;*.google.com;*.gstatic.com;*.gvt1.com",
        f"--host-resolver-rules={rules}MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        f"--ignore-certificate-errors-spki-list={','.join(pins)}",
        f"--proxy-server=127.0.0.1:{proxy_port}" if proxy_port else "--no-proxy-server",
    ]
    return playwright.chromium.launch(executable_path=program, args=arguments)


def bar_is_visible(page):
    """By the pixels: the bar's own background spans the top of the window."""
    import io

    from PIL import Image

    width = page.viewport_size["width"]
    strip = Image.open(
        io.BytesIO(page.screenshot(caret="initial", clip={"x": 0, "y": 0, "width": width, "height": 48}))
    ).convert("RGB")
    colours = {colour: count for count, colour in strip.getcolors(1 << 20)}
    background = colours.get((255, 245, 204), 0) + colours.get((255, 227, 224), 0)
    return background > width * 20 and (247, 224, 60) in colours
