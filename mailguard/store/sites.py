"""Cached look-ups and visit counts."""

import json
import sqlite3
from typing import Any

# Pages opened within this time are one visit, so a page cannot earn trust by reloading itself.
VISIT_GAP_SECONDS = 30 * 60


def load_lookup(connection: sqlite3.Connection, kind: str, subject: str, now: float) -> tuple[Any, float] | None:
    """The answer and when it expires, unless it has."""
    row = connection.execute(
        "SELECT answer, expires_at FROM site_lookups WHERE kind = ? AND subject = ? AND expires_at > ?",
        (kind, subject, now),
    ).fetchone()
    return (json.loads(row[0]), row[1]) if row else None


def save_lookup(
    connection: sqlite3.Connection, kind: str, subject: str, answer: object, now: float, expires_at: float
) -> None:
    connection.execute("DELETE FROM site_lookups WHERE expires_at <= ?", (now,))
    connection.execute(
        "INSERT OR REPLACE INTO site_lookups VALUES (?, ?, ?, ?)", (kind, subject, json.dumps(answer), int(expires_at))
    )


def record_visit(connection: sqlite3.Connection, domain: str, now: float) -> None:
    connection.execute(
        "INSERT INTO site_visits VALUES (?, 1, ?) ON CONFLICT (domain) DO UPDATE"
        " SET visits = visits + 1, counted_at = excluded.counted_at WHERE excluded.counted_at - counted_at >= ?",
        (domain, int(now), VISIT_GAP_SECONDS),
    )


def visit_number(connection: sqlite3.Connection, domain: str, now: float) -> int | None:
    """Which visit one made now would be (1 for the first), or None if no visit anywhere has ever been counted."""
    row = connection.execute("SELECT visits, counted_at FROM site_visits WHERE domain = ?", (domain,)).fetchone()
    if row:
        return int(row[0] + (now - row[1] >= VISIT_GAP_SECONDS))
    return 1 if connection.execute("SELECT 1 FROM site_visits LIMIT 1").fetchone() else None
