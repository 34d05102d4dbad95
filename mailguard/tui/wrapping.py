"""Breaking lines. Rich breaks only at spaces, which leaves Japanese ragged and starts lines with 。"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from rich.cells import cell_len, chop_cells
from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

_WIDE = "\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef"
_OPENING = "（「『【［〈《"
_CLOSING = "、。，．）」』】］〉》！？：；ー・っゃゅょッャュョァィゥェォ"
# What is never split: a full-width character or a word, with the brackets and punctuation that cling to it.
_UNIT = re.compile(rf"[{_OPENING}]*(?:[{_WIDE}]|[^\s{_WIDE}]+)[{_CLOSING}]*")


def wrap(line: Text, width: int) -> list[Text]:
    lines = list(line.divide(_breaks(line.plain, max(width, 2))))
    for piece in lines:
        piece.rstrip()
    return lines


def _breaks(line: str, width: int) -> Iterator[int]:
    used = previous_end = 0
    for unit in _UNIT.finditer(line):
        used += cell_len(line[previous_end : unit.start()])
        previous_end, size = unit.end(), cell_len(unit[0])
        if used and used + size > width:
            yield unit.start()
            used = 0
        if size > width:
            *whole, last = chop_cells(unit[0], width)
            offset, size = unit.start(), cell_len(last)
            for piece in whole:
                yield (offset := offset + len(piece))
        used += size


@dataclass(frozen=True, slots=True)
class Wrapped:
    """Text that a Static wraps with `wrap`."""

    text: Text

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        lines = self.text.split(allow_blank=True)
        yield Text("\n").join(piece for line in lines for piece in wrap(line, options.max_width))
