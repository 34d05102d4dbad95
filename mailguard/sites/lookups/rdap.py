"""RDAP: finding the registry (RFC 9224), asking it (RFC 9082) and reading its answer (RFC 9083)."""

import ipaddress
import json
import re
from datetime import date
from typing import Any, NamedTuple

from mailguard.sites.lookups import http
from mailguard.sites.lookups.records import Hosting, LookupFailed, Registration, unreadable

_ACCEPT = "application/rdap+json, application/json"
_SUSPENDED = ("client hold", "server hold", "pending delete", "redemption period")
# ARIN leaves `country` out, and ends the holder's postal address with its country's name.
_COUNTRY_NAMES = {
    "united states": "US", "canada": "CA", "japan": "JP", "china": "CN", "hong kong": "HK", "taiwan": "TW",
    "singapore": "SG", "united kingdom": "GB", "germany": "DE", "france": "FR", "netherlands": "NL", "ireland": "IE",
    "australia": "AU", "panama": "PA", "seychelles": "SC", "russian federation": "RU", "puerto rico": "PR",
    "brazil": "BR", "india": "IN", "korea, republic of": "KR",
}  # fmt: skip


class Bootstrap(NamedTuple):
    """One of IANA's files: each top-level domain or network, and its registry's base URL."""

    servers: dict[str, str]

    def for_domain(self, domain: str) -> str:
        labels = domain.split(".")
        for start in range(len(labels)):
            if server := self.servers.get(".".join(labels[start:])):
                return server
        raise LookupFailed(f"no RDAP service for .{labels[-1]}", f".{labels[-1]} には RDAP サービスがありません")

    def for_address(self, address: str) -> str:
        wanted = ipaddress.ip_address(address)
        networks = {ipaddress.ip_network(entry, strict=False): server for entry, server in self.servers.items()}
        if covering := [network for network in networks if wanted in network]:
            return networks[max(covering, key=lambda network: network.prefixlen)]
        raise LookupFailed("no registry covers the address", "このアドレスを管理するレジストリがありません")


def fetch_bootstrap(url: str, timeout: float) -> Bootstrap:
    servers: dict[str, str] = {}
    for service in _list(_parse(http.get(url, _ACCEPT, timeout) or b"", url).get("services")):
        if len(_list(service)) == 2:
            bases = [base for base in _list(service[1]) if str(base).startswith(("https://", "http://"))]
            if bases:
                base = max(bases, key=lambda base: base.startswith("https")).rstrip("/") + "/"
                servers |= {str(entry).lower(): base for entry in _list(service[0])}
    if not servers:
        raise unreadable(http.server_of(url))
    return Bootstrap(servers)


def fetch_registration(base: str, domain: str, timeout: float) -> Registration:
    body = http.get(f"{base}domain/{domain}", _ACCEPT, timeout)
    return Registration(registered=False) if body is None else parse_registration(body, base)


def fetch_hosting(base: str, address: str, timeout: float) -> Hosting:
    return parse_hosting(http.get(f"{base}ip/{address}", _ACCEPT, timeout) or b"", base)


def parse_registration(body: bytes, source: str) -> Registration:
    reply = _parse(body, source)
    if reply.get("objectClassName") != "domain":
        raise unreadable(http.server_of(source))
    days = {str(event.get("eventAction")): _day(event.get("eventDate")) for event in _objects(reply.get("events"))}
    # A name that lapsed and was taken again is as young as its new owner.
    created = max(days.get("registration", ""), days.get("reregistration", ""))
    suspended = any(str(status).lower() in _SUSPENDED for status in _list(reply.get("status")))
    return Registration(True, created, days.get("expiration", ""), suspended)


def parse_hosting(body: bytes, source: str) -> Hosting:
    reply = _parse(body, source)
    if re.fullmatch("[A-Za-z]{2}", country := str(reply.get("country"))):
        return Hosting(country.upper())
    for entity in _objects(reply.get("entities")):
        if "registrant" in _list(entity.get("roles")) and (country := _postal_country(entity)):
            return Hosting(country)
    raise LookupFailed("the registry names no country", "レジストリに国の記載がありません")


def _postal_country(entity: dict[str, Any]) -> str:
    card = _list(entity.get("vcardArray"))
    for field in map(_list, _list(card[1]) if len(card) == 2 else []):
        if len(field) >= 4 and field[0] == "adr" and isinstance(field[1], dict):
            last_line = re.split(r"\n|\\n", str(field[1].get("label", "")).strip())[-1]
            for name in (str(field[1].get("cc", "")), last_line.strip(), *map(str, _list(field[3])[6:])):
                if code := name.upper() if re.fullmatch("[A-Z]{2}", name) else _COUNTRY_NAMES.get(name.lower()):
                    return code
    return ""


def _parse(body: bytes, source: str) -> dict[str, Any]:
    try:
        reply = json.loads(body)
    except (ValueError, RecursionError):
        reply = None
    if not isinstance(reply, dict):
        raise unreadable(http.server_of(source))
    return reply


def _list(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def _objects(value: object) -> list[dict[str, Any]]:
    return [item for item in _list(value) if isinstance(item, dict)]


def _day(timestamp: object) -> str:
    try:
        day = date.fromisoformat(str(timestamp)[:10])
    except ValueError:
        return ""
    # Some registries write year 1 or 1970 for "not recorded".
    return day.isoformat() if day.year >= 1985 else ""
