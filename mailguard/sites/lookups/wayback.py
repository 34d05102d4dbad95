"""The Wayback Machine's CDX server: when a domain was first captured, and how large a page last was."""

import re
from datetime import date
from typing import NamedTuple
from urllib.parse import quote, urlencode

from mailguard.sites.lookups import http
from mailguard.sites.lookups.records import ArchivedPage, History, unreadable

# The default columns: urlkey timestamp original mimetype statuscode digest length.
_LINE = re.compile(r"\S+ ([0-9]{14}) (\S+) \S+ \S+ \S+ \S+")


class Capture(NamedTuple):
    timestamp: str
    day: str
    original: str


def fetch_history(base: str, domain: str, timeout: float) -> History:
    captures = _search(base, {"url": domain, "limit": "1"}, timeout)
    return History(min(captures).day if captures else "")


def fetch_archived_page(base: str, page: str, timeout: float) -> ArchivedPage:
    captures = _search(base, {"url": page, "filter": "statuscode:200", "fastLatest": "true", "limit": "-1"}, timeout)
    if not captures:
        return ArchivedPage("")
    latest = max(captures)
    # The listing's `length` is that of the compressed record. "id_" serves the page as captured, without the toolbar.
    address = f"{base}web/{latest.timestamp}id_/{quote(latest.original, safe=':/?&=%')}"
    body = http.get(address, "text/html, */*", timeout, stay_on_server=True)
    return ArchivedPage("") if body is None else ArchivedPage(latest.day, len(body))


def parse_captures(listing: str, source: str) -> list[Capture]:
    """An empty listing means no captures. A resumption key may follow a blank line."""
    captures = []
    for line in listing.replace("\r\n", "\n").strip().partition("\n\n")[0].splitlines():
        found = _LINE.fullmatch(line.strip())
        if not found:
            raise unreadable(source)
        try:
            captures.append(Capture(found[1], date.fromisoformat(found[1][:8]).isoformat(), found[2]))
        except ValueError:
            # The index holds a few impossible dates, such as a day 00.
            captures.append(Capture(found[1], f"{max(found[1][:4], '1996')}-01-01", found[2]))
    return captures


def _search(base: str, query: dict[str, str], timeout: float) -> list[Capture]:
    # A "*" at either end would turn the question into a search for a whole site.
    query |= {"url": query["url"].replace("*", "%2A")}
    body = http.get(f"{base}cdx/search/cdx?{urlencode(query)}", "text/plain", timeout, stay_on_server=True)
    if body is None:
        raise unreadable(http.server_of(base))
    return parse_captures(body.decode("utf-8", "replace"), http.server_of(base))
