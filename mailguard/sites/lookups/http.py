"""One bounded HTTP GET, for the RDAP and Wayback clients."""

import time
import zlib
from email.utils import parsedate_to_datetime
from http.client import HTTPException
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urljoin, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from mailguard import __version__
from mailguard.sites.lookups.records import LookupFailed, RateLimited, unreachable, unreadable

MAX_BYTES = 8 * 1024 * 1024
_MAX_REDIRECTS = 5
_LONGEST_PAUSE = 3600


class _NoRedirects(HTTPRedirectHandler):
    def redirect_request(self, *arguments: Any, **keywords: Any) -> None:
        return None


def server_of(url: str) -> str:
    return urlsplit(url).hostname or url


def get(url: str, accept: str, timeout: float, *, stay_on_server: bool = False) -> bytes | None:
    """The body, or None for 404. Registries redirect to each other (RFC 7480, section 5.2), but never out of TLS."""
    deadline = time.monotonic() + timeout
    server = server_of(url)
    headers = {"Accept": accept, "Accept-Encoding": "gzip", "User-Agent": f"mailguard/{__version__}"}
    try:
        for _ in range(_MAX_REDIRECTS + 1):
            try:
                with build_opener(_NoRedirects).open(Request(url, headers=headers), timeout=timeout) as response:
                    return _body(response, deadline, server)
            except HTTPError as refusal:
                refusal.close()
                if refusal.code == 404:
                    return None
                url = _redirect_target(url, refusal, stay_on_server)
    except (OSError, HTTPException):
        raise unreachable(server) from None
    except (ValueError, zlib.error):
        raise unreadable(server) from None
    raise LookupFailed(f"{server} redirects too often", f"{server} の転送が多すぎます")


def _redirect_target(url: str, refusal: HTTPError, stay_on_server: bool) -> str:
    server = server_of(url)
    if refusal.code == 429:
        raise RateLimited(server, _pause(refusal.headers.get("Retry-After", "")))
    if refusal.code in (301, 302, 303, 307, 308) and (location := refusal.headers.get("Location")):
        here, there = urlsplit(url), urlsplit(urljoin(url, location))
        if there.scheme in ("https", here.scheme) and (there.netloc == here.netloc or not stay_on_server):
            return there.geturl()
    raise LookupFailed(f"{server} answered HTTP {refusal.code}", f"{server} が HTTP {refusal.code} を返しました")


def _pause(retry_after: str) -> float:
    try:
        seconds = (
            int(retry_after)
            if retry_after.isdecimal()
            else parsedate_to_datetime(retry_after).timestamp() - time.time()
        )
    except (ValueError, OverflowError):
        return 300
    return min(max(seconds, 1), _LONGEST_PAUSE)


def _body(response: Any, deadline: float, server: str) -> bytes:
    received = bytearray()
    while len(received) <= MAX_BYTES and (chunk := response.read1(65536)):
        if time.monotonic() > deadline:
            raise TimeoutError
        received += chunk
    body = bytes(received)
    if len(body) <= MAX_BYTES:
        # An empty archive listing means "never seen", so a reply that was cut short must not pass as one.
        if response.length:
            raise unreadable(server)
        if body.startswith(b"\x1f\x8b"):
            body = zlib.decompressobj(zlib.MAX_WBITS | 16).decompress(body, MAX_BYTES + 1)
    if len(body) > MAX_BYTES:
        raise LookupFailed(f"the answer from {server} is too large", f"{server} の応答が大きすぎます")
    return body
