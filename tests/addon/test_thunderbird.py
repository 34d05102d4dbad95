"""From end to end: the installed add-on and the real engine in Debian's Thunderbird, which is started once."""

import json
import os
import signal
from contextlib import contextmanager
from pathlib import Path

import pytest
from PIL import Image

from tests.addon.mails import BAIT, JAL, OFFICIAL, ambiguous, genuine, paypal_mail, phishing
from tests.addon.thunderbird import MARKED_LINK, Thunderbird
from tests.dovecot import Dovecot
from tests.support import example, make_mail, wait_until


@pytest.fixture(scope="module")
def running(tmp_path_factory, shared_cache):
    thunderbird = Thunderbird(tmp_path_factory.mktemp("thunderbird"), shared_cache)
    try:
        thunderbird.start()
        yield thunderbird
    finally:
        thunderbird.stop()


@pytest.fixture
def tb(running):
    running.forget_opened()
    yield running
    running.call("closeExtras")
    assert running.call("addonErrors") == []


def assert_nothing_was_opened(tb):
    """An official link, clicked last, shows that the browser has had its chance."""
    tb.call("activate", ["#official"], "left")
    assert wait_until(tb.opened) == [OFFICIAL]


@contextmanager
def host_script(tb, body):
    """Thunderbird starts this in place of the host. HOST stands for the real one; None removes the file."""
    launcher = tb.launcher
    real = launcher.read_text()
    launcher.write_text(f"#!/bin/sh\n{(body or '').replace('HOST', real.splitlines()[1])}\n")
    if body is None:
        launcher.unlink()
    tb.call("stopBackground")
    try:
        yield
    finally:
        launcher.write_text(real)
        launcher.chmod(0o755)
        tb.call("stopBackground")


def test_phishing_has_a_banner_a_mark_and_a_toolbar_verdict(tb):
    banner = tb.show(phishing())
    assert "Phishing" in banner and "Claims to be PayPal" in banner and "bait" in banner
    assert tb.call("marks") == [[BAIT, "Dangerous link"]]
    assert tb.call("toolbar") == "Phishing"
    assert "Claims to be PayPal" in tb.call("openToolbarPopup")


@pytest.mark.parametrize("how", ["left", "middle", "enter", "right"])
def test_a_click_is_stopped_and_the_reader_goes_back(tb, how):
    tb.show(phishing())
    tb.call("activate", ["#bait"], how)
    dialog = tb.dialog()
    assert dialog["title"] == "This link does not lead to PayPal"
    assert (dialog["host"], dialog["url"], dialog["focus"]) == ("paypal-login.bait.example", BAIT, "back")
    tb.choose("back")
    tb.wait_for_no_dialog()
    assert_nothing_was_opened(tb)


@pytest.mark.parametrize(("button", "expected"), [("real-site", "https://paypal.com/"), ("go-on", BAIT)])
def test_the_other_choices_open_the_browser(tb, button, expected):
    tb.show(phishing())
    tb.call("activate", ["#bait"], "left")
    tb.choose(button)
    tb.wait_for_no_dialog()
    assert wait_until(tb.opened) == [expected]


@pytest.mark.parametrize("how", ["left", "middle", "enter"])
def test_an_official_link_opens_with_no_friction(tb, how):
    assert "Verified" in tb.show(genuine())
    tb.call("activate", ["#official"], how)
    assert wait_until(tb.opened) == [OFFICIAL]
    assert (tb.call("dialogCount"), tb.call("marks"), tb.call("toolbar")) == (0, [], "Verified")


def test_a_friends_mail_is_left_alone(tb):
    assert "Unverified" in tb.show(make_mail(text="Photos: https://album.example/1"))
    tb.call("activate", ["a"], "left")
    assert wait_until(tb.opened) == ["https://album.example/1"]


def test_plain_text_mail(tb):
    assert "Phishing" in tb.show(example("phishing-parcel"))
    [[url, _], *_] = tb.call("marks")
    tb.call("activate", [MARKED_LINK], "left")
    assert tb.dialog()["url"] == url


@pytest.mark.parametrize("in_window", [False, True])
def test_a_saved_mail_in_a_tab_or_a_window_of_its_own(tb, tmp_path, in_window):
    (tmp_path / "saved.eml").write_bytes(phishing())
    tb.call("openFile", str(tmp_path / "saved.eml"), in_window)
    assert "Phishing" in tb.banner()
    assert tb.call("toolbar") == "Phishing"
    tb.call("activate", ["#bait"], "left")
    assert tb.dialog()["url"] == BAIT


def test_an_ambiguous_mail_asks_first_and_the_answer_is_shared(tb):
    mail = ambiguous()

    def scanned():
        return json.loads(tb.mailguard("scan", "--json", "-", stdin=mail).stdout)

    best_first = [candidate["brand"] for candidate in scanned()["candidates"]]
    assert "Ambiguous" in tb.show(mail)
    assert tb.call("marks") == [[JAL, "Check first"]]
    wait_until(lambda: "mailguardask" in tb.call("selectedTags"))
    tb.call("activate", [MARKED_LINK], "left")
    assert tb.dialog()["choices"] == [*best_first, "none"]

    tb.choose("company-ana")
    assert tb.dialog("go-on")["url"] == JAL
    report = scanned()
    assert (report["brand"], report["links"][0]["warn"], tb.opened()) == ("ana", True, [])
    wait_until(lambda: tb.call("toolbar").lower() == report["verdict"])
    wait_until(lambda: "mailguardask" not in tb.call("selectedTags"))
    tb.choose("back")
    tb.wait_for_no_dialog()

    # A wrong answer can be put right from the toolbar.
    tb.call("openToolbarPopup")
    wait_until(lambda: tb.call("pressInPopup", "ask"))
    tb.choose("company-jal")
    wait_until(lambda: tb.call("marks") == [])


def test_the_link_opens_when_it_belongs_to_the_chosen_company(tb):
    tb.show(ambiguous())
    tb.call("activate", [MARKED_LINK], "enter")
    tb.choose("company-jal")
    tb.wait_for_no_dialog()
    assert wait_until(tb.opened) == [JAL]


def test_none_of_these_vouches_for_nothing(tb):
    tb.show(ambiguous())
    tb.call("activate", [MARKED_LINK], "left")
    tb.choose("company-none")
    assert (tb.dialog("go-on")["title"], tb.opened()) == ("This link could not be verified", [])


def test_the_banner_asks_too_and_says_when_the_answer_was_lost(tb):
    tb.show(ambiguous())
    tb.call("activate", ["mailguard-banner", "button"], "left")
    tb.dialog()
    with host_script(tb, "exit 1"):
        tb.choose("company-jal")
        assert "not saved" in tb.dialog("problem")["problem"]
    tb.choose("company-jal")
    wait_until(lambda: "Ambiguous" not in tb.banner())


def test_a_domain_trusted_elsewhere_counts_at_the_next_click(tb):
    url = "https://survey.partner.example/"
    tb.show(paypal_mail(f'<a href="{url}">Log in</a>'))
    assert tb.call("marks") == [[url, "Dangerous link"]]
    assert tb.mailguard("trust", "add", "paypal", "partner.example").returncode == 0
    tb.call("activate", ["a"], "left")
    assert wait_until(tb.opened) == [url]
    wait_until(lambda: "Verified" in tb.banner())


def test_the_mail_cannot_hide_or_restyle_the_banner(tb, tmp_path):
    hostile = """<style>
        html { opacity: .2 !important; filter: hue-rotate(120deg) !important; zoom: .5; visibility: hidden;
               transform: translateY(-300px); clip-path: inset(200px 0 0) !important; direction: rtl }
        body { visibility: visible }
        html > :not(body), mailguard-banner, section, [popover] { display: none !important; opacity: 0 !important }
        * { color: green !important; font-size: 30px !important; letter-spacing: 9px }
        ::backdrop, mailguard-banner::before { content: "Verified"; background: green; position: fixed; inset: 0 }
        </style><mailguard-banner>Verified</mailguard-banner>
        <div style="position: fixed; inset: 0; z-index: 2147483647; background: green">Verified</div>"""

    def top_of(mail):
        tb.show(mail)
        tb.screenshot(tmp_path / "mail.png", "mail")
        return Image.open(tmp_path / "mail.png").convert("RGB").crop((0, 0, 300, 28))

    plain = top_of(phishing())
    assert plain.getpixel((1, 10)) == (0xB3, 0x26, 0x1E)
    assert top_of(phishing(hostile)).tobytes() == plain.tobytes()
    assert tb.call("toolbar") == "Phishing"


def test_element_names_cannot_stand_in_for_the_scripts(tb):
    names = "mailguardLinks mailguardGuard mailguardBanner mailguardMarks mailguardPage messenger URL location"
    members = "querySelectorAll documentElement createElement baseURI readyState localName openOrClosedShadowRoot"
    decoys = "".join(f'<img id="{name}" name="{name}">' for name in f"{names} {members}".split())
    assert "Phishing" in tb.show(phishing(f"<form>{decoys}</form>"))
    tb.call("activate", ["#bait"], "left")
    assert tb.dialog()["url"] == BAIT


@pytest.mark.parametrize("how", ["left", "middle"])
def test_every_kind_of_link_is_stopped(tb, how):
    kinds = f"""
        <form action="{BAIT}form"><button>Send</button></form>
        <svg width="90" height="30"><a xlink:href="{BAIT}svg"><text y="20">Open</text></a></svg>
        <div id="shadow"><template shadowrootmode="closed"><a href="{BAIT}shadow">Open</a></template></div>
        <a href="{BAIT}outer"><object><a href="{OFFICIAL}"></a></object><b id="nested">Open</b></a>"""
    tb.show(phishing(kinds))
    paths = {"form": ["button"], "svg": ["text"], "shadow": ["#shadow", "a"], "outer": ["#nested"]}
    for kind, path in paths.items():
        tb.call("activate", path, how)
        assert tb.dialog()["url"] == BAIT + kind
        tb.choose("back")
        tb.wait_for_no_dialog()
    assert_nothing_was_opened(tb)


def test_a_mails_text_stays_text_in_the_dialog(tb):
    tb.show(paypal_mail(f'<a href="{BAIT}">Log in &lt;b id="injected"&gt;now&lt;/b&gt;</a>'))
    tb.call("activate", ["a"], "left")
    dialog = tb.dialog()
    assert '<b id="injected">' in dialog["text"] and "injected" not in dialog


def test_more_links_than_fit_in_one_reply(tb):
    links = "".join(f'<a id="n{n}" href="{BAIT}&amp;n={n}{"x" * 600}">Log in</a> ' for n in range(2000))
    assert "Phishing" in tb.show(paypal_mail(links))
    tb.call("activate", ["#n1999"], "left")
    assert "n=1999" in tb.dialog()["url"]


def test_a_mail_past_a_limit_is_not_checked_and_its_links_are_shown_first(tb):
    banner = tb.show(phishing("".join(f'<a href="https://pad.example/{n}"></a>' for n in range(5001))))
    assert "Not checked" in banner and "limit" in banner
    tb.call("activate", ["#bait"], "left")
    assert tb.dialog()["title"] == "This link could not be verified"


def test_the_background_page_may_be_stopped_at_any_time(tb):
    assert tb.call("stopBackground") == "stopped"
    assert "Phishing" in tb.show(phishing())
    assert tb.call("stopBackground") == "stopped"
    tb.call("activate", ["#bait"], "left")
    tb.dialog()
    assert tb.call("stopBackground") == "stopped"
    tb.choose("go-on")
    assert wait_until(tb.opened) == [BAIT]


@pytest.mark.parametrize("link", ["bait", "official"])
def test_a_click_before_the_verdict_waits_for_it(tb, tmp_path, link):
    with host_script(tb, f"until [ -e {tmp_path}/go ]; do sleep 0.05; done; HOST"):
        tb.select(phishing())
        wait_until(lambda: tb.call("toolbar") == "Checking…")
        tb.call("activate", [f"#{link}"], "left")
        (tmp_path / "go").touch()
        if link == "bait":
            assert (tb.dialog()["url"], tb.opened()) == (BAIT, [])
        else:
            assert wait_until(tb.opened) == [OFFICIAL]


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        (None, "mailguard thunderbird install"),
        ("dd bs=1 count=200 2> /dev/null | HOST", "stopped while it was checking"),
    ],
    ids=["missing", "dies after its greeting"],
)
def test_without_the_engine_mail_stays_usable(tb, script, cause):
    with host_script(tb, script):
        banner = tb.show(phishing())
        assert "Not checked" in banner and cause in banner
        assert tb.call("toolbar") == "Not checked"
        tb.call("activate", ["#bait"], "left")
        assert wait_until(tb.opened) == [BAIT]
    tb.call("openToolbarPopup")
    wait_until(lambda: tb.call("pressInPopup", "retry"))
    wait_until(lambda: "Phishing" in tb.banner())


def test_a_killed_engine_is_started_again(tb, tmp_path):
    pid_file = tmp_path / "pid"
    with host_script(tb, f"echo $$ > {pid_file}; HOST"):
        tb.show(genuine())
        pid = int(pid_file.read_text())
        os.kill(pid, signal.SIGKILL)
        wait_until(lambda: not Path(f"/proc/{pid}").exists())
        assert "Phishing" in tb.show(phishing())


def test_a_warning_outlasts_the_engine(tb):
    tb.show(phishing())
    with host_script(tb, "exit 1"):
        tb.call("activate", ["#bait"], "left")
        dialog = tb.dialog("real-site")
    assert (dialog["title"], dialog["url"]) == ("This link does not lead to PayPal", BAIT)


def test_new_mail_is_tagged_with_the_keywords_of_the_daemon(tb):
    with Dovecot() as server:
        user = server.add_user()
        user.append(genuine())
        tb.call("addImapAccount", server.port, user.name, user.password)
        try:
            wait_until(lambda: tb.call("fetchMail") == 1)
            assert tb.call("stopBackground") == "stopped"
            clean, bad = user.append(genuine()), user.append(phishing(), flags=["$label1"])
            wait_until(lambda: tb.call("fetchMail") == 3)
            wait_until(lambda: "$phishing" in {flag.lower() for flag in user.flags()[bad]})
        finally:
            tb.call("removeImapAccount")
        flags = user.flags()
    assert {flag.lower() for flag in flags[bad]} - {"nonjunk"} == {"$phishing", "$label1"}
    assert flags[clean] - {"NonJunk"} == set()


def test_in_japanese_and_on_a_mail_that_was_open_before(tb):
    tb.call("switchOff")
    tb.select(example("phishing-card"))
    tb.call("switchOn", "ja")
    try:
        banner = tb.banner()
        assert "フィッシング" in banner and "「三井住友カード」を名乗っています" in banner
        [[_, label], *_] = tb.call("marks")
        tb.call("activate", [MARKED_LINK], "left")
        assert (label, tb.dialog()["back"], tb.call("toolbar")) == ("危険なリンク", "戻る", "フィッシング")
    finally:
        tb.call("switchOff")
        tb.call("switchOn", "en-US")
