"""Refusing HTML whose nesting would stall the parser.

Building a tree costs depth times tags, and reopened formatting elements multiply, so this must be known beforehand.
The estimate errs towards deep.
"""

import re

from mailguard.mail.limits import MAX_HTML_DEPTH, exceeded

# Fewer tags than this cannot do harm, however they nest.
_HARMLESS_TAGS = 1_200
_MOST_REOPENED = 400_000
_MOST_STEPS = 150_000_000
_TAG = re.compile(
    r"""<(?:!--.*?(?:--!?>|\Z)|(/?)([a-zA-Z][^\s/>]*+)(?:[^>=]++|=\s*+(?:"[^"]*+"|'[^']*+')?+)*+)""", re.DOTALL
)
_VOID = frozenset("area base br col embed hr img input link meta param source track wbr html head body tbody".split())
_FORMATTING = frozenset("a b big code em font i nobr s small strike strong tt u".split())
_ENDS_ITSELF = frozenset("p li dd dt option td th tr a".split())
_TABLE = frozenset(("td", "th", "tr", "table"))
_SEARCH_DEPTH = 12


def require_sane_nesting(html: str) -> None:
    if html.count("<") <= _HARMLESS_TAGS:
        return
    stack: list[str] = []
    formatting = reopened = steps = 0
    for closing, name in _TAG.findall(html):
        name = name.lower()
        if not name or name in _VOID:
            continue
        steps += len(stack)
        if name not in _FORMATTING and (closing or name in _ENDS_ITSELF):
            reopened += formatting
        if stack and stack[-1] == name and (closing or name in _ENDS_ITSELF):
            formatting -= stack.pop() in _FORMATTING
        elif closing:
            formatting -= _close(stack, name)
        if not closing:
            stack.append(name)
            formatting += name in _FORMATTING
        if len(stack) > MAX_HTML_DEPTH or reopened > _MOST_REOPENED or steps > _MOST_STEPS:
            raise exceeded("html-depth")


def _close(stack: list[str], name: str) -> int:
    """Close an element that is not the innermost; returns how many formatting elements that ends."""
    for index in range(len(stack) - 1, max(-1, len(stack) - 1 - _SEARCH_DEPTH), -1):
        if stack[index] == name:
            # Only the end of a table cell ends what was left open inside it.
            end = len(stack) if name in _TABLE else index + 1
            ended = sum(tag in _FORMATTING for tag in stack[index:end])
            del stack[index:end]
            return ended
        if stack[index] == "table":
            break
    return 0
