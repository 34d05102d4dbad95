"""Letting one inline script through a Content-Security-Policy, and nothing else."""

import base64
import hashlib

_GOVERNING = ("script-src-elem", "script-src", "default-src")
_DISABLES_INLINE = ("'nonce-", "'sha256-", "'sha384-", "'sha512-", "'strict-dynamic'")


def hash_source(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def allow_script(header: str, script: str) -> str:
    """A header may hold several policies, and each must agree."""
    return ",".join(_allow(policy, hash_source(script)) for policy in header.split(","))


def forbids_scripts(header: str) -> bool:
    """Under `sandbox` no hash helps."""
    directives = (directive.split() for directive in header.lower().replace(",", ";").split(";"))
    return any(words[:1] == ["sandbox"] and "allow-scripts" not in words for words in directives)


def _allow(policy: str, source: str) -> str:
    directives = policy.split(";")
    names = [next(iter(directive.lower().split()), "") for directive in directives]
    position = next((names.index(name) for name in _GOVERNING if name in names), None)
    if position is None:
        return policy
    name, *sources = directives[position].split()
    lowered = [value.lower() for value in sources]
    # Ours runs already, and a hash would switch the page's own inline scripts off.
    if "'unsafe-inline'" in lowered and not any(value.startswith(_DISABLES_INLINE) for value in lowered):
        return policy
    directives[position] = " ".join([name, *(value for value in sources if value.lower() != "'none'"), source])
    return ";".join(directives)
