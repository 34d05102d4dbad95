"""What happens to the requests that the proxy can read: a page is passed, barred or held, and all else streams by."""

import asyncio
import re
from dataclasses import replace

from mitmproxy.http import HTTPFlow, Response

from mailguard.proxy import views
from mailguard.proxy.bar import Bar, insert_bar
from mailguard.proxy.body import Body
from mailguard.proxy.compression import CODINGS
from mailguard.proxy.judge import Judge
from mailguard.proxy.ledger import Action, Case, Ledger
from mailguard.proxy.messages import client_of, host_of, is_html, may_be_page, url_of, wants_page
from mailguard.proxy.resources import Loading, Resources
from mailguard.sites.fingerprint import PageLoad
from mailguard.sites.report import Level

_FRAME = re.compile(rb"(?i)<i?frame\b")
_OF_THE_ORIGINAL = ("content-encoding", "content-length", "etag", "last-modified", "content-md5", "content-digest")


class Pages:
    """A mitmproxy addon. A hook that raises is logged and the flow goes on, so each changes it in its last step."""

    def __init__(self, judge: Judge, ledger: Ledger) -> None:
        self._judge = judge
        self._ledger = ledger
        self._resources = Resources()
        self._reviews: set[asyncio.Task[None]] = set()

    async def requestheaders(self, flow: HTTPFlow) -> None:
        if flow.response or flow.error:
            return
        request = flow.request
        request.stream = True
        exempt = self._judge.exempts(host_of(request))
        is_page = wants_page(request)
        self._resources.requested(flow, is_page=is_page)
        if exempt:
            return
        answer = self._refusal(flow, is_page=is_page)
        if is_page and not answer:
            answer = await self._expect_page(flow)
        if answer:
            request.stream, flow.response = False, answer

    def responseheaders(self, flow: HTTPFlow) -> None:
        assert flow.response
        flow.response.stream = True
        if flow.metadata.pop("wants-page", False) and may_be_page(flow.response):
            flow.metadata["page"], flow.response.stream = True, False
        self._resources.answering(flow)

    async def page_start(self, flow: HTTPFlow) -> None:
        assert flow.response
        flow.response.stream = True
        if flow.metadata.pop("page", False):
            await self._decide(flow, flow.response, complete=False)

    async def response(self, flow: HTTPFlow) -> None:
        if flow.metadata.pop("page", False) and flow.response:
            await self._decide(flow, flow.response, complete=True)
        self._finished(flow)

    def error(self, flow: HTTPFlow) -> None:
        self._finished(flow)

    def _finished(self, flow: HTTPFlow) -> None:
        self._resources.finished(flow)
        if loading := flow.metadata.pop("still-arriving", None):
            loading.change(-1)

    def _refusal(self, flow: HTTPFlow, *, is_page: bool) -> Response | None:
        """Nothing goes to or comes from a page that turned out dangerous after it was shown, but the user may leave."""
        request = flow.request
        addresses = [url_of(request)]
        if not (is_page and request.method == "GET"):
            addresses += [request.headers.get("referer", ""), request.headers.get("origin", "")]
        for address in filter(None, addresses):
            if case := self._ledger.cut_off(client_of(flow), self._judge.scope(address)):
                return views.hold_page(case) if is_page else views.refusal(case)
        return None

    async def _expect_page(self, flow: HTTPFlow) -> Response | None:
        """Get ready for a page, and return an answer if the site is not to be asked."""
        request, client, url = flow.request, client_of(flow), url_of(flow.request)
        scope = self._judge.scope(url)
        latest = self._ledger.latest(client, scope)
        await self._judge.begin(url, count_visit=not (latest and latest.action.stops))
        # A form from elsewhere, such as a mail's attachment, would be delivered before its answer could be judged.
        from_elsewhere = request.method == "POST" and (latest is None or latest.action.stops)
        if from_elsewhere and not self._ledger.allows(client, scope):
            report, _ = await self._judge.first_look(url)
            if report and report.level is Level.PHISHING:
                return views.hold_page(self._ledger.record(Case(client, scope, report, Action.HELD)))
        offered = [coding.strip() for coding in request.headers.get("accept-encoding", "identity").split(",")]
        readable = [coding for coding in offered if coding.partition(";")[0].lower() in CODINGS]
        if readable != offered:
            request.headers["accept-encoding"] = ", ".join(readable) or "identity"
        flow.metadata["wants-page"] = True
        return self._ledger.take_replay(client, url) if request.method == "GET" else None

    async def _decide(self, flow: HTTPFlow, response: Response, *, complete: bool) -> None:
        body = Body(response)
        body.complete = complete
        beginning = body.decode(response.raw_content or b"")
        if (complete and not beginning) or not is_html(response, beginning):
            return
        client, url = client_of(flow), url_of(flow.request)
        report, hurried = await self._judge.first_look(url, body.page)
        if report is None:
            return
        scope = self._judge.scope(url)
        dangerous, allowed = report.level is Level.PHISHING, self._ledger.allows(client, scope)
        case, barred = Case(client, scope, report, Action.PASSED, url), None
        if report.level.flagged and (allowed or not dangerous) and not body.overflowed:
            bar = Bar(report.risk, dangerous, views.advice(report), case.report_url, self._follows_bar(flow))
            barred = _with_bar(response, beginning, bar, complete=complete)
        # A suspicious page that cannot take a bar is held too, rather than shown with no warning.
        if report.level.flagged and not barred and not allowed:
            held = self._ledger.record(replace(case, action=Action.HELD), response if complete else None)
            flow.response = views.hold_page(held)
            return
        if barred:
            case = replace(case, action=Action.BARRED)
            flow.response = response = barred
            body.send_decoded = True
        self._ledger.record(case)
        loading = self._resources.page_began(flow, has_frames=_FRAME.search(beginning) is not None)
        if not complete:
            response.stream = body.relay
            flow.metadata["still-arriving"] = loading
            loading.change(+1)
        review = asyncio.create_task(self._review(case, body, loading, response.status_code, hurried or not complete))
        self._reviews.add(review)
        review.add_done_callback(self._reviews.discard)

    def _follows_bar(self, flow: HTTPFlow) -> bool:
        referrer = self._judge.scope(flow.request.headers.get("referer", ""))
        case = self._ledger.latest(client_of(flow), referrer)
        return case is not None and case.action is Action.BARRED

    async def _review(self, shown: Case, body: Body, loading: Loading, status: int, needed: bool) -> None:
        """Judge the page again once its resources, the rest of its body and the slow look-ups are in."""
        load = PageLoad(shown.resume, await loading.settle(), status)
        report = await self._judge.second_look(shown.resume, lambda: body.page(load), needed=needed) or shown.report
        if report.level is Level.PHISHING and not self._ledger.allows(shown.client, shown.scope):
            self._ledger.record(Case(shown.client, shown.scope, report, Action.CUT_OFF, shown.resume))
        elif shown.action is Action.PASSED and not body.fully_read:
            self._ledger.record(Case(shown.client, shown.scope, report, Action.UNREAD))


def _with_bar(original: Response, beginning: bytes, bar: Bar, *, complete: bool) -> Response | None:
    response = original.copy()
    response.raw_content = insert_bar(beginning, response.headers, bar)
    if response.raw_content is None:
        return None
    for name in _OF_THE_ORIGINAL:
        response.headers.pop(name, None)
    response.headers["cache-control"] = "no-store"
    if complete and "transfer-encoding" not in response.headers:
        response.headers["content-length"] = str(len(response.raw_content))
    return response
