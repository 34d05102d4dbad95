"""A memory that traffic cannot fill."""

import time
from collections import OrderedDict
from collections.abc import Hashable
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Recent(Generic[Key, Value]):
    """Keeps the last `limit` entries, each for `seconds`."""

    def __init__(self, limit: int, seconds: float) -> None:
        self._limit = limit
        self._seconds = seconds
        self._entries: OrderedDict[Key, tuple[float, Value]] = OrderedDict()

    def put(self, key: Key, value: Value) -> None:
        now = time.monotonic()
        self._entries[key] = (now + self._seconds, value)
        self._entries.move_to_end(key)
        while len(self._entries) > self._limit or next(iter(self._entries.values()))[0] < now:
            self._entries.popitem(last=False)

    def get(self, key: Key) -> Value | None:
        expires, value = self._entries.get(key, (0, None))
        return value if expires > time.monotonic() else None

    def pop(self, key: Key) -> Value | None:
        value = self.get(key)
        self._entries.pop(key, None)
        return value

    def values(self) -> list[Value]:
        """Newest first."""
        now = time.monotonic()
        return [value for expires, value in reversed(self._entries.values()) if expires > now]
