"""Taking a page's HTML and picture, from a page that may hang or lie."""

import asyncio
import base64
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from playwright.async_api import CDPSession, Page

_MAX_CHARACTERS = 8_000_000
_MAX_FRAMES = 8
_FRAME_FIELDS = (
    "[...document.querySelectorAll('input, label')].slice(0, 100).map(e => e.outerHTML.slice(0, 1000)).join('')"
)


@dataclass(slots=True)
class Capture:
    """`frames` holds the form fields of the page's frames, where kits like to put them."""

    html: str | None = None
    screenshot: bytes | None = None
    frames: str = ""


async def capture_page(tab: "Page", devtools: "CDPSession", main_frame: str, seconds: float) -> Capture:
    """Whatever can be had in `seconds`."""
    from playwright.async_api import Error

    capture = Capture()
    with suppress(Error, TimeoutError):
        async with asyncio.timeout(seconds):
            await devtools.send("Page.stopLoading")
            # In a world of its own, where the page's scripts cannot replace what reads it.
            world = await devtools.send("Page.createIsolatedWorld", {"frameId": main_frame})
            script = f"(document.documentElement?.outerHTML ?? '').slice(0, {_MAX_CHARACTERS})"
            read = await devtools.send(
                "Runtime.evaluate", {"expression": script, "contextId": world["executionContextId"]}
            )
            capture.html = _text(read["result"].get("value", ""))
            capture.screenshot = base64.b64decode((await devtools.send("Page.captureScreenshot"))["data"])
            for frame in [frame for frame in tab.frames[1:] if frame.url][:_MAX_FRAMES]:
                with suppress(Error):
                    capture.frames += _text(await frame.evaluate(_FRAME_FIELDS))
    return capture


def _text(value: object) -> str:
    """JavaScript strings may hold lone surrogates."""
    return str(value)[:_MAX_CHARACTERS].encode("utf-8", "replace").decode()
