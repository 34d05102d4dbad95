"""The question on its own, for `mailguard scan` in a terminal."""

from typing import TYPE_CHECKING, ClassVar

from textual.app import App
from textual.binding import Binding, BindingType

from mailguard.report import Report
from mailguard.tui import look
from mailguard.tui.dialogs.company import CompanyQuestion

if TYPE_CHECKING:
    from mailguard.catalog.model import Catalog


class QuestionApp(App[str | None]):
    CSS_PATH = "review.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "interrupt", priority=True)]

    def __init__(self, report: Report, catalog: "Catalog") -> None:
        super().__init__(ansi_color=look.no_colour() or None)
        look.apply_theme(self)
        self._question = CompanyQuestion(report, catalog)
        self.interrupted = False

    def on_mount(self) -> None:
        self.push_screen(self._question, self.exit)

    def action_interrupt(self) -> None:
        self.interrupted = True
        self.exit()


def ask_company(report: Report, catalog: "Catalog") -> str | None:
    """A company id or NO_COMPANY; None if the user skips. Ctrl-C interrupts the caller, as it would anywhere else."""
    app = QuestionApp(report, catalog)
    answer = app.run()
    if app.interrupted:
        raise KeyboardInterrupt
    return answer
