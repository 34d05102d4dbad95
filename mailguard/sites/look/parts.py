"""Finding a company's parts: its logos, and what its pages have in common and other sites do not.

The paper cut these out by hand.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from mailguard.sites.look.features import Features
from mailguard.sites.look.references import Layout, Part, References
from mailguard.sites.look.regions import Regions, describe, ink_box, is_framed, joined
from mailguard.sites.look.shipped import common_words
from mailguard.sites.look.thresholds import thresholds

LAYOUT_KEYPOINTS = 300
_DUPLICATE = 0.97
_NAME_LIKENESS = 0.78
_MAX_PARTS = 150


@dataclass(slots=True)
class Examples:
    """What was given for one company. `names` are its names, drawn as plain text."""

    screenshots: list[Features] = field(default_factory=list)
    logos: list[Features] = field(default_factory=list)
    names: list[Features] = field(default_factory=list)


def build_references(examples: Mapping[str, Examples]) -> References:
    parts: list[Part] = []
    layouts = []
    for brand, own in examples.items():
        others = [page for other, theirs in examples.items() if other != brand for page in theirs.screenshots]
        for logo in own.logos:
            parts += [whole_logo(brand, logo), *_logo_halves(brand, logo)]
        names = [whole_logo(brand, name, weight=0.9) for name in own.names]
        parts += names + _common_parts(brand, own.screenshots, others, joined([name.region for name in names]))
        layouts += [Layout(brand, page.keypoints.take(slice(LAYOUT_KEYPOINTS))) for page in own.screenshots]
    return References(tuple(parts), tuple(layouts))


def whole_logo(brand: str, logo: Features, weight: float = 1.0) -> Part:
    region = describe(logo.picture, ink_box(logo.picture)[None])
    least = float(_least_likeness(region)[0])
    # A frame makes up much of a shape, so what is inside has to fit all the better.
    if is_framed(logo.picture, region.boxes[0]):
        least = max(least, thresholds().full_likeness)
    return Part(brand, region, logo.keypoints, weight, least)


def _logo_halves(brand: str, logo: Features) -> Iterator[Part]:
    """Pages often show the mark without the wordmark, or the other way round."""
    whole = ink_box(logo.picture)
    share = np.prod(logo.regions.boxes[:, 2:] - logo.regions.boxes[:, :2], axis=1) / np.prod(whole[2:] - whole[:2])
    halves = logo.regions.take(logo.whole & (share > 0.15) & (share < 0.85))
    for index, least in enumerate(_least_likeness(halves)):
        if least < thresholds().full_likeness:
            weight = 0.9 if halves.proportions[index] > 1 else 0.6
            yield Part(brand, halves.take([index]), logo.keypoints.within(halves.boxes[index]), weight, float(least))


def _common_parts(brand: str, pages: list[Features], others: list[Features], names: Regions) -> list[Part]:
    regions = joined([page.regions.take(page.whole) for page in pages])
    page_of = np.repeat(np.arange(len(pages)), [page.whole.sum() for page in pages])
    named = regions.likeness(names).max(axis=1, initial=0) >= _NAME_LIKENESS
    support = _pages_showing(regions, pages)
    kept = np.flatnonzero((support >= 2) | named)
    regions, page_of, named, support = regions.take(kept), page_of[kept], named[kept], support[kept]

    least = _least_likeness(regions)
    distinctive = (least < thresholds().full_likeness) & (named | (2 * _pages_showing(regions, others) < support))
    weights = np.where(named, 1.0, _weights(regions, support / max(len(pages), 1), support))
    # All buttons have much the same shape, whatever they say.
    weights[[is_framed(pages[page].picture, box) for page, box in zip(page_of, regions.boxes, strict=True)]] *= 0.25
    parts: list[Part] = []
    alike = regions.likeness(regions) > _DUPLICATE
    for index in np.argsort(-weights, kind="stable"):
        if distinctive[index] and len(parts) < _MAX_PARTS:
            distinctive &= ~alike[index]
            keypoints = pages[page_of[index]].keypoints.within(regions.boxes[index])
            parts.append(Part(brand, regions.take([index]), keypoints, float(weights[index]), float(least[index])))
    return parts


def _weights(regions: Regions, share: NDArray[np.float64], support: NDArray[np.int64]) -> NDArray[np.float64]:
    """A large, wide part on many pages is a logo. A menu's word or a small icon could be anybody's, so it takes several."""
    height = regions.boxes[:, 3] - regions.boxes[:, 1]
    frequency = np.maximum(np.interp(support, (2, 6), (0.3, 1)), np.interp(share, (0.3, 0.8), (0.3, 1)))
    size = np.interp(height, (13, 22), (0.3, 1))
    detail = np.interp(regions.proportions, (0, 1), (0.5, 1))
    return np.asarray(frequency * size * detail)


def _pages_showing(regions: Regions, pages: list[Features]) -> NDArray[np.int64]:
    count = np.zeros(len(regions.boxes), np.int64)
    for page in pages:
        count += regions.likeness(page.regions).max(axis=1, initial=0) >= thresholds().same_likeness
    return count


def _least_likeness(regions: Regions) -> NDArray[np.float32]:
    commonness = regions.likeness(common_words()).max(axis=1, initial=0)
    return np.asarray((commonness + thresholds().common_word_margin).clip(thresholds().same_likeness, 0.97))
