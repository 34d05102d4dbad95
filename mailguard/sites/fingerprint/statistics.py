"""The paper's statistics (section 3.3), and the near match that it leaves open."""

from dataclasses import dataclass

from mailguard.sites.fingerprint.loads import KINDS, PageLoad, host_and_path
from mailguard.sites.fingerprint.settings import Settings

_IMAGE = KINDS.index("image")


@dataclass(frozen=True, slots=True)
class Fingerprint:
    """Statistic 1 is (counts, image_bytes), statistic 2 is counts, statistic 3 is (counts, domains)."""

    counts: tuple[int, ...]  # A: requests of each kind
    domains: tuple[int, ...]  # D: distinct hosts of each kind, then of all kinds
    image_sizes: tuple[int, ...]  # those that are known, ascending

    @property
    def image_bytes(self) -> int:
        """c in the paper."""
        return sum(self.image_sizes)

    @property
    def images(self) -> int:
        return self.counts[_IMAGE]


def fingerprint_of(load: PageLoad) -> Fingerprint:
    hosts: dict[str, list[str]] = {kind: [] for kind in KINDS}
    sizes = []
    for resource in load.resources:
        host, path = host_and_path(resource.url)
        # Whether the icon is fetched depends on the browser, not on the page.
        if not host or path.endswith("/favicon.ico"):
            continue
        hosts.get(resource.kind, hosts["other"]).append(host)
        if resource.kind == "image" and resource.size:
            sizes.append(resource.size)
    return Fingerprint(
        counts=tuple(len(found) for found in hosts.values()),
        domains=(*(len(set(found)) for found in hosts.values()), len(set().union(*hosts.values()))),
        image_sizes=tuple(sorted(sizes)),
    )


def near_similarity(seen: Fingerprint, known: Fingerprint, settings: Settings) -> float:
    """From 0 to 1: the lower of the share of requests and the share of image sizes that the two have in common.

    Single sizes are compared, because one missing image moves the total by any amount.
    """
    ours, theirs = (
        sorted({size for size in side.image_sizes if size >= settings.near_smallest_image}) for side in (seen, known)
    )
    shared = _pairs(ours, theirs, settings.near_size_tolerance)
    if shared < settings.near_shared_images:
        return 0.0
    # An image whose size went unrecorded on one side may be any of the other side's.
    unmatched = max(len(ours) - shared - _unsized(known), len(theirs) - shared - _unsized(seen), 0)
    requests = sum(map(min, seen.counts, known.counts)) / sum(map(max, seen.counts, known.counts))
    return min(requests, shared / (shared + unmatched))


def _unsized(fingerprint: Fingerprint) -> int:
    return fingerprint.images - len(fingerprint.image_sizes)


def _pairs(ours: list[int], theirs: list[int], tolerance: int) -> int:
    """How many sizes of two ascending lists pair off."""
    pairs = left = right = 0
    while left < len(ours) and right < len(theirs):
        difference = ours[left] - theirs[right]
        pairs += abs(difference) <= tolerance
        left += difference <= tolerance
        right += difference >= -tolerance
    return pairs
