"""A page and the requests it made, whether they come from a browser, the proxy or a file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlsplit

# The paper's table 2, in its order, without main_frame.
KINDS = (
    "sub_frame", "stylesheet", "script", "image", "font", "object", "http_request",
    "xmlhttprequest", "ping", "csp_report", "media", "websocket", "other",
)  # fmt: skip

# What Chromium's DevTools, Playwright, Firefox and the Sec-Fetch-Dest header call the same things.
_OTHER_NAMES = {
    "sub_frame": ("document", "iframe", "frame", "subdocument"),
    "stylesheet": ("style",),
    "script": ("worker", "sharedworker", "serviceworker"),
    "image": ("img", "imageset"),
    "object": ("embed", "object_subrequest"),
    "xmlhttprequest": ("xhr", "fetch", "eventsource", "empty"),
    "ping": ("beacon",),
    "csp_report": ("report", "cspviolationreport"),
    "media": ("audio", "video", "track", "texttrack"),
    "other": ("manifest", "preflight", "prefetch"),
}
_KIND_BY_NAME = {kind: kind for kind in KINDS} | {name: kind for kind, names in _OTHER_NAMES.items() for name in names}
_KIND_BY_ACCEPT = (("text/html", "sub_frame"), ("text/css", "stylesheet"), ("image/", "image"))
_KIND_BY_CONTENT_TYPE = (
    ("image/", "image"), ("css", "stylesheet"), ("javascript", "script"), ("ecmascript", "script"), ("font", "font"),
    ("audio/", "media"), ("video/", "media"), ("html", "sub_frame"), ("json", "xmlhttprequest"),
    ("xml", "xmlhttprequest"), ("text/plain", "xmlhttprequest"),
)  # fmt: skip
_THOUSANDS = re.compile(r"[,.\s](?=\d{3}(?!\d))")
_FONT_FILES = (".woff", ".woff2", ".ttf", ".otf", ".eot")


@dataclass(frozen=True, slots=True)
class Resource:
    url: str
    kind: str
    size: int | None = None  # Content-Length, else the body's size; None where it was not recorded


@dataclass(frozen=True, slots=True)
class PageLoad:
    """`resources` leaves out the page itself and redirects. `status` and `html` serve to tell parked pages."""

    url: str
    resources: tuple[Resource, ...] = ()
    status: int = 200
    html: str = ""
    known_phishing: bool | None = None  # an access log's malicious_info; None where the source has no such column
    headers: Mapping[str, str] | None = None  # of the page's own response, where a HAR file has them
    size: int | None = None  # of the page itself, decompressed

    @property
    def host(self) -> str:
        return host_and_path(self.url)[0]


def resource_kind(declared: str = "", *, accept: str = "", content_type: str = "", url: str = "") -> str:
    """One of KINDS: by the browser's own word for the request if there is one, else by what was asked for and sent."""
    if kind := _KIND_BY_NAME.get(declared.lower()):
        return kind
    for prefix, kind in _KIND_BY_ACCEPT:
        if accept.startswith(prefix):
            return kind
    if host_and_path(url)[1].lower().endswith(_FONT_FILES):
        return "font"
    media_type = content_type.partition(";")[0].lower()
    return next((kind for part, kind in _KIND_BY_CONTENT_TYPE if part in media_type), "other")


def host_and_path(url: str) -> tuple[str, str]:
    """Of a URL that a browser has already normalised. No host for data: and blob:, which make no request."""
    try:
        parts = urlsplit(url.encode("utf-8", "replace").decode())
    except ValueError:
        return "", ""
    if parts.scheme not in ("http", "https", "ws", "wss"):
        return "", ""
    return (parts.hostname or "").rstrip("."), parts.path


def parse_size(value: object) -> int | None:
    """A byte count from a header or a log, which write -1, None or nothing for an unknown one."""
    text = _THOUSANDS.sub("", str(value).strip()).removesuffix(".0")
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 12 else None
