"""The text of the QR codes in a mail's images. Needs the `qr` extra."""

import io
import warnings
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from typing import TYPE_CHECKING, Protocol

from mailguard.mail.limits import MAX_IMAGE_PIXELS, exceeded

if TYPE_CHECKING:
    from PIL.Image import Image

# What mail programs show. Pillow's other readers are more to attack, and one of them runs Ghostscript.
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
_SMALLEST_CODE = 21
_LONGEST_SIDE = 2000


class HasData(Protocol):
    @property
    def data(self) -> bytes: ...


def qr_texts(images: Iterable[HasData]) -> list[str]:
    """Raises `UnreadableMail`, before decoding any, if the images together are past the limit on pixels."""
    files = dict.fromkeys(image.data for image in images if _is_installed())
    pictures = [picture for data in files if (picture := _opened(data)) and min(picture.size) >= _SMALLEST_CODE]
    if sum(picture.width * picture.height for picture in pictures) > MAX_IMAGE_PIXELS:
        raise exceeded("image-pixels")
    return list(dict.fromkeys(text for picture in pictures for text in _codes(picture)))


@cache
def _is_installed() -> bool:
    return bool(find_spec("zxingcpp") and find_spec("PIL"))


def _opened(data: bytes) -> "Image | None":
    """Reads the header alone."""
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"):
            return Image.open(io.BytesIO(data), formats=_FORMATS)
    except Image.DecompressionBombError:
        raise exceeded("image-pixels") from None
    except Exception:  # Pillow raises many kinds for a damaged file.
        return None


def _codes(picture: "Image") -> list[str]:
    import zxingcpp

    try:
        grey = _grey(picture)
    except Exception:
        return []
    finally:
        picture.close()
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    return [code.text for code in zxingcpp.read_barcodes(grey, formats=formats, try_rotate=False)]


def _grey(picture: "Image") -> "Image":
    from PIL import Image

    picture.draft("L", (_LONGEST_SIDE // 2, _LONGEST_SIDE // 2))
    if not picture.has_transparency_data:
        return picture.convert("L")
    shown = picture.convert("LA")
    paper = Image.new("L", picture.size, 255)
    paper.paste(shown.getchannel("L"), mask=shown.getchannel("A"))
    return paper
