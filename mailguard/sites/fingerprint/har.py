"""Page loads from a HAR file, as browsers, Playwright and Splash write it."""

import base64
from dataclasses import dataclass
from typing import Any

from mailguard.sites.fingerprint.loads import PageLoad, Resource, host_and_path, parse_size, resource_kind

_REDIRECTS = (301, 302, 303, 307, 308)


@dataclass(frozen=True, slots=True)
class _Entry:
    resource: Resource
    status: int
    referrer: str
    in_frame: bool
    content: dict[str, Any]
    headers: dict[str, str]


def har_loads(har: object) -> list[PageLoad]:
    """One load for each page of the file. Exporters leave fields out freely, so none is required."""
    entries = _object(_object(har).get("log")).get("entries")
    pages: dict[str, list[_Entry]] = {}
    for raw in map(_object, entries if isinstance(entries, list) else ()):
        entry = _entry(raw)
        if host_and_path(entry.resource.url)[0] and entry.status not in _REDIRECTS:
            pages.setdefault(_text(raw, "pageref"), []).append(entry)
    # Requests of workers and extensions belong to no page.
    if len(pages) > 1:
        pages.pop("", None)
    return [_load(page) for page in pages.values()]


def _load(entries: list[_Entry]) -> PageLoad:
    first = entries[0]
    if first.resource.kind == "sub_frame" and not first.in_frame:
        return PageLoad(
            first.resource.url,
            tuple(entry.resource for entry in entries[1:]),
            first.status,
            _html(first.content),
            headers=first.headers or None,
            size=parse_size(first.content.get("size")) or None,
        )
    # The recording began after the document had arrived.
    url = first.referrer if host_and_path(first.referrer)[0] else first.resource.url
    return PageLoad(url, tuple(entry.resource for entry in entries))


def _entry(raw: dict[str, Any]) -> _Entry:
    request, response = _object(raw.get("request")), _object(raw.get("response"))
    asked, answered = _headers(request), _headers(response)
    content = _object(response.get("content"))
    url, destination = _text(request, "url"), asked.get("sec-fetch-dest", "")
    kind = resource_kind(
        _text(raw, "_resourceType") or destination,
        accept=asked.get("accept", ""),
        content_type=_text(content, "mimeType"),
        url=url,
    )
    status = parse_size(response.get("status")) or 0
    # A 304's own length says nothing of the cached body.
    sizes = [content.get("size")]
    if status != 304:
        sizes = [answered.get("content-length"), *sizes, response.get("bodySize")]
    size = next(filter(None, map(parse_size, sizes)), None)
    in_frame = destination in ("iframe", "frame")
    return _Entry(Resource(url, kind, size), status, asked.get("referer", ""), in_frame, content, answered)


def _html(content: dict[str, Any]) -> str:
    text = _text(content, "text")
    if content.get("encoding") != "base64":
        return text
    from bs4.dammit import UnicodeDammit

    try:
        return UnicodeDammit(base64.b64decode(text), is_html=True).unicode_markup or ""
    except ValueError:
        return ""


def _headers(message: dict[str, Any]) -> dict[str, str]:
    headers = message.get("headers")
    listed = map(_object, headers if isinstance(headers, list) else ())
    return {_text(header, "name").lower(): _text(header, "value") for header in listed}


def _object(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _text(holder: dict[str, Any], key: str) -> str:
    value = holder.get(key)
    return value if isinstance(value, str) else ""
