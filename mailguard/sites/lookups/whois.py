"""JPRS WHOIS (RFC 3912), because IANA's bootstrap file lists no RDAP service for .jp."""

import re
import socket
import time
from datetime import date

from mailguard.sites.lookups.records import RateLimited, Registration, unreachable, unreadable
from mailguard.sites.settings import Endpoint

_MAX_BYTES = 64 * 1024
_FIELD = re.compile(r"(?m)^(?:[a-z]\. )?\[([A-Za-z][A-Za-z ]*)\][ \t]*(.*)$")
_REFUSAL = re.compile(r"(?i)cannot process your search request|too many|exceed|limit")


def fetch_registration(server: Endpoint, domain: str, timeout: float) -> Registration:
    deadline = time.monotonic() + timeout
    reply = b""
    try:
        with socket.create_connection(server, timeout) as connection:
            # "/e" asks for English field names.
            connection.sendall(f"{domain}/e\r\n".encode("ascii"))
            while len(reply) < _MAX_BYTES and (chunk := connection.recv(4096)):
                if time.monotonic() > deadline:
                    raise TimeoutError
                reply += chunk
    except OSError:
        raise unreachable(server.host) from None
    return parse_registration(reply.decode("ascii", "replace"), server.host)


def parse_registration(reply: str, source: str) -> Registration:
    fields = {name: value.strip() for name, value in reversed(_FIELD.findall(reply))}
    if "Domain Name" not in fields:
        if re.search(r"(?m)^No match!!", reply):
            return Registration(registered=False)
        raise RateLimited(source) if _REFUSAL.search(reply) else unreadable(source)
    # example.jp has Status, Created on and Expires on. example.co.jp has Registered Date and "State: Connected (expiry)".
    state = fields.get("Status") or fields.get("State", "")
    created = _day(fields.get("Created on") or fields.get("Registered Date") or fields.get("Connected Date", ""))
    suspended = state.lower().startswith(("suspended", "deleted"))
    return Registration(True, created, _day(fields.get("Expires on") or state), suspended)


def _day(text: str) -> str:
    found = re.search(r"(\d{4})/(\d\d)/(\d\d)", text)
    try:
        return date(*map(int, found.groups())).isoformat() if found else ""
    except ValueError:
        return ""
