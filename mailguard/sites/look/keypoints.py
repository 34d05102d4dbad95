"""SIFT keypoints, and the geometric check that finds where a reference lies in a picture."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from mailguard.sites.look.pictures import Picture

_MAX_KEYPOINTS = 1500
_NEIGHBOURS = 4
_MIN_LIKENESS = 0.9
_MAX_PAIRS = 300


@dataclass(frozen=True, slots=True)
class Keypoints:
    """`places` holds x, y and size, largest first. `descriptors` holds RootSIFT, scaled to bytes."""

    places: NDArray[np.float32]
    descriptors: NDArray[np.uint8]

    def take(self, which: NDArray[np.bool_] | NDArray[np.intp] | slice) -> "Keypoints":
        return Keypoints(self.places[which], self.descriptors[which])

    def within(self, box: NDArray[np.float32]) -> "Keypoints":
        return self.take(
            np.flatnonzero(((self.places[:, :2] >= box[:2]) & (self.places[:, :2] <= box[2:])).all(axis=1))
        )

    def unit_descriptors(self) -> NDArray[np.float32]:
        return self.descriptors * np.float32(1 / 512)


class Placement(NamedTuple):
    """A point of reference number `reference` lies at `scale * point + shift`, as the keypoints at `agreeing` bear out."""

    reference: int
    scale: float
    shift: NDArray[np.float32]
    agreeing: NDArray[np.float32]


def find_keypoints(picture: Picture) -> Keypoints:
    """Pages are never rotated, so the keypoints are upright, which tells more shapes apart."""
    sift = cv2.SIFT.create(contrastThreshold=0.03)
    unique = {(point.pt, point.size): point for point in sift.detect(picture, None)}
    points = sorted(unique.values(), key=lambda point: -point.response * point.size**0.5)[:_MAX_KEYPOINTS]
    if not points:
        return Keypoints(np.empty((0, 3), np.float32), np.empty((0, 128), np.uint8))
    for point in points:
        point.angle = 0
    described, raw = sift.compute(picture, sorted(points, key=lambda point: -point.size))
    places = np.array([(*point.pt, point.size) for point in described], np.float32)
    histograms = np.asarray(raw, np.float32).reshape(-1, 16, 8)
    # A logo comes dark on light and light on dark. Turning every light spot's edges round makes the two the same.
    light = _is_light(picture, places)
    histograms[light] = np.roll(histograms[light], 4, axis=2)
    flat = histograms.reshape(-1, 128)
    root = np.sqrt(flat / (flat.sum(axis=1, keepdims=True) + 1e-6))
    return Keypoints(places, (root * 512).round().clip(0, 255).astype(np.uint8))


def _is_light(picture: Picture, places: NDArray[np.float32]) -> NDArray[np.bool_]:
    sums = cv2.integral(picture)
    height, width = picture.shape

    def mean(share: float) -> NDArray[np.float64]:
        reach = (places[:, 2] * share).round().astype(int)
        x, y = places[:, 0].round().astype(int).clip(0, width - 1), places[:, 1].round().astype(int).clip(0, height - 1)
        left, right = (x - reach).clip(0), (x + reach + 1).clip(None, width)
        top, bottom = (y - reach).clip(0), (y + reach + 1).clip(None, height)
        total = sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left]
        return np.asarray(total / ((right - left) * (bottom - top)))

    return mean(0.25) > mean(1.1)


class KeypointIndex:
    """The keypoints of many references, searched at once."""

    def __init__(self, references: list[Keypoints]) -> None:
        self._owners = np.repeat(np.arange(len(references)), [len(found.places) for found in references])
        self._places = np.concatenate([np.empty((0, 3), np.float32), *(found.places for found in references)])
        self._descriptors = np.concatenate(
            [np.empty((0, 128), np.float32), *(k.unit_descriptors() for k in references)]
        )

    def placements(self, seen: Keypoints, at_least: int) -> Iterator[Placement]:
        """For each reference, the scale and shift on which most of its matched keypoints agree."""
        if not len(self._owners) or not len(seen.places):
            return
        ours, theirs = self._nearest(seen.unit_descriptors())
        owners = self._owners[theirs]
        for reference in np.flatnonzero(np.bincount(owners) >= at_least):
            pairs = np.flatnonzero(owners == reference)[:_MAX_PAIRS]
            placement = _agree(int(reference), self._places[theirs[pairs]], seen.places[ours[pairs]], at_least)
            if placement:
                yield placement

    def _nearest(self, descriptors: NDArray[np.float32]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Several neighbours each and no ratio test: references repeat one logo, so a second-best is no bad sign."""
        ours, theirs = [], []
        for start in range(0, len(descriptors), 256):
            likeness = descriptors[start : start + 256] @ self._descriptors.T
            rows = np.arange(len(likeness))
            for _ in range(_NEIGHBOURS):
                best = likeness.argmax(axis=1)
                good = likeness[rows, best] >= _MIN_LIKENESS
                ours.append(start + rows[good])
                theirs.append(best[good])
                likeness[rows, best] = 0
        return np.concatenate(ours), np.concatenate(theirs)


def _agree(reference: int, source: NDArray[np.float32], target: NDArray[np.float32], at_least: int) -> Placement | None:
    """Each pair proposes a scale and shift. The one with most support is refined by least squares."""
    scales = target[:, 2] / source[:, 2]
    offsets = source[None, :, :2] - source[:, None, :2]
    expected = offsets * scales[:, None, None]
    error = np.linalg.norm(target[None, :, :2] - target[:, None, :2] - expected, axis=2)
    allowed = 2 + 0.15 * np.linalg.norm(expected, axis=2)
    support = (error < allowed) & (np.abs(np.log(scales[None] / scales[:, None])) < 0.3)
    inliers = support[support.sum(axis=1).argmax()]
    for tolerance in (8, 3):
        if inliers.sum() < at_least:
            return None
        here, there = source[inliers, :2], target[inliers, :2]
        spread = here - here.mean(axis=0)
        scale = float((spread * (there - there.mean(axis=0))).sum() / ((spread**2).sum() + 1e-6))
        if not 0.05 < scale < 20:
            return None
        shift = there.mean(axis=0) - scale * here.mean(axis=0)
        distance = np.linalg.norm(scale * source[:, :2] + shift - target[:, :2], axis=1)
        inliers = (distance < tolerance * max(1, scale)) & (np.abs(np.log(scales / scale)) < 0.35)
    agreeing = np.unique(target[inliers, :2], axis=0)
    return Placement(reference, scale, shift, agreeing) if len(agreeing) >= at_least else None
