"""Examining a page once: what it asks for, and whose name, look and kit it has."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from mailguard.sites import fingerprint, look
from mailguard.sites.scoring import Finding
from mailguard.sites.signals import company
from mailguard.sites.signals.page import header_findings, personal_data_finding, read_page
from mailguard.sites.site import Page
from mailguard.store.database import open_state

if TYPE_CHECKING:
    from mailguard.catalog.model import Brand
    from mailguard.checker import Checker


@dataclass(slots=True)
class PageEvidence:
    """`asks_for_secret` is None without the page's HTML."""

    findings: list[Finding] = field(default_factory=list)
    asks_for_secret: bool | None = None
    named: "Brand | None" = None
    pictured: "Brand | None" = None
    kit: "Brand | None" = None
    size: int | None = None

    @property
    def imitated(self) -> "Brand | None":
        return self.named or self.pictured or self.kit


def examine(page: Page, checker: "Checker", kit_settings: fingerprint.Settings) -> PageEvidence:
    evidence, brands = PageEvidence(size=page.size), checker.catalog.brands
    if page.headers is not None:
        evidence.findings += header_findings(page.headers)
    if page.html is not None:
        text = read_page(page.html)
        evidence.findings.append(personal_data_finding(text))
        evidence.asks_for_secret = text.asks_for_secret
        if text.asks_for_secret and (claims := checker.claims(text.title, text.text)):
            evidence.named = brands.get(claims[0].brand)
    if page.screenshot is not None:
        evidence.pictured = brands.get(look.brand_in_screenshot(page.screenshot, among=brands) or "")
        evidence.findings.append(company.look_finding(evidence.pictured))
    if page.load is not None:
        with open_state() as connection:
            comparison = fingerprint.Kits(connection, kit_settings).compare(page.load)
        evidence.kit = brands.get(comparison.match.brand) if comparison.match else None
        evidence.findings.append(company.fingerprint_finding(comparison, evidence.kit))
    return evidence
