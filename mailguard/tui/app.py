"""The reviewer's Textual app."""

from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType

from mailguard.config import Config
from mailguard.tui import look
from mailguard.tui.screen import InboxScreen
from mailguard.tui.source import Source


class Reviewer(App[None]):
    CSS_PATH = "review.tcss"
    TITLE = "mailguard"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", priority=True)]

    def __init__(self, sources: Sequence[Source], config: Config) -> None:
        super().__init__(ansi_color=look.no_colour() or None)
        look.apply_theme(self)
        self._sources, self._config = sources, config

    def get_default_screen(self) -> InboxScreen:
        self.main = InboxScreen(self._sources, self._config)
        return self.main

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.MouseDown | events.MouseScrollDown | events.MouseScrollUp):
            self.main.desk.scanner.stand_aside()
        await super().on_event(event)

    async def action_quit(self) -> None:
        self.main.action_quit()
