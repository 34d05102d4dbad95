"""A scrolling list with a cursor that costs the same for ten rows as for a million."""

from typing import ClassVar

from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from mailguard.tui import look


class Lines(ScrollView):
    """Draws Rich `Text` line by line."""

    ALLOW_SELECT = False

    @property
    def line_width(self) -> int:
        return self.scrollable_content_region.width

    def strip(self, text: Text, style: str = "") -> Strip:
        base = self.rich_style + Style.parse(style) if style else self.rich_style
        # Text.render leaves out a text's own style unless it is a span of another.
        line = Text.assemble(look.fit(text, self.line_width), end="")
        return Strip(line.render(self.app.console)).apply_style(base)


class Rows(Lines, can_focus=True):
    # With priority, like the screen's keys, so that a decision never overtakes the move before it.
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down,j", "step(1)", priority=True),
        Binding("up,k", "step(-1)", priority=True),
        Binding("pagedown", "page(1)", priority=True),
        Binding("pageup", "page(-1)", priority=True),
        Binding("home", "jump(0)", priority=True),
        Binding("end", "jump(-1)", priority=True),
        Binding("enter", "choose", priority=True),
    ]

    class Event(Message):
        def __init__(self, rows: "Rows") -> None:
            super().__init__()
            self.rows = rows

        @property
        def control(self) -> "Rows":
            return self.rows

    class Moved(Event):
        """The cursor has."""

    class Chosen(Event):
        """Enter, or a double click."""

    cursor = 0

    @property
    def count(self) -> int:
        raise NotImplementedError

    @property
    def row_height(self) -> int:
        raise NotImplementedError

    def row_line(self, index: int, line: int, width: int) -> Text:
        raise NotImplementedError

    def rows_changed(self) -> None:
        self.cursor = max(0, min(self.cursor, self.count - 1))
        self.virtual_size = Size(0, self.count * self.row_height)
        self.refresh()

    def move_to(self, index: int) -> None:
        self.cursor = max(0, min(index, self.count - 1))
        self.reveal_cursor()
        self.post_message(self.Moved(self))

    def reveal_cursor(self) -> None:
        top, height = self.cursor * self.row_height, self.scrollable_content_region.height
        if height:
            lowest = top + self.row_height - height
            self.scroll_to(y=min(top, max(self.scroll_offset.y, lowest)), animate=False, force=True)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        index, line = divmod(y + self.scroll_offset.y, self.row_height)
        if index >= self.count:
            return self.strip(Text())
        selected = index == self.cursor
        text = Text.assemble(("▌" if selected else " ", look.BLUE), self.row_line(index, line, self.line_width - 1))
        if not selected:
            return self.strip(text, look.STRIPE if index % 2 and self.row_height > 1 else "")
        if self.app.no_color:
            return self.strip(text, "reverse" if self.has_focus else "")
        return self.strip(text, look.CURSOR if self.has_focus else look.CURSOR_BLURRED)

    def action_step(self, rows: int) -> None:
        self.move_to(self.cursor + rows)

    def action_page(self, pages: int) -> None:
        self.action_step(pages * max(1, self.size.height // self.row_height))

    def action_jump(self, index: int) -> None:
        self.move_to(index if index >= 0 else self.count + index)

    def action_choose(self) -> None:
        if self.count:
            self.post_message(self.Chosen(self))

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is None:
            return
        index = (offset.y + self.scroll_offset.y) // self.row_height
        if index < self.count:
            self.move_to(index)
            self.clicked(event.chain)

    def clicked(self, times: int) -> None:
        if times == 2:
            self.action_choose()

    def on_resize(self) -> None:
        self.rows_changed()
        self.reveal_cursor()
