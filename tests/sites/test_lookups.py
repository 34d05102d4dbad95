import gzip
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from mailguard.sites.lookups import http
from mailguard.sites.lookups.records import LookupFailed
from mailguard.sites.report import Level
from mailguard.sites.site import Page
from tests.sites.servers import PUBLIC_ADDRESS, Web
from tests.support import wait_until

RDAP = "/rdap/domain/shop.example"


def values(report, *names):
    return [report.signal(name).value for name in names]


def test_a_new_domain_abroad_is_phishing(internet, inspector):
    internet.register("shop.example", days_old=3)
    internet.host("shop.example", country="PA")
    report = inspector().inspect("https://shop.example/")
    assert values(report, "age", "lifetime", "dns", "country") == [3, 365, "no-reverse", "PA"]
    assert report.level == Level.PHISHING


def test_an_old_domain_at_home_is_low_risk(internet, inspector):
    internet.register("shop.example", days_old=5000, years=15)
    internet.host("shop.example", reverse="shop.example")
    report = inspector().inspect("https://shop.example/")
    assert values(report, "dns", "country") == ["match", "JP"]
    assert report.risk <= 25


def test_a_reverse_name_counts_only_if_it_leads_back(internet, inspector):
    internet.host("shop.example", reverse="mail.shop.example")
    assert values(inspector().inspect("shop.example"), "dns") == ["other-name"]


def test_a_domain_with_an_address_only_at_www(internet, inspector):
    internet.records["shop.example"] = {}
    internet.host("www.shop.example")
    assert values(inspector().inspect("shop.example"), "country") == ["JP"]


def test_a_domain_that_does_not_exist(inspector):
    assert values(inspector().inspect("gone.example"), "age", "dns") == ["unregistered", "no-name"]


def test_jp_goes_to_jprs(internet, inspector):
    internet.whois["example.co.jp"] = (
        "a. [Domain Name] EXAMPLE.CO.JP\r\n[State] Connected (2011/01/01)\r\n[Registered Date] 2010/01/01\r\n"
    )
    assert values(inspector().inspect("https://www.example.co.jp/"), "lifetime", "tld") == [365, "co.jp"]
    assert internet.whois_asked == ["example.co.jp/e\r\n"]
    assert not internet.registry.asked


def test_by_default_only_registries_and_dns_hear_and_only_of_the_domain(internet, inspector):
    internet.host("shop.example")
    inspector().inspect("https://victim7.shop.example/victim7?id=victim7", Page("<p>", size=3))
    assert RDAP in internet.asked
    assert not internet.archive.asked
    inspector(archive=True).inspect("https://victim7.shop.example/victim7?id=victim7", Page("<p>", size=3))
    assert internet.archive.asked
    assert "victim7" not in "".join(internet.asked)


@pytest.mark.parametrize(
    "url", ["https://www.amazon.co.jp/", "http://192.168.0.1/", "http://printer.local/", "http://nas/"]
)
def test_official_sites_and_the_home_network_are_not_looked_up(internet, inspector, url):
    inspector(archive=True).inspect(url)
    assert internet.asked == []


def test_offline_asks_nothing(internet, inspector):
    assert (
        values(inspector(offline=True, archive=True).inspect("shop.example"), "age", "dns", "archive")
        == ["unknown"] * 3
    )
    assert internet.asked == []


@pytest.mark.parametrize(
    "url", ["https://bait-example.web.app/", "https://sites.google.com/view/example", "https://bit.ly/example"]
)
def test_a_tenant_inherits_nothing_from_its_host(internet, inspector, url):
    report = inspector().inspect(url)
    assert values(report, "age", "lifetime", "country") == ["unknown"] * 3
    assert report.signal("popularity").value in ("unknown", "unlisted")
    assert internet.asked == []


def test_an_ip_address_has_a_country_but_no_age(internet, inspector):
    internet.host("any.example", country="RU")
    assert values(inspector().inspect(f"http://{PUBLIC_ADDRESS}/"), "age", "country") == ["unknown", "RU"]


@pytest.mark.parametrize(
    "answer", [(500, {}, ""), (403, {}, ""), (200, {}, "<html>"), (302, {"Location": RDAP}, ""), lambda handler: None]
)
def test_a_failed_look_up_drops_out_of_the_mean(internet, inspector, answer):
    internet.registry.pages[RDAP] = answer
    internet.dns_broken = True
    report = inspector().inspect("shop.example")
    assert [(signal.value, signal.points) for signal in map(report.signal, ("age", "dns"))] == [("unknown", None)] * 2
    assert report.risk == inspector(offline=True).inspect("shop.example").risk


def test_a_rate_limit_is_respected_across_runs(internet, inspector):
    internet.registry.pages[RDAP] = (429, {"Retry-After": "600"}, "")
    internet.register("other.example", days_old=9)
    assert "limiting" in inspector().inspect("shop.example").signal("age").detail.en
    assert values(inspector().inspect("other.example"), "age") == ["unknown"]
    assert "/rdap/domain/other.example" not in internet.asked
    assert values(inspector(clock=lambda: time.time() + 601).inspect("other.example"), "lifetime") == [365]


def test_answers_are_cached_until_they_expire(internet, inspector):
    internet.register("shop.example", days_old=3)
    inspector().inspect("shop.example")
    asked = len(internet.asked)
    assert values(inspector().inspect("www.shop.example/other"), "age") == [3]
    assert values(inspector(offline=True).inspect("shop.example"), "age") == [3]
    assert len(internet.asked) == asked
    inspector(clock=lambda: time.time() + 25 * 3600).inspect("shop.example")
    assert (internet.asked.count(RDAP), internet.asked.count("/iana/dns.json")) == (2, 1)


def test_look_ups_run_side_by_side(internet, inspector):
    together = threading.Barrier(3, timeout=30)

    def after_meeting(answer):
        return lambda handler: (together.wait(), answer)[1]

    internet.register("shop.example", days_old=3)
    internet.host("shop.example")
    for path in (RDAP, f"/rdap/ip/{PUBLIC_ADDRESS}"):
        internet.registry.pages[path] = after_meeting(internet.registry.pages[path])
    internet.archive.pages["/cdx/search/cdx"] = after_meeting("")
    assert values(inspector(archive=True).inspect("shop.example"), "age", "country", "archive") == [3, "JP", "never"]


def test_a_slow_answer_misses_the_deadline_but_fills_the_cache(internet, inspector):
    release = threading.Event()
    internet.register("shop.example", days_old=3)
    answer = internet.registry.pages[RDAP]
    internet.registry.pages[RDAP] = lambda handler: release.wait(60) and answer
    shared = inspector()
    with ThreadPoolExecutor(8) as pool:
        reports = list(pool.map(lambda _: shared.inspect("shop.example", wait=0.05), range(8)))
    assert {report.signal("age").value for report in reports} == {"unknown"}
    release.set()
    wait_until(lambda: shared.inspect("shop.example", wait=0).signal("age").value == 3)
    assert internet.asked.count(RDAP) == 1


def test_history_and_size_difference(internet, inspector):
    internet.capture("shop.example/", "20050101000000", "old")
    internet.capture("shop.example/", "20240101000000", gzip.compress(b"x" * 1000))
    report = inspector({"archive": True}).inspect("https://shop.example/", Page("<p>", size=250))
    assert "2005-01-01" in report.signal("archive").detail.en
    assert values(report, "size-difference") == [75]


def test_a_domain_bought_for_its_past_gets_no_credit_for_it(internet, inspector):
    internet.capture("shop.example/", "20050101000000")
    internet.register("shop.example", days_old=3)
    assert values(inspector(archive=True).inspect("shop.example"), "archive") == [3]


def test_http_follows_a_referral_and_names_what_it_accepts():
    with Web() as first, Web() as second:
        first.pages["/"], second.pages["/there"] = (301, {"Location": f"{second.url}/there"}, ""), "found"
        assert http.get(first.url, "application/rdap+json", 30) == b"found"
        assert second.request_headers[0]["Accept"] == "application/rdap+json"
        with pytest.raises(LookupFailed):
            http.get(first.url, "*/*", 30, stay_on_server=True)


@pytest.mark.parametrize(
    "answer",
    [
        (200, {}, gzip.compress(b"0" * (http.MAX_BYTES + 9))),
        (200, {}, b"0" * (http.MAX_BYTES + 9)),
        (200, {"Content-Length": 500}, ""),
        (302, {"Location": "file:///no-such-file"}, ""),
    ],
    ids=["inflates", "large", "cut-short", "file"],
)
def test_http_refuses(answer):
    with Web() as web, pytest.raises(LookupFailed):
        web.pages["/"] = answer
        http.get(web.url, "*/*", 30)
