"""Which encoding a browser will read a page in."""

import codecs
import re

from bs4.dammit import EncodingDetector

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16le", codecs.BOM_UTF16_BE: "utf-16be"}
_PARAMETER = re.compile(r"""(?i);\s*charset=["']?([\w.:-]+)""", re.ASCII)
_COMMENT = re.compile(rb"(?s)<!--.*?(?:-->|\Z)")
_KANA = re.compile("[ぁ-んァ-ヶー]{3}")
_DECLARATION_WITHIN = 2048

# Labels that mean more to a browser than to Python, or that Python lacks.
_CODECS = {
    **dict.fromkeys(("shift_jis", "shift-jis", "sjis", "x-sjis", "windows-31j", "ms932", "csshiftjis"), "cp932"),
    **dict.fromkeys(("euc-jp", "x-euc-jp"), "euc_jis_2004"),
    **dict.fromkeys(("iso-8859-1", "latin1", "us-ascii", "ascii"), "cp1252"),
    **dict.fromkeys(("gb2312", "gbk"), "gb18030"),
    **dict.fromkeys(("utf-16", "utf-16le", "unicode", "ucs-2"), "utf-16le"),
    "iso-2022-jp": "iso2022_jp_ext",
    "utf-16be": "utf-16be",
    "euc-kr": "cp949",
    "windows-874": "cp874",
}
# A browser ignores every other label, though Python may know it (utf-7, rot13, cp037).
_WEB_LABEL = re.compile(r"utf-?8|iso-8859-(?:[2-8]|1[03-6])|windows-125[0-8]|koi8-[ru]|big5|gb18030|ibm866|tis-620")


def byte_order_mark(body: bytes) -> bytes:
    return next((mark for mark in _MARKS if body.startswith(mark)), b"")


def declared_charset(body: bytes, content_type: str) -> str | None:
    """The label from the byte-order mark, the header or the markup, in that order."""
    if mark := byte_order_mark(body):
        return _MARKS[mark]
    if (found := _PARAMETER.search(content_type)) and codec_for(found[1].lower()):
        return found[1].lower()
    start = _COMMENT.sub(b"", body[: _DECLARATION_WITHIN * 8])[:_DECLARATION_WITHIN]
    label = (EncodingDetector.find_declared_encoding(start, is_html=True) or "").strip()
    if not (codec := codec_for(label)):
        return None
    # Markup that could be read as ASCII is not UTF-16, whatever it says.
    return "utf-8" if codec.startswith("utf-16") else label


def codec_for(label: str | None) -> str | None:
    return _CODECS.get(label or "") or (label if label and _WEB_LABEL.fullmatch(label) else None)


def japanese_charset(body: bytes) -> str | None:
    """The legacy encoding in which an undeclared page reads as Japanese, if there is one."""
    if b"\x1b$B" in body and body.isascii():
        return "iso-2022-jp"
    if _decoded(body, "utf-8") is not None:
        return None
    return next(
        (label for label in ("euc-jp", "shift_jis") if _KANA.search(_decoded(body, _CODECS[label]) or "")), None
    )


def page_text(body: bytes, content_type: str) -> str:
    codec = codec_for(declared_charset(body, content_type) or japanese_charset(body)) or "utf-8"
    return body[len(byte_order_mark(body)) :].decode(codec, "replace")


def _decoded(body: bytes, codec: str) -> str | None:
    """The body may end in the middle of a character."""
    try:
        return codecs.getincrementaldecoder(codec)().decode(body)
    except UnicodeDecodeError:
        return None
