"""Refusing HTML whose nesting would stall the parser.

Building a tree costs depth times tags, reopened formatting elements multiply, and one tag's attributes cost their
number squared, so all this must be known beforehand. The estimate errs towards deep.
"""

import re

from mailguard.mail.limits import MAX_HTML_ATTRIBUTES, MAX_HTML_DEPTH, exceeded

# Less than this cannot do harm, however it is arranged.
_HARMLESS_TAGS = 1_200
_HARMLESS_LENGTH = 40_000
_MOST_REOPENED = 400_000
_MOST_STEPS = 150_000_000
_SPACE = r"[ \t\n\f\r]"
_ATTRIBUTE = rf"""[^ \t\n\f\r/>][^ \t\n\f\r/>=]*+(?:{_SPACE}*+={_SPACE}*+(?:"[^"]*+"|'[^']*+'|[^ \t\n\f\r>]*+))?+"""
# What follows the attributes is ">" unless there are too many.
_TAG = re.compile(
    rf"""<(?:!--(?:-?>|.*?(?:--!?>|\Z))|(/?)([a-zA-Z][^ \t\n\f\r/>]*+)"""
    rf"""((?:[ \t\n\f\r/]*+{_ATTRIBUTE}){{0,{MAX_HTML_ATTRIBUTES}}}+)[ \t\n\f\r/]*+(.?)|[!?/][^>]*+)""",
    re.DOTALL,
)
_RAW_TEXT_END = {
    name: rf"(?ai)</{name}[ \t\n\f\r/>]" for name in "title style script textarea xmp iframe noembed noframes".split()
}
_VOID = frozenset("area base br col embed hr img input link meta param source track wbr html head body tbody".split())
_FORMATTING = frozenset("a b big code em font i nobr s small strike strong tt u".split())
_ENDS_ITSELF = frozenset("p li dd dt option td th tr a".split())
_CELLS = ("td", "th")
_TABLE = frozenset((*_CELLS, "tr", "table"))
# An end tag does not reach past these.
_SCOPES = frozenset("table template td th caption marquee object applet select foreignobject desc mi mo mn ms mtext".split())
_SEARCH_DEPTH = 12


def require_sane_nesting(html: str) -> None:
    if len(html) <= _HARMLESS_LENGTH and html.count("<") <= _HARMLESS_TAGS:
        return
    stack: list[str] = []
    formatting = reopened = steps = merged = position = 0
    while tag := _TAG.search(html, position):
        position = tag.end()
        closing, name, attributes, after = tag.groups()
        if not name:
            continue
        name = name.lower()
        if name in ("html", "body"):
            # The attributes of a repeated one are all added to the first.
            merged += len(re.findall(_ATTRIBUTE, attributes))
        if after not in (">", "") or merged > MAX_HTML_ATTRIBUTES * 10:
            raise exceeded("html-attributes")
        if name in _VOID:
            continue
        steps += len(stack)
        if name in _RAW_TEXT_END and not closing and "svg" not in stack and "math" not in stack:
            end = re.compile(_RAW_TEXT_END[name]).search(html, position)
            position = end.start() if end else len(html)
        if name not in _FORMATTING and (closing or name in _ENDS_ITSELF):
            reopened += formatting
        if stack and stack[-1] == name and (closing or name in _ENDS_ITSELF):
            formatting -= stack.pop() in _FORMATTING
        elif closing or name == "tr":
            formatting -= _close(stack, name)
        elif name in _CELLS:
            formatting -= _close(stack, "td") + _close(stack, "th")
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
        if stack[index] in (("table", "template") if name in _TABLE else _SCOPES):
            break
    return 0
