"""A page's body as it arrives: a readable copy is kept, and the bytes go on as they came."""

from mitmproxy.http import Response

from mailguard.proxy.charsets import page_text
from mailguard.proxy.compression import Decoder
from mailguard.proxy.messages import content_type
from mailguard.sites.fingerprint import PageLoad
from mailguard.sites.site import Page

MAX_READ = 2 << 20


class Body:
    def __init__(self, response: Response) -> None:
        self._decoder = Decoder(response.headers.get("content-encoding", ""))
        self._headers = dict(response.headers)
        self._content_type = content_type(response)
        self._kept = b""
        self._size = 0
        self.complete = False
        # Once the bar is in, the rest has to follow uncompressed as well.
        self.send_decoded = False

    @property
    def overflowed(self) -> bool:
        return self._decoder.overflowed

    @property
    def fully_read(self) -> bool:
        return self.complete and self._size <= MAX_READ

    def decode(self, data: bytes) -> bytes:
        decoded = self._decoder.feed(data)
        self._kept += decoded[: MAX_READ - len(self._kept)]
        self._size += len(decoded)
        return decoded

    def relay(self, data: bytes) -> list[bytes]:
        """For `Response.stream`, which calls it with no data at the end."""
        self.complete = not data
        if self.send_decoded:
            data = self.decode(data)
        elif self._size <= MAX_READ:
            self.decode(data)
        # An empty chunk would end a chunked response.
        return [data] if data else []

    def page(self, load: PageLoad | None = None) -> Page:
        html = page_text(self._kept, self._content_type)
        load = load and PageLoad(load.url, load.resources, load.status, html)
        return Page(html, self._headers, self._size if self.fully_read else None, load=load)
