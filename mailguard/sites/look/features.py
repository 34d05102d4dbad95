"""Everything that is measured of one picture."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mailguard.sites.look.keypoints import Keypoints, find_keypoints
from mailguard.sites.look.pictures import Picture
from mailguard.sites.look.regions import Regions, describe, find_boxes, stands_alone


@dataclass(frozen=True, slots=True)
class Features:
    """`whole` tells, for each region, whether it stands alone."""

    picture: Picture
    regions: Regions
    whole: NDArray[np.bool_]
    keypoints: Keypoints


def measure(picture: Picture) -> Features:
    boxes = find_boxes(picture)
    whole = np.array([stands_alone(picture, box) for box in boxes], bool)
    return Features(picture, describe(picture, boxes), whole, find_keypoints(picture))
