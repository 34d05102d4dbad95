"""Gathering what each page loads. A proxy sees no tabs, so requests are tied to pages by their Referer."""

import asyncio
import time
from dataclasses import dataclass, field

from mitmproxy.http import HTTPFlow

from mailguard.proxy.messages import client_of, content_type, is_redirect, url_of
from mailguard.proxy.recent import Recent
from mailguard.sites.fingerprint import Resource, resource_kind
from mailguard.sites.fingerprint.loads import parse_size

QUIET_SECONDS = 2.0  # longer than a busy browser pauses, shorter than it takes to type a password
LONGEST_SECONDS = 8.0
_MAX_RESOURCES = 2000


@dataclass(eq=False)
class Loading:
    """A page that is still fetching its parts. Those of a frame count for the page around it too."""

    has_frames: bool
    parent: "Loading | None" = None
    resources: list[Resource] = field(default_factory=list)
    in_flight: int = 0
    last_activity: float = field(default_factory=time.monotonic)
    settled: bool = False

    def change(self, in_flight: int, resource: Resource | None = None) -> None:
        loading: Loading | None = self
        while loading and not loading.settled:
            loading.in_flight += in_flight
            loading.last_activity = time.monotonic()
            if resource and len(loading.resources) < _MAX_RESOURCES:
                loading.resources.append(resource)
            loading = loading.parent

    async def settle(self) -> tuple[Resource, ...]:
        """Wait for the page to fall quiet."""
        limit = time.monotonic() + LONGEST_SECONDS
        while (now := time.monotonic()) < limit and (self.in_flight or now < self.last_activity + QUIET_SECONDS):
            await asyncio.sleep(QUIET_SECONDS / 4)
        self.settled = True
        return tuple(self.resources)


@dataclass
class _Fetch:
    loading: Loading
    streamed: int = 0

    def count(self, data: bytes) -> bytes:
        self.streamed += len(data)
        return data


class Resources:
    def __init__(self) -> None:
        self._by_referrer: Recent[tuple[str, str], Loading] = Recent(2048, 2 * LONGEST_SECONDS)

    def page_began(self, flow: HTTPFlow, *, has_frames: bool) -> Loading:
        fetch: _Fetch | None = flow.metadata.get("fetch")
        loading = Loading(has_frames, fetch.loading if fetch else None)
        url = url_of(flow.request)
        self._by_referrer.put((client_of(flow), url), loading)
        # Other hosts are told only the origin, which a frame must not take over from its page.
        origin = (client_of(flow), _origin(url))
        if not (loading.parent and self._by_referrer.get(origin)):
            self._by_referrer.put(origin, loading)
        return loading

    def requested(self, flow: HTTPFlow, *, is_page: bool) -> None:
        headers, url = flow.request.headers, url_of(flow.request)
        referrer = headers.get("referer", "" if is_page else url)
        client = client_of(flow)
        loading = self._by_referrer.get((client, referrer)) or self._by_referrer.get((client, _origin(referrer)))
        if loading is None or loading.settled:
            return
        # Over plain HTTP nothing marks a frame, so it is believed only of a page that has some.
        if is_page and headers.get("sec-fetch-dest", "iframe" if loading.has_frames else "document") == "document":
            return
        flow.metadata["fetch"] = _Fetch(loading)
        loading.change(+1)
        if _kind(flow) == "stylesheet":
            self._by_referrer.put((client, url), loading)
            if not self._by_referrer.get((client, _origin(url))):
                self._by_referrer.put((client, _origin(url)), loading)

    def answering(self, flow: HTTPFlow) -> None:
        fetch: _Fetch | None = flow.metadata.get("fetch")
        if fetch and flow.response and flow.response.stream and _kind(flow) == "image":
            flow.response.stream = fetch.count

    def finished(self, flow: HTTPFlow) -> None:
        fetch: _Fetch | None = flow.metadata.pop("fetch", None)
        if fetch is None:
            return
        response, size = flow.response, None
        if response and is_redirect(response):
            fetch.loading.change(-1)
            return
        if response and response.status_code != 304:
            size = parse_size(response.headers.get("content-length")) or fetch.streamed or None
        fetch.loading.change(-1, Resource(url_of(flow.request)[:500], _kind(flow), size))


def _kind(flow: HTTPFlow) -> str:
    return resource_kind(
        flow.request.headers.get("sec-fetch-dest", ""),
        accept=flow.request.headers.get("accept", ""),
        content_type=content_type(flow.response) if flow.response else "",
        url=url_of(flow.request),
    )


def _origin(url: str) -> str:
    return "/".join(url.split("/", 3)[:3]) + "/"
