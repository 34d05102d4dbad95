"""Scoring each company by the parts of its design that a picture shows."""

from collections import defaultdict
from collections.abc import Container, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mailguard.sites.look.features import Features
from mailguard.sites.look.keypoints import KeypointIndex
from mailguard.sites.look.parts import LAYOUT_KEYPOINTS
from mailguard.sites.look.references import Part, References
from mailguard.sites.look.regions import describe, joined, overlap
from mailguard.sites.look.thresholds import thresholds

_SQUARE = 40
# Less than a logo: one template serves for many companies.
_COPY_SCORE = 0.85
_FEWEST_KEYPOINTS = 3


class Sighting(NamedTuple):
    part: Part
    box: NDArray[np.float32]
    quality: float


class Matcher:
    def __init__(self, references: References) -> None:
        self._parts, self._layouts = references.parts, references.layouts
        self._regions = joined([part.region for part in self._parts])
        self._least = np.array([part.least for part in self._parts], np.float32)
        self._part_keypoints = KeypointIndex([part.keypoints for part in self._parts])
        self._layout_keypoints = KeypointIndex([layout.keypoints for layout in self._layouts])

    def best(self, seen: Features, among: Container[str] | None = None) -> str | None:
        """The one company that clearly leads, if any does."""
        scores = {brand: score for brand, score in self.scores(seen).items() if among is None or brand in among}
        first, second, *_ = [*sorted(scores.values(), reverse=True), 0, 0]
        if first < max(thresholds().needed_score, second * thresholds().needed_lead):
            return None
        return max(scores, key=lambda brand: scores[brand])

    def scores(self, seen: Features) -> dict[str, float]:
        sightings: defaultdict[str, list[Sighting]] = defaultdict(list)
        for sighting in (*self._by_keypoints(seen), *self._by_shape(seen)):
            sightings[sighting.part.brand].append(sighting)
        scores = {brand: _score(found, len(seen.picture)) for brand, found in sightings.items()}
        for brand, score in self._copied_layouts(seen).items():
            scores[brand] = scores.get(brand, 0) + score
        return scores

    def _by_keypoints(self, seen: Features) -> Iterator[Sighting]:
        """Keypoints say where a part lies, even on a photograph; its shape there then has to bear them out."""
        limits = thresholds()
        height, width = seen.picture.shape
        for placement in self._part_keypoints.placements(seen.keypoints, _FEWEST_KEYPOINTS):
            part = self._parts[placement.reference]
            box = placement.scale * part.region.boxes[0] + np.tile(placement.shift, 2)
            if min(box[2:] - box[:2]) < 8 or min(box[:2]) < -2 or box[2] > width + 2 or box[3] > height + 2:
                continue
            likeness = float(describe(seen.picture, box[None]).shapes[0] @ part.region.shapes[0])
            quality = _quality(likeness, part.least)
            if len(placement.agreeing) >= limits.agreeing_keypoints and likeness >= limits.keypoint_likeness:
                across = np.ptp(placement.agreeing[:, 0]) / (box[2] - box[0])
                # Keypoints on half of a word prove only that half.
                quality = max(quality, 0.9 if across > 0.7 and part.least < limits.full_likeness else 0)
            if quality:
                yield Sighting(part, box, quality)

    def _by_shape(self, seen: Features) -> Iterator[Sighting]:
        """Small or plain logos have hardly any keypoints, and the same word in another typeface has other ones."""
        likeness = seen.regions.likeness(self._regions)
        for region, index in zip(*np.nonzero(likeness >= self._least), strict=True):
            part = self._parts[index]
            # A few letters from inside a word look like many a short logo.
            if seen.whole[region] or self._regions.proportions[index] > 1.2:
                yield Sighting(part, seen.regions.boxes[region], _quality(likeness[region, index], part.least))

    def _copied_layouts(self, seen: Features) -> dict[str, float]:
        needed = thresholds().copied_squares
        scores: dict[str, float] = {}
        largest = seen.keypoints.take(slice(2 * LAYOUT_KEYPOINTS))
        for placement in self._layout_keypoints.placements(largest, int(needed)):
            squares = np.unique(placement.agreeing // (_SQUARE * placement.scale), axis=0)
            # One long sentence is no layout.
            if len(squares) >= needed and len(np.unique(squares[:, 1])) >= 3:
                brand = self._layouts[placement.reference].brand
                scores[brand] = max(scores.get(brand, 0), min(_COPY_SCORE, 0.7 * len(squares) / needed))
        return scores


def _quality(likeness: float, least: float) -> float:
    if likeness < least:
        return 0
    return float(np.interp(likeness, (least, max(thresholds().full_likeness, least + 0.01)), (0.4, 1)))


def _score(sightings: list[Sighting], picture_height: int) -> float:
    """The best sighting counts in full, and each further one, in another place, for half of the one before."""
    values = np.array(
        [found.quality * found.part.weight * _prominence(found.box, picture_height) for found in sightings]
    )
    order = np.argsort(-values, kind="stable")[:300]
    boxes = np.array([sightings[index].box for index in order])
    covered = overlap(boxes, boxes, of_smaller=True) > 0.3
    counted: list[int] = []
    for rank, index in enumerate(order):
        repeated = any(sightings[order[earlier]].part is sightings[index].part for earlier in counted)
        if not repeated and not covered[rank, counted].any():
            counted.append(rank)
    return float(sum(values[order[rank]] * 0.5**number for number, rank in enumerate(counted)))


def _prominence(box: NDArray[np.float32], picture_height: int) -> float:
    """A site's own logo is large and near the top. Those of its partners are small and further down."""
    size = np.interp(box[3] - box[1], (10, 30), (0.9, 1.2))
    place = np.interp(box[1] / picture_height, (0.25, 0.8), (1, 0.85))
    return float(size * place)
