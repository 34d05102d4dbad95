"""Finding the addresses that a mail client makes clickable in running text."""

import re
from collections.abc import Iterator

# Kana, kanji and their punctuation end an address: Japanese puts no space after one.
_JAPANESE = "\u3000-\u30ff\u3400-\u9fff\uff5f-\uff9f"
_ENDS = f'\\s<>"{_JAPANESE}（），！？＜＞［］＊｜～‘’“”«»…※\u2190-\u21ff\u2460-\u27bf'
_TAIL = re.compile(f"(?:[^{_ENDS},;|]++|[,;|](?!https?://))*+")
_AUTHORITY = re.compile(r'[^\s<>"/?#\\]{0,512}')
_PUNCTUATION = re.compile("[、「」『』【】（）()，！？]")
_ASCII_ENDING = re.compile(r"[.。．｡](?:[a-zA-Z]{2,24}|コム|みんな)(?::\d+)?$")
_WIDE_DOT = re.compile(r"[。｡][a-zA-Zａ-ｚ]{2}")
_MARKER = re.compile(r"://|：／／")
_SCHEME = re.compile(r"(?i)(?:https?|ftp|ｈｔｔｐｓ?)$")
_WWW = [re.compile(rf"{www}\.(?<![a-zA-Z0-9@./-]{www}\.)[a-zA-Z0-9-]++\.[a-zA-Z]") for www in ("www", "WWW")]
_HOST_ALONE = re.compile(r"\n[ \u3000]{0,8}+((?:[a-z0-9-]{1,63}+\.){1,8}[a-z]{2,12})[ \u3000]*+(?=\n|\Z)")
_USER_NAME = re.compile(r'[^\s<>"/?#\\]*@(?=[a-zA-Z0-9-]++\.[^\s/@]*+/)')
_TLD_AND_SLASH = re.compile(r"\.[a-z]{2,12}/")
_BARE_HOST = re.compile(r"(?<![a-zA-Z0-9@./:=_\\-])(?:[a-zA-Z0-9-]{1,63}\.){0,8}[a-zA-Z0-9-]{1,63}$")
_BRACKETS = ((")", "("), ("]", "["), ("}", "{"))


def find_addresses(text: str) -> list[tuple[int, int]]:
    """Spans of `https://…`, `www.…` and `host.tld/path`, in order and without overlap."""
    starts = sorted([*_with_scheme(text), *_without_scheme(text)])
    spans: list[tuple[int, int]] = []
    covered = 0
    for start, host_start in starts:
        if start >= covered:
            covered = _address_end(text, host_start)
            end = covered if text[covered - 1].isalnum() else _without_closing_marks(text, host_start, covered)
            if end > host_start:
                spans.append((start, end))
    return spans


def _with_scheme(text: str) -> Iterator[tuple[int, int]]:
    for marker in _MARKER.finditer(text):
        if scheme := _SCHEME.search(text, max(0, marker.start() - 5), marker.start()):
            yield scheme.start(), marker.end()


def _without_scheme(text: str) -> Iterator[tuple[int, int]]:
    for pattern in _WWW:
        for found in pattern.finditer(text):
            yield found.start(), found.start()
    for found in _HOST_ALONE.finditer(text):
        yield found.start(1), found.start(1)
    for found in _TLD_AND_SLASH.finditer(text):
        window = max(0, found.start() - 100)
        word = max(text.rfind(" ", window, found.start()), text.rfind("\n", window, found.start()), window - 1) + 1
        if text.find("://", word, found.start()) < 0 and (host := _BARE_HOST.search(text, word, found.start())):
            yield host.start(), host.start()


def _address_end(text: str, host_start: int) -> int:
    end = _match_end(_TAIL, text, host_start)
    if end == len(text) or text[end].isspace() or text[end].isascii():
        return end
    # Japanese inside the host or before an "@" is part of the address, and is how a real name is made to lead.
    user_name = _USER_NAME.match(text, host_start) if text[host_start - 1 : host_start] == "/" else None
    if user_name and user_name.end() > end:
        return _match_end(_TAIL, text, user_name.end())
    authority_end = _match_end(_AUTHORITY, text, host_start)
    rest = text[end:authority_end]
    if (
        rest
        and not _PUNCTUATION.search(rest)
        and (_ASCII_ENDING.search(text[end - 1 : authority_end]) or _WIDE_DOT.match(rest))
    ):
        return _match_end(_TAIL, text, authority_end)
    return end


def _match_end(pattern: re.Pattern[str], text: str, position: int) -> int:
    found = pattern.match(text, position)
    return found.end() if found else position


def _without_closing_marks(text: str, start: int, end: int) -> int:
    """Leave out the sentence's own full stop, and a bracket that the address did not open."""
    unopened = {closer: text.count(closer, start, end) - text.count(opener, start, end) for closer, opener in _BRACKETS}
    while end > start:
        last = text[end - 1]
        if unopened.get(last, 0) > 0:
            unopened[last] -= 1
        elif last not in ".,;:!?'*．":
            break
        end -= 1
    return end
