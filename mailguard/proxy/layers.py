"""mitmproxy either buffers a body or streams it. A page needs both: its beginning held back, and the rest let through.

This is the one module that reaches into mitmproxy's protocol layers.
"""

from dataclasses import dataclass

from mitmproxy import connection, ctx, http
from mitmproxy.addons.next_layer import NextLayer
from mitmproxy.proxy import commands, events, layer
from mitmproxy.proxy.layers import http as http_layers
from mitmproxy.proxy.layers.http import _events as http_events

MAX_BUFFERED = 2 << 20
PATIENCE = 1.0  # seconds from a page's headers until what has come of it is judged and sent on
# The host given to a request that treats the proxy as a web server. Following its Host header could loop for ever.
DIRECT = "direct.mailguard.internal"
# mitmproxy 12 requires a code that 11, the last for Python 3.11, does not have.
_CANCEL = [http_events.ErrorCode.CANCEL] if hasattr(http_events, "ErrorCode") else []


@dataclass
class PageStartHook(commands.StartHook):  # type: ignore[no-untyped-call]
    """A buffered response is slow or long, and `flow.response.raw_content` is what has come so far.

    Set `flow.response.stream` to send that and the rest, or put a whole response in its place.
    """

    flow: http.HTTPFlow


class _PageStream(http_layers.HttpStream):
    _overdue = False
    _replaced = False

    def _handle_event(self, event: events.Event) -> layer.CommandGenerator[None]:
        if self._replaced:
            return
        if isinstance(event, http_events.RequestHeaders) and self.mode is http_layers.HTTPMode.regular:
            event.request.data.host = event.request.host or DIRECT
        if isinstance(event, events.Wakeup):
            self._overdue = True
        elif isinstance(event, http_events.ResponseProtocolError) and self._buffering and self.response_body_buf:
            # A browser would show the part that arrived.
            yield from self._release()
            yield from self._handle_event(event)
        else:
            yield from super()._handle_event(event)
        if isinstance(event, http_events.ResponseHeaders) and self._buffering and not event.end_stream:
            yield commands.RequestWakeup(PATIENCE)
        if self._buffering and len(self.response_body_buf) > (0 if self._overdue else MAX_BUFFERED):
            yield from self._release()

    @property
    def _buffering(self) -> bool:
        return self.server_state == self.state_consume_response_body and self.flow.live

    def _release(self) -> layer.CommandGenerator[None]:
        assert self.flow.response
        self.flow.response.raw_content = bytes(self.response_body_buf)
        self.response_body_buf.clear()  # type: ignore[no-untyped-call]
        yield PageStartHook(self.flow)
        if not self.flow.response.stream:
            self._replaced = True
            cancel = http_events.RequestProtocolError(self.stream_id, "held", *_CANCEL)
            yield http_layers.SendHttp(cancel, self.context.server)
            yield from self.send_response()
            return
        beginning, self.flow.response.raw_content = self.flow.response.raw_content, None
        yield from self.start_response_stream()
        if beginning:
            yield http_layers.SendHttp(http_events.ResponseData(self.stream_id, beginning), self.context.client)


class _PageLayer(http_layers.HttpLayer):
    def make_stream(self, stream_id: int) -> layer.CommandGenerator[None]:
        self.streams[stream_id] = _PageStream(self.context.fork(), stream_id)
        yield from self.event_to_child(self.streams[stream_id], events.Start())


class PageLayers(NextLayer):
    """mitmproxy's choice of protocol, with our HTTP layer in place of its own."""

    name = "nextlayer"

    def next_layer(self, nextlayer: layer.NextLayer) -> None:
        super().next_layer(nextlayer)
        chosen = nextlayer.layer
        if type(chosen) is http_layers.HttpLayer:
            nextlayer.context.layers.remove(chosen)
            nextlayer.layer = _PageLayer(nextlayer.context, chosen.mode)


async def disconnect(client: connection.Client) -> None:
    if handler := ctx.master.addons.get("proxyserver").connections.get(client.id):  # type: ignore[no-untyped-call]
        await handler.on_timeout()
