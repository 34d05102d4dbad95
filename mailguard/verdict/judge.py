"""Judging a mail's links against one claim."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from mailguard.answers import Answers
from mailguard.catalog.destinations import Destination
from mailguard.claim.index import is_indexed
from mailguard.claim.rules import Rule
from mailguard.claim.scene import Scene
from mailguard.claim.scoring import Claim
from mailguard.report import Danger, LinkReport, LinkStatus, Reason, Verdict
from mailguard.verdict import reasons
from mailguard.verdict.dangers import DangerScorer, Situation
from mailguard.verdict.statuses import Standing, standing


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Verdict
    brand: str | None
    links: tuple[LinkReport, ...]
    reasons: tuple[Reason, ...]


def judge_unclaimed(scene: Scene, named: Collection[str], answers: Answers, reason: Reason) -> Judgement:
    links = tuple(_link_report(link, standing(scene, link, None, named, answers), None) for link in scene.destinations)
    return Judgement(Verdict.UNVERIFIED, None, links, (reason,))


def judge(scene: Scene, claim: Claim, named: Collection[str], answers: Answers, certain: bool = False) -> Judgement:
    """`certain` says that the user named the company, so the claim's score does not matter."""
    brand = claim.brand
    standings = [standing(scene, link, brand, named, answers) for link in scene.destinations]
    dangers = _dangers(scene, claim, standings)
    warned = _to_warn(scene, claim, standings, dangers)
    links = tuple(
        _link_report(link, standings[index], brand.id, dangers.get(index, []), index in warned)
        for index, link in enumerate(scene.destinations)
    )
    if warned:
        worst = max(warned, key=lambda index: (_points(dangers[index]), -index))
        strong = certain or (claim.whole_mail and claim.score >= scene.limits.strong and not is_indexed(brand))
        verdict = Verdict.PHISHING if strong and not standings[worst].other else Verdict.SUSPICIOUS
        return Judgement(verdict, brand.id, links, reasons.for_warning(scene, claim, worst, dangers[worst]))

    all_explained = all(found.status is not LinkStatus.FOREIGN for found in standings)
    reaches_company = any(_is_companys(found) for found in standings)
    # Without a link to the company, or from a stranger's address, the harm may be in a reply or a phone number.
    sender_fits = scene.is_authenticated_as(brand) or (
        reaches_company and scene.sends_as(brand) and not scene.sender_failed
    )
    verdict = Verdict.VERIFIED if all_explained and sender_fits else Verdict.UNVERIFIED
    return Judgement(verdict, brand.id, links, reasons.for_no_warning(scene, brand, verdict, links))


def _is_companys(found: Standing) -> bool:
    return found.status is not LinkStatus.FOREIGN and found.other is None


def _dangers(scene: Scene, claim: Claim, standings: list[Standing]) -> dict[int, list[Rule]]:
    """The danger rules that each link meets, for the links that the claim covers and that leave the company."""
    leaving = [
        i for i, found in enumerate(standings) if not _is_companys(found) and (claim.whole_mail or i in claim.links)
    ]
    if not leaving:
        return {}
    has_official = any(map(_is_companys, standings))
    hosts = Counter(link.host for link in scene.destinations)
    scorer = DangerScorer()
    dangers = {}
    for index in leaving:
        link = scene.destinations[index]
        prominent = index == 0 or 2 * hosts[link.host] >= len(standings)
        dangers[index] = scorer.rules_met(Situation(scene, claim, link, has_official, prominent))
    return dangers


def _to_warn(scene: Scene, claim: Claim, standings: list[Standing], dangers: dict[int, list[Rule]]) -> set[int]:
    over = {index for index, met in dangers.items() if _points(met) >= scene.limits.warn}
    if any(standings[index].other is None for index in over):
        # In a mail that has shown its hand, no link to a stranger is safe.
        return {index for index in dangers if standings[index].other is None and scene.destinations[index].host} | {
            index for index in over if standings[index].other is None
        }
    return over


def _points(met: list[Rule]) -> int:
    return sum(rule.points for rule in met)


def _link_report(
    link: Destination, found: Standing, brand: str | None, met: Collection[Rule] = (), warn: bool = False
) -> LinkReport:
    return LinkReport(
        link.link.href,
        link.label,
        link.host,
        LinkStatus.FOREIGN if warn else found.status,
        warn,
        link.url.href if link.url and link.host else "",
        found.other.id if found.other and brand is None else brand,
        found.note,
        link.link.start,
        link.link.end,
        tuple(Danger(rule.id, rule.description, rule.points) for rule in met),
    )
