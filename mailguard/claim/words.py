"""A list of keywords, and the ways it is looked for."""

import re
from collections.abc import Iterable
from functools import cached_property

from ahocorasick_rs import AhoCorasick, Implementation, MatchKind

from mailguard.claim.folding import GAP, INVISIBLE, fold, normalise

_PIECE = re.compile(r"[^\W\d_]+")
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z])(?=[^\x00-\u024f])|(?<=[^\x00-\u024f])(?=[a-zA-Z])")


class Words:
    def __init__(self, words: Iterable[str]) -> None:
        self.words = tuple(sorted({normalise(word) for word in words}, key=lambda word: (-len(word), word)))
        # A Latin keyword matches at the start of a word, so a stem covers its endings.
        folded = (fold(word).replace(INVISIBLE, "") for word in self.words)
        self._stems = [GAP * word[0].isascii() + word.strip() for word in folded if word.strip()]
        self._whole = frozenset(stem.strip() for stem in self._stems)
        self._japanese = [stem for stem in self._stems if not stem.isascii()]

    def at_start(self, text: str) -> str | None:
        """The keyword with which normalised `text` starts."""
        if not text.startswith(self.words):
            return None
        return next(
            (w for w in self.words if text.startswith(w) and not _joined(w[-1], text[len(w) : len(w) + 1])), None
        )

    def at_end(self, text: str) -> str | None:
        if not text.endswith(self.words):
            return None
        return next(
            (w for w in self.words if text.endswith(w) and not _joined(w[0], text[-len(w) - 1 : -len(w)])), None
        )

    def inside(self, folded: str) -> str | None:
        """The first keyword anywhere in a folded text, as folded."""
        if not self._stems:
            return None
        found = self._automaton.find_matches_as_strings(GAP + folded.replace(INVISIBLE, ""))
        return found[0].strip() if found else None

    def remainder(self, text: str) -> tuple[list[str], bool]:
        """The folded words of `text` that are not in the list, and whether any was."""
        pieces = _PIECE.findall(_CAMEL_CASE.sub(" ", "".join(filter(str.isprintable, text))))
        left = []
        any_listed = False
        for piece in (fold(piece).replace(INVISIBLE, "") for piece in pieces):
            rest = piece
            if not piece.isascii():
                for word in self._japanese:
                    rest = rest.replace(word, "")
            listed = rest in self._whole
            any_listed |= len(piece) > 3 and (listed or rest != piece)
            if len(rest) > 1 and not listed:
                left.append(rest)
        return left, any_listed

    @cached_property
    def _automaton(self) -> AhoCorasick:
        return AhoCorasick(self._stems, MatchKind.LeftmostLongest, True, Implementation.ContiguousNFA)


def _joined(a: str, b: str) -> bool:
    return (a + b).isascii() and a.isalnum() and b.isalnum()
