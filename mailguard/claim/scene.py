"""One mail with everything that the rules ask about it, each thing worked out once and only when asked."""

import re
from bisect import bisect_left, bisect_right
from functools import cached_property

from mailguard.catalog.destinations import Destination, resolve_links
from mailguard.catalog.model import Brand, Catalog
from mailguard.claim.folding import fold, skeleton
from mailguard.claim.rules import Rules
from mailguard.links.url import parse_url, within
from mailguard.mail.content import Mail

_LONGEST_HEADER = 1000
_LEAD_IN = 120
_KANA = re.compile("[ぁ-ヶ]")
_PERSONAL_NAME = re.compile(r"[^\W\d_][\w'.-]*+(?:,? ?(?<=[ ,])[^\W\d_][\w'.-]*+){1,3}(?: \(.*\))?")


class Scene:
    def __init__(self, mail: Mail, catalog: Catalog, rules: Rules) -> None:
        self.mail = mail
        self.catalog = catalog
        self.rules = rules
        self.limits = rules.thresholds
        self.folded = fold(mail.text)
        self.destinations = resolve_links(mail, catalog)
        self.sender_owners = catalog.sender_owners(mail.sender_domain)
        # The texts in which names are looked for. A client shows the address where there is no name.
        self.texts = {
            "from": _without_padding(mail.sender_name),
            "address": "" if self.sender_owners else mail.sender_address[:_LONGEST_HEADER],
            "subject": mail.subject[:_LONGEST_HEADER],
            "body": mail.text,
        }
        # The company whose logo the images show, where a front end looked.
        self.logo: str | None = None
        self._found: dict[str, str | None] = {}

    def says(self, word_list: str) -> bool:
        """Whether the subject or body has a keyword of that list."""
        if word_list not in self._found:
            words = self.rules.words[word_list]
            self._found[word_list] = words.inside(self._folded_headers) or words.inside(self.folded)
        return self._found[word_list] is not None

    def link_says(self, destination: Destination, word_list: str) -> bool:
        """Whether the link's label or the words that lead up to it have a keyword of that list."""
        start, end = self.surroundings(destination)
        return self.rules.words[word_list].inside(self.folded[start:end]) is not None

    def surroundings(self, destination: Destination) -> tuple[int, int]:
        """A link's label; for a bare address, the words before it on its line, or else on the line above."""
        link, text = destination.link, self.mail.text
        if link.kind == "anchor" and len(destination.label) > 4 and "://" not in destination.label:
            return link.start, min(link.end, link.start + 2 * _LEAD_IN)
        earliest = max(0, link.start - _LEAD_IN)
        lead_in = text[earliest : link.start].rstrip(" \n\u3000<>(:：→⇒▼【】[]")
        line = max(lead_in.rfind("\n") + 1, 0)
        if "://" in lead_in[line:]:
            line = len(lead_in)
        return earliest + line, link.start

    def links_beside(self, start: int) -> list[int]:
        """Indexes of the links whose surroundings hold this position of the body."""
        starts = self._link_starts
        nearby = range(bisect_left(starts, start - 2 * _LEAD_IN), bisect_right(starts, start + _LEAD_IN))
        spans = ((index, self.surroundings(self.destinations[index])) for index in nearby[:40])
        return [index for index, (first, last) in spans if first <= start < last]

    def is_in_address(self, start: int) -> bool:
        """Whether this position of the body is inside a written URL."""
        index = bisect_right(self._link_starts, start) - 1
        if index < 0:
            return False
        nearest = self.destinations[index]
        return start < nearest.link.end and (nearest.link.kind == "text" or nearest.label.startswith("http"))

    def is_quoted(self, position: int) -> bool:
        quotes = self.mail.quotes
        index = bisect_right(quotes, (position, len(self.mail.text) + 1)) - 1
        return index >= 0 and position < quotes[index][1]

    def sends_as(self, brand: Brand) -> bool:
        """Whether the From address is at one of the company's domains, or its group's. Anybody can write that."""
        return any(brand.is_kin(owner) for owner in self.sender_owners) or self._is_indexed_sender(brand)

    def is_authenticated_as(self, brand: Brand) -> bool:
        if not self.sends_as(brand):
            return False
        signers = (owner for domain in self.mail.authentication.passed for owner in self.catalog.sender_owners(domain))
        return not self.sender_failed and (self.sender_passed or any(brand.is_kin(owner) for owner in signers))

    @cached_property
    def is_japanese(self) -> bool:
        return bool(_KANA.search(self.mail.subject + self.mail.text[:1000]))

    @cached_property
    def sender_registered(self) -> str:
        return self.catalog.registered_domain(self.mail.sender_domain) if self.mail.sender_domain else ""

    @cached_property
    def sender_is_mailbox(self) -> bool:
        return self.catalog.hosts.is_mailbox(self.mail.sender_domain)

    @cached_property
    def sender_passed(self) -> bool:
        """An aligned pass for the From domain, whoever owns it (RFC 7489, section 3.1)."""
        passed = self.mail.authentication.passed
        aligned = (domain for domain in passed if self.catalog.registered_domain(domain) == self.sender_registered)
        # What a mailbox domain signs says nothing for the company's hosts beside it.
        return not self.sender_failed and any(
            domain == self.mail.sender_domain or not self.catalog.hosts.is_mailbox(domain) for domain in aligned
        )

    @cached_property
    def sender_failed(self) -> bool:
        return self.mail.sender_domain in self.mail.authentication.failed

    @cached_property
    def sender_is_impossible(self) -> bool:
        """There is a From, but no mail could be sent to it."""
        domain = self.mail.sender_domain
        real = domain.isascii() and (self.catalog.hosts.suffixes.is_listed(domain) or domain.endswith(".example"))
        return bool(self.mail.sender) and not (real and "." in domain)

    @cached_property
    def sender_label(self) -> str:
        """`hinodebank` for `info@mail.hinode-bank.co.jp`, as a skeleton."""
        return "" if self.sender_is_mailbox else skeleton(self.sender_registered.partition(".")[0])

    @cached_property
    def sender_words(self) -> list[str]:
        """The words of the sender's name, other than Support, Team and the like."""
        return self.rules.words["role"].remainder(self.texts["from"])[0]

    @cached_property
    def sender_is_person(self) -> bool:
        name = self.texts["from"]
        if not _PERSONAL_NAME.fullmatch(name[:100]) and not (self.sender_is_mailbox and len(name) < 12):
            return False
        return not self.rules.words["role"].remainder(name)[1]

    @cached_property
    def linked_companies(self) -> set[str]:
        return {owner.id for destination in self.destinations for owner in destination.owners}

    @cached_property
    def pictured_companies(self) -> set[str]:
        """Companies whose own servers the mail's images come from."""
        sites = {"/".join(source.split("/", 3)[:3]) + "/" for source in self.mail.image_sources[:200]}
        urls = filter(None, map(parse_url, sites))
        return {owner.id for url in urls for owner in self.catalog.facts(url.host).owners}

    @cached_property
    def strange_destinations(self) -> list[Destination]:
        """One link for each host that no known company answers for."""
        return list(
            {(d.host, d.shown_host): d for d in reversed(self.destinations) if d.host and not d.owners}.values()
        )

    def _is_indexed_sender(self, brand: Brand) -> bool:
        domain = self.mail.sender_domain
        listed = brand.id not in self.catalog.brands and any(within(domain, own) for own in brand.domains)
        return listed and not self.sender_is_mailbox

    @cached_property
    def _link_starts(self) -> list[int]:
        return [destination.link.start for destination in self.destinations]

    @cached_property
    def _folded_headers(self) -> str:
        return fold(f"{self.texts['from']} {self.texts['subject']}")


def _without_padding(name: str) -> str:
    return name if len(name) <= _LONGEST_HEADER else "".join(filter(str.isprintable, name))[:_LONGEST_HEADER]
