"""How much a link that leaves the company is a danger: the `dangers` rules of keywords/."""

from collections.abc import Callable
from typing import NamedTuple

from mailguard.catalog.destinations import Destination
from mailguard.claim.index import is_indexed
from mailguard.claim.lookalike import imitates, resembles, shows_company
from mailguard.claim.rules import Rule
from mailguard.claim.scene import Scene
from mailguard.claim.scoring import Claim


class Situation(NamedTuple):
    """A link in a mail that makes a claim."""

    scene: Scene
    claim: Claim
    link: Destination
    # Whether any link of the mail leads to the company.
    has_official: bool
    # Whether this is the mail's first link, or has the host that most of its links have.
    prominent: bool


def _scored(rule_id: str) -> Callable[[Situation], bool]:
    return lambda s: any(evidence.rule == rule_id for evidence in s.claim.evidence)


LINK_CONDITIONS: dict[str, Callable[[Situation], bool]] = {
    "sender-domain": lambda s: s.scene.sends_as(s.claim.brand),
    "authenticated": lambda s: s.scene.is_authenticated_as(s.claim.brand),
    "forged-sender": lambda s: s.scene.sender_failed or s.scene.sender_is_impossible,
    "sender-resembles": lambda s: (
        not s.scene.sender_is_mailbox and resembles(s.scene.mail.sender_domain, s.claim.brand)
    ),
    "own-name": _scored("own-name"),
    "disguised-name": _scored("disguised"),
    "indexed": lambda s: is_indexed(s.claim.brand),
    "whole-mail": lambda s: s.claim.whole_mail,
    "pressure": lambda s: s.scene.says("pressure"),
    "prize": lambda s: s.scene.says("prize"),
    "has-official": lambda s: s.has_official,
    "prominent": lambda s: s.prominent,
    "call-to-act": lambda s: s.scene.link_says(s.link, "sign-in") or s.scene.link_says(s.link, "action"),
    "footer": lambda s: s.scene.link_says(s.link, "footer"),
    "unlabelled": lambda s: s.link.link.kind in ("form", "refresh", "qr"),
    "senders-site": lambda s: s.link.registered == s.scene.sender_registered and not s.link.open_to_all,
    "known-company": lambda s: bool(s.link.owners) or s.scene.catalog.hosts.is_government(s.link.host),
    "tracker": lambda s: s.link.tracker,
    "open-host": lambda s: s.link.open_to_all,
    "obscured": lambda s: s.link.obscured,
    "no-host": lambda s: not s.link.host,
    "lookalike": lambda s: not s.link.owners and imitates(s.link, s.claim.brand),
    "shows-company": lambda s: shows_company(s.link, s.claim.brand),
}
_OF_THE_MAIL = frozenset(list(LINK_CONDITIONS)[: list(LINK_CONDITIONS).index("prominent")])


class DangerScorer:
    """For the links of one mail under one claim."""

    def __init__(self) -> None:
        self._of_mail: dict[str, bool] = {}

    def rules_met(self, situation: Situation) -> list[Rule]:
        known = dict(self._of_mail)

        def holds(name: str) -> bool:
            if name not in known:
                known[name] = LINK_CONDITIONS[name](situation)
                if name in _OF_THE_MAIL:
                    self._of_mail[name] = known[name]
            return known[name]

        rules = situation.scene.rules.dangers
        return [rule for rule in rules if all(map(holds, rule.when)) and not any(map(holds, rule.unless))]
