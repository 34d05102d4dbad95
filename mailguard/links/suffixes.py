"""The Public Suffix List: which part of a host somebody registered."""

from dataclasses import dataclass

from mailguard.links.url import ascii_host, is_ip_address, parent_domains


@dataclass(frozen=True)
class Suffixes:
    """tldextract's rules as plain sets. They are cached with the catalogue: importing tldextract takes 0.2 s."""

    rules: frozenset[str]
    private: frozenset[str]

    @classmethod
    def from_tldextract(cls) -> "Suffixes":
        from tldextract import TLDExtract

        def rules(private: bool) -> frozenset[str]:
            listed = TLDExtract(cache_dir=None, suffix_list_urls=(), include_psl_private_domains=private).tlds
            return frozenset(map(_ascii_rule, listed))

        everything = rules(private=True)
        return cls(everything, everything - rules(private=False))

    def suffix(self, host: str) -> str:
        """`co.jp` for `www.bank.co.jp`. An unlisted top-level label, such as `example`, is a suffix too."""
        return self._match(host)[0]

    def private_suffix(self, host: str) -> str | None:
        """The suffix, if a company hands out the names under it (`web.app`)."""
        suffix, rule = self._match(host)
        return suffix if rule in self.private else None

    def is_listed(self, host: str) -> bool:
        return bool(self._match(host)[1])

    def registered(self, host: str) -> str:
        return host if is_ip_address(host) else one_label_below(self.suffix(host), host)

    def _match(self, host: str) -> tuple[str, str]:
        names = parent_domains(host)
        for name, parent in zip(names, [*names[1:], ""], strict=True):
            if f"!{name}" in self.rules:
                return parent, f"!{name}"
            if name in self.rules:
                return name, name
            if f"*.{parent}" in self.rules:
                return name, f"*.{parent}"
        return names[-1], ""


def one_label_below(suffix: str, host: str) -> str:
    """`bank.co.jp` for `co.jp` and `www.bank.co.jp`."""
    if host == suffix:
        return host
    return host[: -len(suffix) - 1].rpartition(".")[2] + "." + suffix


def _ascii_rule(rule: str) -> str:
    name = rule.lstrip("*.!")
    return rule if rule.isascii() else rule.removesuffix(name) + (ascii_host(name) or name)
