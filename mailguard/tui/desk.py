"""Carrying out the user's decisions, in order, on one thread: remember, scan again, tag, and keep what undo needs."""

import sqlite3
import threading
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from mailguard.answers import NO_COMPANY, Mark
from mailguard.config import Config
from mailguard.errors import MailguardError
from mailguard.language import tr
from mailguard.report import Candidate, Report, Verdict
from mailguard.store import answers
from mailguard.store.database import open_state
from mailguard.tui.entry import Entry
from mailguard.tui.news import Post, Said, Settled, Trouble
from mailguard.tui.scanner import Scanner, cause
from mailguard.tui.source import Mail, Source, Tags, Vanished

_Write = Callable[[sqlite3.Connection], object]


@dataclass(slots=True)
class _Step:
    """One decision. Without `take_back` it was a move. `before` has each retagged mail's verdict and tags."""

    mail: Mail
    summary: str = ""
    take_back: _Write | None = None
    before: dict[Mail, tuple[Verdict, Tags]] = field(default_factory=dict)


class Desk:
    """Its public methods return at once; what comes of them is posted."""

    def __init__(self, sources: Sequence[Source], config: Config, post: Post) -> None:
        self.sources = sources
        self.scanner = Scanner(config, post)
        self._post = post
        self._steps: list[_Step] = []
        self._wake = threading.Condition()
        self._decisions: deque[Callable[[], None]] = deque()
        # Other mails that a decision touches. They wait while the user decides more.
        self._follow_ups: deque[tuple[Source, Callable[[], None]]] = deque()
        self._until_reload: list[tuple[Source, Callable[[], None]]] = []
        self._working = self._closed = False

    @property
    def busy(self) -> bool:
        with self._wake:
            return self._working or bool(self._decisions or self._follow_ups)

    def start(self) -> None:
        threading.Thread(target=self._work, daemon=True).start()
        for source in self.sources:
            self.scanner.load(source)

    def close(self) -> None:
        self.scanner.stop()
        with self._wake:
            self._closed = True
            self._wake.notify()
        for source in self.sources:
            source.close()

    def reload(self) -> None:
        for source in self.sources:
            self.scanner.load(source)
        self._submit(self._catch_up)

    def mark(self, mail: Mail, mark: Mark) -> None:
        summary = tr(f"Marked as {mark}.", f"{'本物' if mark == 'genuine' else 'フィッシング'}と判断しました。")
        self._submit(partial(self._answer, mail, summary, partial(answers.remember_mark, mark=mark)))

    def choose_company(self, mail: Mail, brand: str) -> None:
        if brand == NO_COMPANY:
            summary = tr("Checked as claiming no company.", "どの企業も名乗っていないものとして判定しました。")
        else:
            known = [*self.scanner.entry(mail).report().candidates]
            company = self.scanner.checker.catalog.brands.get(brand) or next(c for c in known if c.brand == brand)
            name = company.label
            summary = tr(f"Checked against {name}.", f"{name}のメールとして判定しました。")
        self._submit(partial(self._answer, mail, summary, partial(answers.remember_company, brand=brand)))

    def trust(self, mail: Mail, company: Candidate, domain: str) -> None:
        self._submit(partial(self._trust, mail, company, domain))

    def move_to_junk(self, mail: Mail) -> None:
        self._submit(partial(self._move, mail))

    def undo(self) -> None:
        self._submit(self._undo)

    def _submit(self, decision: Callable[[], None]) -> None:
        with self._wake:
            self._decisions.append(decision)
            self._wake.notify()

    def _work(self) -> None:
        while True:
            with self._wake:
                self._working = False
                if not (self._decisions or self._follow_ups):
                    self._post(Settled())
                self._wake.wait_for(lambda: self._closed or self._decisions or self._follow_ups)
                if self._closed:
                    return
                self._working = True
                task = self._decisions.popleft() if self._decisions else self._follow_up
            try:
                task()
            except Exception as error:
                self._post(Said(cause(error), problem=True))

    def _follow_up(self) -> None:
        source, task = self._follow_ups.popleft()
        if any(source is waiting for waiting, _ in self._until_reload):
            self._until_reload.append((source, task))
            return
        self.scanner.wait_for_turn()
        self._now_or_later(source, task)

    def _now_or_later(self, source: Source, task: Callable[[], None]) -> None:
        try:
            task()
        except Vanished:
            pass
        except MailguardError as error:
            self._until_reload.append((source, task))
            behind = tr(
                "Your decision is saved, but has not reached every mail (r tries again).",
                "判断は保存しましたが、反映できていないメールがあります（r で再試行）。",
            )
            self._post(Trouble(source, f"{behind} {source.name}: {error}"))

    def _catch_up(self) -> None:
        self._follow_ups += self._until_reload
        self._until_reload = []
        self._queue_rescans(self.scanner.reread_answers(), None)

    def _answer(self, mail: Mail, summary: str, remember: Callable[[sqlite3.Connection, Report], None]) -> None:
        # Reading comes first: if the mail is out of reach, nothing has changed.
        data = mail.source.read(mail)
        report = self.scanner.entry(mail).report()
        with open_state() as connection:
            before = answers.snapshot(connection, report)
            remember(connection, report)
        self._carry_out(_Step(mail, summary, partial(answers.restore, report=report, before=before)), data)

    def _trust(self, mail: Mail, company: Candidate, domain: str) -> None:
        data = mail.source.read(mail)
        with open_state() as connection:
            is_new = answers.trust_domain(connection, self.scanner.checker.catalog, company.brand, domain)
        summary = tr(
            f"Trusted {domain} for {company.label}.", f"{domain} を{company.label}のドメインとして信頼しました。"
        )
        forget: _Write = partial(answers.forget_domain, brand=company.brand, domain=domain)
        self._carry_out(_Step(mail, summary, forget if is_new else lambda _: None), data)

    def _carry_out(self, step: _Step, data: bytes) -> None:
        self._steps.append(step)
        self._queue_rescans([mail for mail in self.scanner.reread_answers() if mail is not step.mail], step)
        was, now = self._rescan(step.mail, data)
        self._now_or_later(step.mail.source, partial(self._tag, step, was, now))
        self._post(Said(f"{step.summary} {_outcome(now)}"))

    def _move(self, mail: Mail) -> None:
        junk = mail.source.move_to_junk(mail)
        self._steps.append(step := _Step(mail, tr(f"Moved to '{junk}'.", f"「{junk}」に移動しました。")))
        self.scanner.announce([mail])
        self._post(Said(step.summary + tr(" (u undoes)", "（u で戻す）")))

    def _undo(self) -> None:
        if not self._steps:
            self._post(Said(tr("Nothing to undo.", "元に戻す操作はありません。")))
            return
        step = self._steps[-1]
        if step.take_back:
            self._take_back(step, step.take_back)
        else:
            try:
                step.mail.source.move_back(step.mail)
            except Vanished:
                self._steps.pop()
                raise
            self.scanner.announce([step.mail])
        self._steps.pop()
        subject = self.scanner.entry(step.mail).subject[:40]
        self._post(Said(tr(f"Undone: {step.summary} ({subject})", f"取り消しました: {step.summary}（{subject}）")))

    def _take_back(self, step: _Step, write: _Write) -> None:
        """The answer goes even if the mail is out of reach; the rest then follows later."""
        with open_state() as connection:
            write(connection)
        touched = dict.fromkeys([*self.scanner.reread_answers(), *step.before])
        touched.pop(step.mail, None)
        self._follow_ups += [(mail.source, partial(self._revert, mail, step)) for mail in touched]
        self._now_or_later(step.mail.source, partial(self._revert, step.mail, step))

    def _revert(self, mail: Mail, step: _Step) -> None:
        was, now = self._rescan(mail, mail.source.read(mail))
        verdict, tags = step.before.get(mail, (None, Tags()))
        if now.verdict is verdict:
            mail.source.restore_tags(mail, tags)
        elif _differ(was, now):
            self._tag(None, was, now)

    def _queue_rescans(self, mails: Sequence[Mail], step: _Step | None) -> None:
        def bring_up_to_date(mail: Mail) -> None:
            was, now = self._rescan(mail, mail.source.read(mail))
            # An unchanged verdict leaves the tags alone: the user may have taken one off.
            if _differ(was, now):
                self._now_or_later(mail.source, partial(self._tag, step, was, now))

        self._follow_ups += [(mail.source, partial(bring_up_to_date, mail)) for mail in mails]

    def _rescan(self, mail: Mail, data: bytes) -> tuple[Entry, Entry]:
        was, now = self.scanner.entry(mail), self.scanner.scan(mail, data)
        self.scanner.announce([mail])
        return was, now

    def _tag(self, step: _Step | None, was: Entry, now: Entry) -> None:
        # A try that was postponed goes by what holds now.
        now = self.scanner.entry(now.mail)
        tags = now.mail.source.tag(now.mail, was.verdict, now.verdict, now.mark)
        if step:
            step.before.setdefault(now.mail, (was.verdict, tags))


def _differ(was: Entry, now: Entry) -> bool:
    return (was.verdict, was.mark) != (now.verdict, now.mark)


def _outcome(entry: Entry) -> str:
    verdict = "" if entry.mark else tr(f"Verdict: {entry.verdict.label}. ", f"判定: {entry.verdict.label}")
    return verdict + tr("(u undoes)", "（u で戻す）")
