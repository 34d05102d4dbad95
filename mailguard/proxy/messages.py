"""Telling a page that somebody will look at from the rest of the traffic."""

from mitmproxy.http import HTTPFlow, Request, Response

_PAGE_DESTINATIONS = ("document", "iframe", "frame", "embed", "object")
_HTML = ("text/html", "application/xhtml+xml")
_SNIFFED = ("", "unknown/unknown", "application/unknown", "*/*")
_REDIRECTS = (301, 302, 303, 307, 308)
# The WHATWG MIME Sniffing standard's signs of HTML.
_HTML_STARTS = (
    b"<!doctype html", b"<html", b"<head", b"<script", b"<iframe", b"<h1", b"<div", b"<font", b"<table", b"<a",
    b"<style", b"<title", b"<b", b"<p", b"<!--",
)  # fmt: skip


def client_of(flow: HTTPFlow) -> str:
    return flow.client_conn.peername[0]


def host_of(request: Request) -> str:
    """Where the request really goes, in ASCII. mitmproxy turns Punycode into Unicode; the Host header proves nothing."""
    host = request.host.rstrip(".").lower()
    return ".".join(
        label if label.isascii() else "xn--" + label.encode("punycode").decode() for label in host.split(".")
    )


def url_of(request: Request) -> str:
    host = host_of(request)
    scheme, path = ("https", "/") if request.method == "CONNECT" else (request.scheme, request.path)
    port = "" if request.port == (443 if scheme == "https" else 80) else f":{request.port}"
    return f"{scheme}://{f'[{host}]' if ':' in host else host}{port}{path}"


def wants_page(request: Request) -> bool:
    headers = request.headers
    if request.method not in ("GET", "POST") or "range" in headers:
        return False
    # Browsers send these only over HTTPS. A service worker that relays a navigation keeps the last one.
    if destination := headers.get("sec-fetch-dest"):
        navigates = headers.get("sec-fetch-mode") == "navigate" or "upgrade-insecure-requests" in headers
        return destination in _PAGE_DESTINATIONS or (destination == "empty" and navigates)
    if "text/html" in headers.get("accept", ""):
        return str(headers.get("x-requested-with", "")).lower() != "xmlhttprequest"
    # A browser always asks for a page by its type; curl and its like ask for anything.
    return headers.get("accept", "*/*") == "*/*" and not headers.get("user-agent", "").startswith("Mozilla/")


def content_type(response: Response) -> str:
    """Of several, browsers heed the last."""
    return next(reversed(response.headers.get_all("content-type")), "")


def is_redirect(response: Response) -> bool:
    return response.status_code in _REDIRECTS and "location" in response.headers


def may_be_page(response: Response) -> bool:
    """By the headers alone. A response without a type is settled by `is_html`."""
    if response.status_code < 200 or response.status_code in (204, 205, 304) or is_redirect(response):
        return False
    if response.headers.get("content-disposition", "").lstrip().lower().startswith("attachment"):
        return False
    return _media_type(response) in _HTML + _SNIFFED


def is_html(response: Response, body: bytes) -> bool:
    return _media_type(response) in _HTML or body[:1024].lstrip().lower().startswith(_HTML_STARTS)


def _media_type(response: Response) -> str:
    return content_type(response).partition(";")[0].rpartition(",")[2].strip().lower()
