"""Giving each company that a mail names its points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mailguard.catalog.model import Brand
from mailguard.claim.conditions import COMPANY_CONDITIONS, MENTION_CONDITIONS, Subject
from mailguard.claim.folding import fold, normalise
from mailguard.claim.lookalike import shows_company
from mailguard.claim.names import Mention
from mailguard.claim.rules import Rule
from mailguard.report import Candidate, Evidence

_WINDOW = 48
# What may stand between a name and its keyword, as in "© 2001-2025, Name" and "Name-Konto".
_AFTER_NAME = " \t\u3000\"'“”‘’「」『』【】[]®*_-"
_BEFORE_NAME = _AFTER_NAME + "\n0123456789–,\ufe0f"
# More mentions than this add nothing that the first and last have not shown.
_MENTIONS_READ = 16

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Claim:
    brand: Brand
    score: int
    evidence: tuple[Evidence, ...]
    # Whether the mail as a whole speaks as the company.
    whole_mail: bool = False
    # Otherwise, the links that are presented as the company's.
    links: frozenset[int] = frozenset()

    def candidate(self, japanese: bool = False) -> Candidate:
        brand = self.brand
        site = (japanese and brand.site_ja) or brand.site
        return Candidate(brand.id, brand.name, brand.name_en, self.score, self.evidence, brand.domains, site)


class _Side(NamedTuple):
    """The normalised text on one side of a name, and the position at which it meets the name."""

    text: str
    edge: int


class Scorer:
    """Scores one company in one mail."""

    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._scene = subject.scene
        self._holds: dict[str, bool] = {}
        self._windows: dict[tuple[str, int], tuple[_Side, _Side]] = {}
        self._mentions = {place: _first_and_last(found) for place, found in subject.mentions.items()}

    def claim(self) -> Claim:
        scene = self._scene
        evidence: list[Evidence] = []
        speaks = speaks_in_quote = False
        links: set[int] = set()
        places = self._mentions.keys()
        for rule in scene.rules.scoring:
            if rule.places and places.isdisjoint(rule.places):
                continue
            found = self._in_mentions(rule) if rule.places else self._of_company(rule)
            if found is None:
                continue
            evidence.append(found)
            if rule.claims == "link":
                links.update(self._links_of(found))
            elif rule.claims == "mail" and self._is_quoted(found):
                speaks_in_quote = True
            elif rule.claims == "mail":
                speaks = True
        if speaks_in_quote:
            for index, destination in enumerate(scene.destinations):
                if scene.is_quoted(destination.link.start) or scene.link_says(destination, "sign-in"):
                    links.add(index)
        return Claim(
            self._subject.brand, sum(item.points for item in evidence), tuple(evidence), speaks, frozenset(links)
        )

    def _is_quoted(self, found: Evidence) -> bool:
        """A reply's subject is quoted too. That only narrows the claim to the quoted links, so it hides nothing."""
        scene = self._scene
        if found.place == "subject" and scene.mail.quotes:
            answers = scene.rules.words["reply"].at_start(normalise(scene.mail.subject[:20]))
            return bool(answers) and any(scene.is_quoted(m.start) for m in self._mentions.get("body", ()))
        return found.place == "body" and scene.is_quoted(found.start)

    def _links_of(self, found: Evidence) -> list[int]:
        scene = self._scene
        if found.end > found.start:
            return scene.links_beside(found.start)
        return [index for index, link in enumerate(scene.destinations) if shows_company(link, self._subject.brand)]

    def _company_condition(self, name: str) -> bool:
        if name not in self._holds:
            self._holds[name] = COMPANY_CONDITIONS[name](self._subject)
        return self._holds[name]

    def _of_company(self, rule: Rule) -> Evidence | None:
        for name, wanted in rule.conditions:
            if self._company_condition(name) is not wanted:
                return None
        everyday = all(mention.everyday for mentions in self._mentions.values() for mention in mentions)
        points = rule.everyday_points if everyday else rule.points
        return Evidence(rule.id, rule.description, points, "mail", "", 0, 0) if points else None

    def _in_mentions(self, rule: Rule) -> Evidence | None:
        """The mention that earns most; of equals, one outside a quotation."""
        best: Evidence | None = None
        for place in rule.places:
            for mention in self._mentions.get(place, ()):
                points = rule.everyday_points if mention.everyday else rule.points
                if not points or (best and abs(points) <= abs(best.points) and not self._is_quoted(best)):
                    continue
                keyword = self._keyword(rule, place, mention) if rule.before or rule.after or rule.near else (0, 0)
                if keyword and self._conditions_hold(rule, place, mention):
                    best = self._evidence(rule, points, place, mention, keyword)
                    if abs(points) >= abs(rule.everyday_points) and not mention.everyday and not self._is_quoted(best):
                        return best
        return best

    def _conditions_hold(self, rule: Rule, place: str, mention: Mention) -> bool:
        for name, wanted in rule.conditions:
            condition = MENTION_CONDITIONS.get(name)
            if (condition(self._subject, place, mention) if condition else self._company_condition(name)) is not wanted:
                return False
        return True

    def _keyword(self, rule: Rule, place: str, mention: Mention) -> Span | None:
        """Where a keyword of the rule stands beside the name."""
        text = self._scene.texts[place]
        if rule.before or rule.after:
            before, after = self._windows.get((place, mention.start)) or self._window(place, mention)
            if rule.after and (word := rule.after.at_start(after.text)):
                return after.edge, min(len(text), after.edge + len(word))
            if rule.before and (word := rule.before.at_end(before.text)):
                return max(0, before.edge - len(word)), before.edge
        if rule.near:
            start = max(0, mention.start - self._scene.limits.near)
            end = mention.end + self._scene.limits.near
            folded = self._scene.folded[start:end] if place == "body" else fold(text[start:end])
            if word := rule.near.inside(folded):
                start += max(0, folded.find(word))
                return start, start + len(word)
        return None

    def _window(self, place: str, mention: Mention) -> tuple[_Side, _Side]:
        text = self._scene.texts[place]
        before = normalise(text[max(0, mention.start - _WINDOW) : mention.start])
        after = normalise(text[mention.end : mention.end + _WINDOW])
        left, right = before.rstrip(_BEFORE_NAME), after.lstrip(_AFTER_NAME)
        sides = self._windows[place, mention.start] = (
            _Side(left, max(0, mention.start - len(before) + len(left))),
            _Side(right, mention.end + len(after) - len(right)),
        )
        return sides

    def _evidence(self, rule: Rule, points: int, place: str, mention: Mention, keyword: Span) -> Evidence:
        text = self._scene.texts[place]
        found = text[mention.start : mention.end]
        span = keyword if keyword[1] else None
        if place == "body":
            line = text.count("\n", 0, mention.start) + 1
            return Evidence(rule.id, rule.description, points, "body", found, mention.start, mention.end, line, span)
        if place == "subject":
            return Evidence(rule.id, rule.description, points, "subject", found, mention.start, mention.end, 1, span)
        # The name and the address were cut out of From, which is what the report shows.
        sender = self._scene.mail.sender
        start = sender.find(found) if place == "from" else sender.lower().rfind(found)
        start, end = (start, start + len(found)) if start >= 0 else (0, 0)
        return Evidence(rule.id, rule.description, points, "from" if place == "from" else "address", found, start, end)


def _first_and_last(mentions: Sequence[Mention]) -> Sequence[Mention]:
    half = _MENTIONS_READ // 2
    return mentions if len(mentions) <= _MENTIONS_READ else [*mentions[:half], *mentions[-half:]]
