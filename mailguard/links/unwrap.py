"""Taking off the wrappers whose target stands in the URL.

Only services known to follow that target are unwrapped. Any other host may ignore what its query says.
"""

import base64
import re
from collections.abc import Callable
from functools import lru_cache
from urllib.parse import parse_qsl, unquote

from mailguard.links.url import Url, parent_domains, parse_url

_MOST_WRAPPERS = 8
_URLSAFE_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
_CARRIED = re.compile(r"(?i)(?:^|[&;])([^=&;]*)=((?:https?(?::|%3a|%253a)|(?:/|%2f){2}|(?:\\|%5c){2})[^&]+)")
# These record where a visitor came from; nobody is sent there.
_NOT_A_TARGET = re.compile(r"(?i)utm_|ref|source|origin|scope|openid\.(?:ns|identity|claimed_id)")

Reader = Callable[[Url], str | None]


def unwrap(url: Url, is_google: Callable[[str], bool]) -> Url:
    """The end of a chain of known wrappers. `is_google` vouches for a host, as Google has many country domains."""
    for _ in range(_MOST_WRAPPERS):
        reader = _reader_for(url.host)
        if reader is None and url.path.startswith(("/url", "/amp/", "/translate")) and is_google(url.host):
            reader = _google
        target = reader(url) if reader else None
        inner = parse_url(target) if target else None
        if inner is None or not inner.is_web:
            break
        url = inner
    return url


def carried_urls(url: Url) -> list[Url]:
    """Addresses in the query, to which the site may send the visitor on."""
    query = url.query
    if "/" not in query and ":" not in query and "%" not in query and "\\" not in query:
        return []
    values = (unquote(unquote(value)) for name, value in _CARRIED.findall(query) if not _NOT_A_TARGET.match(name))
    return [found for value in values if (found := parse_url(value) or parse_url(value, url.href)) and found.host]


def _only_value(url: Url, *names: str) -> str | None:
    """With two targets there is no telling which one the service follows."""
    values = {value for name, value in parse_qsl(url.query) if name.lower() in names}
    return values.pop() if len(values) == 1 else None


def _query(path: str, *names: str) -> Reader:
    return lambda url: _only_value(url, *names) if url.path.startswith(path) else None


def _path(pattern: str, scheme: str = "") -> Reader:
    def read(url: Url) -> str | None:
        found = re.match(pattern, url.path)
        return scheme + unquote(found[1]) if found else None

    return read


def _base64(text: str) -> str:
    try:
        return base64.urlsafe_b64decode(text + "===").decode("utf-8", "replace")
    except ValueError:
        return ""


def _amp(url: Url) -> str | None:
    found = re.match(r"/(?:amp|[cv])/(s/)?(.+)", url.path)
    return f"{'https' if found[1] else 'http'}://{unquote(found[2])}" if found else None


def _google(url: Url) -> str | None:
    return _amp(url) or _only_value(url, "q", "url", "u")


def _translated_site(url: Url) -> str | None:
    """`my--bank-example.translate.goog` shows `my-bank.example`."""
    if "_x_tr_enc" in url.query or "_x_tr_hp" in url.query:
        return None
    label = url.host.removesuffix(".translate.goog")
    return "https://" + "-".join(part.replace("-", ".") for part in label.split("--")) + url.path


def _bing(url: Url) -> str | None:
    target = _only_value(url, "u") if url.path.startswith("/ck/") else None
    return _base64(target.removeprefix("a1")) if target else None


def _proofpoint(url: Url) -> str | None:
    if url.path.startswith("/v3/"):
        return _proofpoint_v3(url.href)
    target = _only_value(url, "u")
    if target and url.path.startswith("/v2/"):
        return unquote(target.replace("-", "%").replace("_", "/"))
    return target


def _proofpoint_v3(href: str) -> str | None:
    """Each `*` stands for one character of the base64 tail, and `**X` for a run of them."""
    found = re.search(r"/v3/__(.+?)__;([\w-]*)!", href[:8192])
    if not found:
        return None
    replaced = iter(_base64(found[2]))

    def restore(mark: re.Match[str]) -> str:
        count = _URLSAFE_ALPHABET.find(mark[1]) + 2 if mark[1] else 1
        return "".join(next(replaced, "") for _ in range(count))

    return re.sub(r"\*(?:\*([\w-]))?", restore, found[1])


_READERS: dict[str, Reader] = {
    "safelinks.protection.outlook.com": _query("/", "url"),
    "safelinks.protection.office365.us": _query("/", "url"),
    "urldefense.com": _proofpoint,
    "urldefense.proofpoint.com": _proofpoint,
    "linkprotect.cudasvc.com": _query("/url", "a"),
    "secure-web.cisco.com": _path(r"/[^/]+/(http[^/]+)$"),
    "cdn.ampproject.org": _amp,
    "translate.goog": _translated_site,
    "googleadservices.com": _query("/pagead/aclk", "adurl"),
    "bing.com": _bing,
    "youtube.com": _query("/redirect", "q"),
    "l.facebook.com": _query("/l.php", "u"),
    "lm.facebook.com": _query("/l.php", "u"),
    "l.instagram.com": _query("/", "u"),
    "awstrack.me": _path(r"/L0/([^/]+)/"),
    "click.pstmrk.it": _path(r"/[23][a-z]*/([^/]+)/", "https://"),
}


@lru_cache(maxsize=1024)
def _reader_for(host: str) -> Reader | None:
    return next((_READERS[domain] for domain in parent_domains(host) if domain in _READERS), None)
