"""Which mail the daemon has scanned, by account, folder, UIDVALIDITY and UID."""

import sqlite3
import time
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from mailguard.report import Verdict
from mailguard.store.database import transaction


class Attempts(NamedTuple):
    interruptions: int
    tried_at: int


class Progress:
    """One folder's progress. It is dropped when the UIDVALIDITY changes, because the UIDs then name other mail."""

    def __init__(self, connection: sqlite3.Connection, account: str, folder: str, uidvalidity: int) -> None:
        self._connection = connection
        with transaction(connection):
            connection.execute(
                "INSERT OR IGNORE INTO imap_folder (account, name, uidvalidity) VALUES (?, ?, ?)",
                (account, folder, uidvalidity),
            )
            self.folder_id, known = connection.execute(
                "SELECT id, uidvalidity FROM imap_folder WHERE account = ? AND name = ?", (account, folder)
            ).fetchone()
            self.was_reset: bool = known != uidvalidity
            if self.was_reset:
                connection.execute("DELETE FROM imap_mail WHERE folder_id = ?", (self.folder_id,))
                connection.execute("UPDATE imap_folder SET uidvalidity = ? WHERE id = ?", (uidvalidity, self.folder_id))

    def scanned(self, from_uid: int) -> set[int]:
        query = "SELECT uid FROM imap_mail WHERE folder_id = ? AND uid >= ? AND verdict IS NOT NULL"
        return {uid for (uid,) in self._connection.execute(query, (self.folder_id, from_uid))}

    def interrupted(self) -> dict[int, Attempts]:
        query = (
            "SELECT uid, interruptions, tried_at FROM imap_mail"
            " WHERE folder_id = ? AND verdict IS NULL AND interruptions > 0"
        )
        return {uid: Attempts(*rest) for uid, *rest in self._connection.execute(query, (self.folder_id,))}

    def begin(self, uids: Iterable[int]) -> None:
        """Count an interruption in advance: a mail that crashes the process leaves no chance to do it afterwards."""
        now = int(time.time())
        with transaction(self._connection):
            self._connection.executemany(
                "INSERT INTO imap_mail VALUES (?, ?, NULL, 1, ?)"
                " ON CONFLICT DO UPDATE SET interruptions = interruptions + 1, tried_at = excluded.tried_at",
                [(self.folder_id, uid, now) for uid in uids],
            )

    def finish(self, verdicts: Mapping[int, Verdict]) -> None:
        self._connection.executemany(
            "UPDATE imap_mail SET verdict = ?, interruptions = 0 WHERE folder_id = ? AND uid = ?",
            [(verdict.value, self.folder_id, uid) for uid, verdict in verdicts.items()],
        )

    def release(self, uids: Iterable[int]) -> None:
        """These were begun, and are neither scanned nor to blame for anything."""
        self._connection.executemany(
            "DELETE FROM imap_mail WHERE folder_id = ? AND uid = ? AND verdict IS NULL",
            [(self.folder_id, uid) for uid in uids],
        )
