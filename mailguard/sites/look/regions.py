"""Cutting a picture into the regions that could be a logo, a word or a button, and describing their shape."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from mailguard.sites.look.pictures import Picture, background

# One row a box: left, top, right, bottom.
Boxes = NDArray[np.float32]

_CONTRASTS = (12, 36, 80)
# Gaps, in heights, across which pieces join: into words, then into phrases or a mark with its wordmark.
_GAPS = (0.0, 0.2, 0.7)
_REACHES = (5, 13)
_MIN_HEIGHT, _MIN_WIDTH = 9, 14
_FREE_STRETCH = 0.18
_MAX_PIECES = 1500
_MAX_REGIONS = 900
_ROWS, _COLUMNS, _DIRECTIONS, _CELL = 5, 16, 8, 6
SHAPE_LENGTH = _ROWS * _COLUMNS * _DIRECTIONS


@dataclass(frozen=True, slots=True)
class Regions:
    boxes: Boxes
    shapes: NDArray[np.float32]

    def take(self, which: NDArray[np.bool_] | NDArray[np.intp] | list[int]) -> "Regions":
        return Regions(self.boxes[which], self.shapes[which])

    @property
    def proportions(self) -> NDArray[np.float32]:
        return np.log((self.boxes[:, 2] - self.boxes[:, 0]) / (self.boxes[:, 3] - self.boxes[:, 1]))

    def likeness(self, other: "Regions") -> NDArray[np.float32]:
        """Of each region here to each there: 1 for the same shape, less for another shape or other proportions."""
        stretch = np.abs(self.proportions[:, None] - other.proportions[None])
        return np.asarray(self.shapes @ other.shapes.T - (stretch - _FREE_STRETCH).clip(0), np.float32)


def joined(many: list[Regions]) -> Regions:
    many = [Regions(np.empty((0, 4), np.float32), np.empty((0, SHAPE_LENGTH), np.float32)), *many]
    return Regions(np.concatenate([some.boxes for some in many]), np.concatenate([some.shapes for some in many]))


def ink_box(picture: Picture) -> NDArray[np.float32]:
    """The box around everything that differs from the ground."""
    rows, columns = np.nonzero(np.abs(picture.astype(np.int16) - background(picture)) > 36)
    return np.array([columns.min(), rows.min(), columns.max() + 1, rows.max() + 1], np.float32)


def find_boxes(picture: Picture) -> Boxes:
    edges = cv2.morphologyEx(picture, cv2.MORPH_GRADIENT, np.ones((2, 2), np.uint8))
    found = [np.empty((0, 4), np.float32)]
    for contrast in _CONTRASTS:
        found += _grouped(_pieces((edges > contrast).astype(np.uint8)))
    # A mark whose pieces lie above one another.
    for reach in _REACHES:
        closed = cv2.morphologyEx(
            (edges > _CONTRASTS[1]).astype(np.uint8), cv2.MORPH_CLOSE, np.ones((reach, reach), np.uint8)
        )
        blobs = _pieces(closed)
        found.append(blobs[blobs[:, 2] - blobs[:, 0] < 4 * (blobs[:, 3] - blobs[:, 1])])
    boxes = np.unique(np.concatenate(found), axis=0)
    width, height = (boxes[:, 2:] - boxes[:, :2]).T
    boxes = boxes[(height >= _MIN_HEIGHT) & (width >= _MIN_WIDTH) & (width >= 0.45 * height) & (width <= 14 * height)]
    boxes = boxes[np.argsort(boxes[:, 1] - boxes[:, 3], kind="stable")[: 2 * _MAX_REGIONS]]
    repeated = np.triu(overlap(boxes, boxes) > 0.93, 1).any(axis=0)
    return np.asarray(boxes[~repeated][:_MAX_REGIONS], np.float32)


def _pieces(mask: NDArray[Any]) -> Boxes:
    stats = cv2.connectedComponentsWithStats(mask, connectivity=8)[2][1:]
    stats = stats[(stats[:, 3] >= 3) & (stats[:, 2] < 12 * stats[:, 3])]
    stats = stats[np.argsort(-stats[:, 4], kind="stable")[:_MAX_PIECES]]
    return np.column_stack([stats[:, :2], stats[:, :2] + stats[:, 2:4] - 1]).astype(np.float32)


def stands_alone(picture: Picture, box: NDArray[np.float32]) -> bool:
    """Whether there is a blank on both sides, as there is not around a few letters from the middle of a word."""
    left, top, right, bottom = (int(edge) for edge in box)
    reach = 1 + max(2, round(0.18 * (bottom - top)))
    rows = picture[top:bottom]
    sides = (rows[:, max(0, left - reach) : max(0, left - 1)], rows[:, right + 1 : right + reach])
    return all(side.size and np.ptp(side) < 0.45 * np.ptp(rows[:, left:right]) for side in sides)


def is_framed(picture: Picture, box: NDArray[np.float32]) -> bool:
    """Whether unbroken lines run along the top and the bottom, as around a button or a field."""
    left, top, right, bottom = (int(edge) for edge in box)
    inset = (right - left) // 4
    middle = picture[max(0, top - 2) : bottom + 2, left + inset : right - inset].astype(np.int16)
    lines = (np.abs(np.diff(middle, axis=0)) > 4).mean(axis=1) > 0.95
    return bool(lines[:4].any() and lines[-4:].any())


def _grouped(pieces: Boxes) -> list[Boxes]:
    left, top, right, bottom = pieces.T
    height = bottom - top
    shorter, taller = np.minimum.outer(height, height), np.maximum.outer(height, height)
    in_line = np.minimum.outer(bottom, bottom) - np.maximum.outer(top, top) > 0.6 * shorter
    gap = np.maximum.outer(left, left) - np.minimum.outer(right, right)
    # A frame is no neighbour of what it holds.
    first, second = np.nonzero(np.triu(in_line & (taller < 2.2 * shorter) & (gap > -0.5 * shorter), 1))
    groupings = []
    for share in _GAPS:
        close = gap[first, second] <= 1.5 + share * shorter[first, second]
        group = _groups(len(pieces), first[close], second[close])
        merged = pieces.copy()
        np.minimum.at(merged[:, :2], group, pieces[:, :2])
        np.maximum.at(merged[:, 2:], group, pieces[:, 2:])
        groupings.append(merged[np.unique(group)])
    return groupings


def _groups(count: int, first: NDArray[np.intp], second: NDArray[np.intp]) -> NDArray[np.intp]:
    group = np.arange(count)
    while (group[first] != group[second]).any():
        np.minimum.at(group, first, group[second])
        np.minimum.at(group, second, group[first])
        group = group[group]
    return group


def overlap(first: Boxes, second: Boxes, *, of_smaller: bool = False) -> NDArray[np.float32]:
    """The area that each pair shares, as a share of their union or of the smaller one."""
    a, b = first[:, None], second[None]
    width = (np.minimum(a[..., 2], b[..., 2]) - np.maximum(a[..., 0], b[..., 0])).clip(0)
    shared = width * (np.minimum(a[..., 3], b[..., 3]) - np.maximum(a[..., 1], b[..., 1])).clip(0)
    area_a, area_b = ((box[..., 2] - box[..., 0]) * (box[..., 3] - box[..., 1]) for box in (a, b))
    return np.asarray(shared / (np.minimum(area_a, area_b) if of_smaller else area_a + area_b - shared), np.float32)


def describe(picture: Picture, boxes: Boxes) -> Regions:
    """SIFT's histograms of edge directions, on a grid laid over each box. The dot product of two is their likeness.

    Size, colour and whether the ink is darker or lighter than its ground make no difference.
    """
    shapes = np.zeros((len(boxes), SHAPE_LENGTH), np.float32)
    for index, box in enumerate(boxes):
        patch = _patch(picture, box)
        if np.median(np.concatenate([patch[0], patch[-1], patch[:, 0], patch[:, -1]])) < patch.mean():
            patch = -patch
        strength, angle = cv2.cartToPolar(cv2.Sobel(patch, -1, 1, 0), cv2.Sobel(patch, -1, 0, 1))
        position = angle.ravel() * (_DIRECTIONS / (2 * np.pi))
        lower = position.astype(np.intp)
        upper_share = (position - lower) * strength.ravel()
        planes = np.zeros((patch.size, _DIRECTIONS), np.float32)
        planes[_PIXELS, lower % _DIRECTIONS] = strength.ravel() - upper_share
        planes[_PIXELS, (lower + 1) % _DIRECTIONS] = upper_share
        cells = _POOL_COLUMNS @ (_POOL_ROWS @ planes.reshape(patch.shape[0], -1)).reshape(_ROWS, -1, _DIRECTIONS)
        # Without each direction's mean, what all lettering has in common drops out.
        cells = np.sqrt(cells.clip(0))
        shapes[index] = (cells - cells.mean(axis=(0, 1))).ravel()
    return Regions(boxes, shapes / (np.linalg.norm(shapes, axis=1, keepdims=True) + 1e-6))


def _patch(picture: Picture, box: NDArray[np.float32]) -> NDArray[np.float32]:
    margin = max(1.0, 0.06 * float(box[3] - box[1]))
    left, top = (max(0, round(float(edge) - margin)) for edge in box[:2])
    right, bottom = (round(float(edge) + margin) for edge in box[2:])
    crop = picture[top:bottom, left:right]
    method = cv2.INTER_AREA if crop.shape[0] > _ROWS * _CELL else cv2.INTER_LINEAR
    return np.asarray(cv2.resize(crop, (_COLUMNS * _CELL, _ROWS * _CELL), interpolation=method), np.float32)


def _pooling(cells: int) -> NDArray[np.float32]:
    """Each pixel counts towards the two nearest cells, so that a small shift changes little."""
    distance = np.abs((np.arange(cells * _CELL) + 0.5) / _CELL - (np.arange(cells)[:, None] + 0.5))
    return np.asarray((1 - distance).clip(0), np.float32)


_POOL_ROWS, _POOL_COLUMNS = _pooling(_ROWS), _pooling(_COLUMNS)
_PIXELS = np.arange(_ROWS * _COLUMNS * _CELL * _CELL)
