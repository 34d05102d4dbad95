"""The thresholds of keywords/sites/look.yaml."""

from dataclasses import dataclass, fields
from functools import cache

from mailguard.sites.settings import shipped_rules


@dataclass(frozen=True, slots=True)
class Thresholds:
    same_likeness: float
    full_likeness: float
    common_word_margin: float
    agreeing_keypoints: float
    keypoint_likeness: float
    copied_squares: float
    needed_score: float
    needed_lead: float


@cache
def thresholds() -> Thresholds:
    rules = shipped_rules("look")
    return Thresholds(*(rules[field.name].number(low=0) for field in fields(Thresholds)))
