"""Resource fingerprints: those of learned phishing kits, and those of ordinary browsing to weigh them against."""

import sqlite3
from datetime import date
from typing import NamedTuple

Numbers = tuple[int, ...]


class Kit(NamedTuple):
    brand: str
    host: str
    counts: Numbers
    domains: Numbers
    image_sizes: Numbers


def add_kit(connection: sqlite3.Connection, kit: Kit, images: int) -> None:
    connection.execute(
        "INSERT OR REPLACE INTO phishing_kits (brand, host, counts, domains, image_sizes, image_bytes, images)"
        " VALUES (?, ?, ?, ?, ?, ?, ?)",
        (kit.brand, kit.host, *map(_pack, (kit.counts, kit.domains, kit.image_sizes)), sum(kit.image_sizes), images),
    )


def forget_kits(connection: sqlite3.Connection, brand: str) -> int:
    return connection.execute("DELETE FROM phishing_kits WHERE brand = ?", (brand,)).rowcount


def has_kits(connection: sqlite3.Connection) -> bool:
    return connection.execute("SELECT 1 FROM phishing_kits LIMIT 1").fetchone() is not None


def kit_with(connection: sqlite3.Connection, counts: Numbers, image_bytes: int) -> Kit | None:
    return next(iter(_kits(connection, "counts = ? AND image_bytes = ? LIMIT 1", _pack(counts), image_bytes)), None)


def kits_by_images(connection: sqlite3.Connection, fewest: int, most: int) -> list[Kit]:
    return _kits(connection, "images BETWEEN ? AND ?", fewest, most)


def kits_by_counts(connection: sqlite3.Connection, counts: Numbers, domains: Numbers | None) -> list[Kit]:
    return _kits(connection, "counts = ? AND domains = coalesce(?, domains)", _pack(counts), domains and _pack(domains))


def add_browsing(
    connection: sqlite3.Connection, host: str, day: date, host_visits: int, counts: Numbers, domains: Numbers
) -> None:
    connection.execute(
        "INSERT INTO browsed_pages (host, day, counts, domains, host_visits) VALUES (?, ?, ?, ?, ?)"
        " ON CONFLICT (host, day, counts, domains) DO UPDATE SET host_visits = max(host_visits, excluded.host_visits)",
        (host, day.isoformat(), _pack(counts), _pack(domains), host_visits),
    )


def forget_browsing(connection: sqlite3.Connection, before: date) -> None:
    connection.execute("DELETE FROM browsed_pages WHERE day < ?", (before.isoformat(),))


def visits(connection: sqlite3.Connection, host: str, since: date) -> int:
    rows = connection.execute(
        "SELECT max(host_visits) FROM browsed_pages WHERE host = ? AND day >= ? GROUP BY day", (host, since.isoformat())
    )
    return sum(count for (count,) in rows)


def browsed_hosts(connection: sqlite3.Connection, counts: Numbers, domains: Numbers | None, since: date) -> set[str]:
    rows = connection.execute(
        "SELECT host FROM browsed_pages WHERE counts = ? AND domains = coalesce(?, domains) AND day >= ?",
        (_pack(counts), domains and _pack(domains), since.isoformat()),
    )
    return {host for (host,) in rows}


def _kits(connection: sqlite3.Connection, condition: str, *values: object) -> list[Kit]:
    query = f"SELECT brand, host, counts, domains, image_sizes FROM phishing_kits WHERE {condition}"
    return [Kit(brand, host, *map(_unpack, numbers)) for brand, host, *numbers in connection.execute(query, values)]


def _pack(numbers: Numbers) -> str:
    return " ".join(map(str, numbers))


def _unpack(text: str) -> Numbers:
    return tuple(map(int, text.split()))
