"""A small web on loopback: any host name, over HTTP, HTTPS and HTTP/2, with the replies that a test puts there."""

import base64
import contextlib
import hashlib
import ssl
import sys
import threading
from dataclasses import dataclass, field
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import h2.config
import h2.connection
import h2.events
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from mitmproxy.certs import CertStore

HTML = "text/html; charset=utf-8"


@dataclass
class Reply:
    """`body` is bytes, or a list of chunks and of functions to call between them."""

    body: object
    headers: dict = field(default_factory=dict)
    status: int = 200

    @property
    def parts(self):
        return self.body if isinstance(self.body, list) else [self.body]


@dataclass
class Seen:
    method: str
    host: str
    path: str
    headers: dict
    body: bytes


def key_pin(certificate_file):
    """What Chromium's --ignore-certificate-errors-spki-list takes to trust one CA."""
    key = x509.load_pem_x509_certificate(certificate_file.read_bytes()).public_key()
    der = key.public_bytes(serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    return base64.b64encode(hashlib.sha256(der).digest()).decode()


class Web:
    """Hosts that begin with `h2.` speak HTTP/2; those with `selfmade.` have a certificate from another CA."""

    def __init__(self, folder):
        self.replies, self.seen = {}, []
        self._folder = folder
        self._authorities = {name: CertStore.from_store(folder, name, 2048) for name in ("web", "selfmade")}
        self.ca, self.other_ca = folder / "web-ca-cert.pem", folder / "selfmade-ca-cert.pem"
        self._context_for, self._minting = cache(self._new_context), threading.Lock()
        self._servers = [_Server(("127.0.0.1", 0), _Handler) for _ in range(2)]
        self.http_port, self.https_port = (server.server_port for server in self._servers)
        self._servers[1].tls = self._context_for("unnamed.example")
        self._servers[1].tls.sni_callback = self._choose_certificate
        for server in self._servers:
            server.web = self
            threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()

    def close(self):
        for server in self._servers:
            server.shutdown()
            server.server_close()

    def put(self, url, body, headers=None, status=200):
        """Serve `body` at `url`, on both ports. A function as body takes the connection over."""
        parts = urlsplit(url)
        body = body.encode() if isinstance(body, str) else body
        headers = {name: value for name, value in {"Content-Type": HTML, **(headers or {})}.items() if value}
        self.replies[parts.hostname, parts.path] = Reply(body, headers, status)
        return url

    def requests(self, url):
        parts = urlsplit(url)
        return [seen for seen in self.seen if (seen.host, seen.path) == (parts.hostname, parts.path)]

    def answer(self, method, authority, target, headers, body=b""):
        host, path = urlsplit(f"//{authority}").hostname, target.partition("?")[0]
        self.seen.append(Seen(method, host, path, headers, body))
        return self.replies.get((host, path)) or Reply(b"not here", {"Content-Type": "text/plain"}, 404)

    def _choose_certificate(self, connection, name, _):
        with self._minting:
            connection.context = self._context_for(name or "unnamed.example")

    def _new_context(self, host):
        authority = self._authorities["selfmade" if host.startswith("selfmade.") else "web"]
        entry = authority.get_cert(host, [x509.DNSName(host)], "Test Web")
        key = entry.privatekey.private_bytes(
            serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        path = self._folder / f"{host}.pem"
        path.write_bytes(key + entry.cert.to_pem())
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(path)
        context.set_alpn_protocols(["h2" if host.startswith("h2.") else "http/1.1"])
        return context


class _Server(ThreadingHTTPServer):
    tls = None
    request_queue_size = 128

    def finish_request(self, request, client_address):
        with self.tls.wrap_socket(request, server_side=True) if self.tls else contextlib.nullcontext(request) as ready:
            if self.tls and ready.selected_alpn_protocol() == "h2":
                _speak_http2(ready, self.web)
            else:
                super().finish_request(ready, client_address)

    def handle_error(self, request, client_address):
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        web, host = self.server.web, self.headers["Host"]
        known = web.replies.get((urlsplit(f"//{host}").hostname, self.path))
        if known and callable(known.body):
            self.close_connection = True
            known.body(self)
            return
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        reply = web.answer(self.command, host, self.path, dict(self.headers), body)
        chunked = isinstance(reply.body, list) and "Content-Length" not in reply.headers
        length = {"Transfer-Encoding": "chunked"} if chunked else {"Content-Length": len(reply.body)}
        self.send_response_only(reply.status)
        for name, values in (length | reply.headers).items():
            for value in values if isinstance(values, list) else [values]:
                self.send_header(name, value)
        self.end_headers()
        for part in [*reply.parts, *[b""] * chunked] if self.command != "HEAD" else ():
            if callable(part):
                part()
            else:
                self.wfile.write(b"%x\r\n%b\r\n" % (len(part), part) if chunked else part)

    do_POST = do_HEAD = do_GET

    def log_message(self, *_):
        pass


def _speak_http2(socket, web):
    """Enough of it for small pages."""
    peer = h2.connection.H2Connection(h2.config.H2Configuration(client_side=False, header_encoding="utf-8"))
    peer.initiate_connection()
    while data := socket.recv(65536):
        for event in peer.receive_data(data):
            if isinstance(event, h2.events.RequestReceived):
                asked = dict(event.headers)
                reply = web.answer(asked[":method"], asked[":authority"], asked[":path"], asked)
                peer.send_headers(event.stream_id, [(":status", str(reply.status)), *reply.headers.items()])
                for part in reply.parts:
                    socket.sendall(peer.data_to_send())
                    part() if callable(part) else peer.send_data(event.stream_id, part)
                peer.end_stream(event.stream_id)
        socket.sendall(peer.data_to_send())
