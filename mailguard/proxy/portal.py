"""http://mailguard.internal/: reports and approvals. The proxy answers for this name itself.

The browser keeps pages out of it, as it is another origin. An approval needs a token that appears only here, on a page
that cannot be framed.
"""

import secrets
from pathlib import Path

from mitmproxy.http import HTTPFlow, Request, Response

from mailguard.proxy import views
from mailguard.proxy.layers import DIRECT
from mailguard.proxy.ledger import PORTAL, PORTAL_HOST, Case, Ledger
from mailguard.proxy.messages import client_of, host_of


class Portal:
    """A mitmproxy addon."""

    def __init__(self, ledger: Ledger, certificate: Path | None, *, offline: bool) -> None:
        self._ledger = ledger
        self._certificate = certificate
        self._offline = offline

    def http_connect(self, flow: HTTPFlow) -> None:
        """Browsers try HTTPS first, and fall back when it is refused."""
        if host_of(flow.request) == PORTAL_HOST:
            flow.response = Response.make(502)

    def requestheaders(self, flow: HTTPFlow) -> None:
        # Answered at once, so that no other addon forwards it whatever happens later.
        if host_of(flow.request) in (PORTAL_HOST, DIRECT):
            flow.response = Response.make(500)

    def request(self, flow: HTTPFlow) -> None:
        if host_of(flow.request) == DIRECT:
            flow.response = views.setup_page(*flow.client_conn.sockname[:2])
        elif host_of(flow.request) == PORTAL_HOST:
            flow.response = self._answer(flow.request, client_of(flow))
        else:
            return
        if flow.request.method == "HEAD":
            flow.response.raw_content = b""

    def _answer(self, request: Request, client: str) -> Response:
        match request.path_components:
            case ():
                warnings, passed = (self._ledger.cases(client, passed=passed) for passed in (False, True))
                return views.home_page(warnings, passed, reads_https=bool(self._certificate), offline=self._offline)
            case ("ca.pem",) if self._certificate:
                headers = {
                    "content-type": "application/x-x509-ca-cert",
                    "content-disposition": "attachment; filename=mailguard-ca.pem",
                }
                return Response.make(200, self._certificate.read_bytes(), headers)
            case ("report", case_id) if case := self._ledger.find(client, case_id):
                return views.report_page(case, allowed=self._ledger.allows(client, case.scope))
            case ("allow", case_id) if (case := self._ledger.find(client, case_id)) and case.action.stops:
                return self._allow(request, case) if request.method == "POST" else views.confirm_page(case)
        return views.missing_page()

    def _allow(self, request: Request, case: Case) -> Response:
        token = request.urlencoded_form.get("token", "").encode("utf-8", "replace")
        if request.headers.get("origin", PORTAL) != PORTAL or not secrets.compare_digest(token, case.token.encode()):
            return views.confirm_page(case, status=403)
        self._ledger.allow(case)
        if not case.resume:
            return views.allowed_page(case)
        return Response.make(303, b"", {"location": case.resume, "referrer-policy": "no-referrer"})
