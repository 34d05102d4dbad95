"""Recognising a phishing kit by what its page loads (Tanaka et al.).

A kit moves from host to host unchanged, so the number of its scripts, style sheets and images, and the images' total
size, stay the same. Nothing here touches the network. Check the whitelist first: a faithful copy of a company's page
has the same fingerprint as the original.

    load = PageLoad(url, (Resource(url, resource_kind("image"), 4000), ...), status=200, html="...")   # a live visit
    loads = read_loads(path)                        # a HAR file, or an access log with the paper's columns

    kits = Kits(connection, load_settings(config))  # connection: the state file
    kits.compare(load)                              # Comparison: .match (Match or None), .skipped (why not compared)
    kits.learn_file(path, brand)                    # Lesson: .learned, .skipped, .ordinary, .found
    kits.learn(load, brand)                         # None, or why the page was not learned
    kits.observe(load)                              # ordinary browsing, for filter 2 and condition P
    kits.forget(brand)
"""

from mailguard.sites.fingerprint.files import read_loads
from mailguard.sites.fingerprint.kits import Comparison, Kits, Lesson, Match
from mailguard.sites.fingerprint.loads import PageLoad, Resource, resource_kind
from mailguard.sites.fingerprint.settings import Settings, load_settings
from mailguard.sites.fingerprint.statistics import Fingerprint, fingerprint_of

__all__ = [
    "Comparison",
    "Fingerprint",
    "Kits",
    "Lesson",
    "Match",
    "PageLoad",
    "Resource",
    "Settings",
    "fingerprint_of",
    "load_settings",
    "read_loads",
    "resource_kind",
]
