"""What pictures are matched against, and its form on disk."""

from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

import numpy as np

from mailguard.sites.look.keypoints import Keypoints
from mailguard.sites.look.regions import Regions, joined

# Raise it whenever features or parts are computed differently: files of another version are then built again.
FEATURES_VERSION = 1


@dataclass(frozen=True, slots=True)
class Part:
    """A logo or a piece of design. `weight` is 1 for a logo; `least` is the likeness that a region must reach."""

    brand: str
    region: Regions
    keypoints: Keypoints
    weight: float
    least: float


@dataclass(frozen=True, slots=True)
class Layout:
    """A whole learned page, by its largest keypoints."""

    brand: str
    keypoints: Keypoints


@dataclass(frozen=True, slots=True)
class References:
    parts: tuple[Part, ...] = ()
    layouts: tuple[Layout, ...] = ()

    def __add__(self, other: "References") -> "References":
        return References(self.parts + other.parts, self.layouts + other.layouts)


def save_references(file: IO[bytes], references: References, key: str = "") -> None:
    entries: list[Part | Layout] = [*references.parts, *references.layouts]
    regions = joined([part.region for part in references.parts])
    np.savez_compressed(
        file,
        key=f"{FEATURES_VERSION} {key}",
        brands=np.array([entry.brand for entry in entries], str),
        counts=np.array([len(entry.keypoints.places) for entry in entries], int),
        places=np.concatenate([np.empty((0, 3), np.float32), *(entry.keypoints.places for entry in entries)]),
        descriptors=np.concatenate([np.empty((0, 128), np.uint8), *(entry.keypoints.descriptors for entry in entries)]),
        boxes=regions.boxes,
        shapes=regions.shapes.astype(np.float16),
        weights=np.array([part.weight for part in references.parts]),
        least=np.array([part.least for part in references.parts]),
    )


def load_references(path: Path, key: str = "") -> References | None:
    """None if the file is missing, damaged or was made from something else."""
    saved = read_arrays(path, key)
    if saved is None:
        return None
    everything = Keypoints(saved["places"], saved["descriptors"])
    keypoints = [
        everything.take(slice(end - count, end))
        for count, end in zip(saved["counts"], saved["counts"].cumsum(), strict=True)
    ]
    regions, brands = Regions(saved["boxes"], saved["shapes"].astype(np.float32)), saved["brands"].tolist()
    parts = tuple(
        Part(brands[index], regions.take([index]), keypoints[index], float(weight), float(least))
        for index, (weight, least) in enumerate(zip(saved["weights"], saved["least"], strict=True))
    )
    return References(parts, tuple(map(Layout, brands[len(parts) :], keypoints[len(parts) :])))


def read_arrays(path: Path, key: str = "") -> dict[str, Any] | None:
    try:
        with path.open("rb") as file, np.load(file, allow_pickle=False) as saved:
            return dict(saved) if saved["key"] == f"{FEATURES_VERSION} {key}" else None
    except Exception:  # NumPy, zipfile and zlib each have errors of their own for a damaged file.
        return None
