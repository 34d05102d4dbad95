import importlib.util
from pathlib import Path

import pytest

spec = importlib.util.spec_from_file_location("build_index", Path(__file__).parents[2] / "scripts" / "build_index.py")
build_index = importlib.util.module_from_spec(spec)
spec.loader.exec_module(build_index)

SHARED_HOSTS = {"shop-pro.jp", "bit.ly"}
VOCABULARY = build_index.Vocabulary(
    languages=[{"coffee", "house", "skyline"}, {"haus"}],
    first_names={"peter", "wendy"},
    surnames={"schneider", "佐々木"},
    places={"saopaulo"},
)


@pytest.mark.parametrize(
    ("url", "domain"),
    [
        ("https://www.shop.hinode.co.jp/about", "hinode.co.jp"),
        ("https://bücher.de/", "xn--bcher-kva.de"),
        ("https://hinode.shop-pro.jp/", "hinode.shop-pro.jp"),
        ("https://hinode.github.io/", "hinode.github.io"),
        ("https://www.hinode.bank.in/", "hinode.bank.in"),
        ("https://shop-pro.jp/hinode", None),
        ("https://bit.ly/hinode", None),
        ("https://m.facebook.com/hinode", None),
        ("https://web.archive.org/web/2010/http://hinode.jp/", None),
        ("https://www.gov.uk/hinode", None),
        ("http://192.0.2.1/", None),
        ("http://[broken/", None),
        ("", None),
    ],
)
def test_only_the_companys_own_part_of_an_address_is_kept(url, domain):
    assert build_index.official_domain(url, SHARED_HOSTS) == domain


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("株式会社ひので", "ひので"),
        ("Ｈｉｎｏｄｅ™ (Japan)", "Hinode"),
        ("Hinode\tFoods, Inc.", "Hinode Foods"),
        ("#Hinode", "Hinode"),
        ("Магазин", None),
        ("24/7", None),
    ],
)
def test_names_are_cleaned(written, name):
    assert build_index.clean_name(written) == name


@pytest.mark.parametrize(
    "name", ["Skyline", "Sky Line", "Coffee House 24", "Wendy's", "Peter Quorl", "佐々木", "São Paulo", "QZX", "ココス"]
)
def test_words_people_places_and_abbreviations_are_everyday(name):
    assert build_index.is_everyday(name, VOCABULARY)


@pytest.mark.parametrize("name", ["Quorlix", "Quorlix Coffee", "Coffee Haus", "珈琲館", "ひので銀行"])
def test_distinctive_names_are_not_everyday(name):
    assert not build_index.is_everyday(name, VOCABULARY)


def test_same_named_companies_share_one_row():
    companies = [
        (["Skyline"], ["https://skyline.com"]),
        (["Quorlix"], ["https://quorlix.fr"]),
        (["QUORLÍX", ""], ["https://www.quorlix.de"]),
        (["Siteless"], ["https://facebook.com/siteless"]),
    ]
    assert build_index.index_rows(companies, SHARED_HOSTS, VOCABULARY) == [
        "QUORLÍX\tquorlix.de quorlix.fr\t",
        "Skyline\tskyline.com\teveryday",
    ]


def test_only_living_companies_that_send_mail_are_taken_from_the_map():
    def listing(role, *names):
        everywhere = {"include": ["001"]}
        tags = [{role: name, f"{role}:wikidata": name} for name in names]
        return {"items": [{"id": tag[role], "locationSet": everywhere, "tags": tag} for tag in tags]}

    tree = {
        "brands/amenity/bank": listing("brand", "Bank", "Closed"),
        "operators/amenity/post_office": listing("operator", "Post", "Town"),
        "operators/amenity/police": listing("operator", "Station"),
        "transit/route/bus": listing("operator", "Bus"),
    }
    wikidata = {name: {"officialWebsites": []} for name in ("Bank", "Closed", "Post", "Town", "Station", "Bus")}
    wikidata["Town"]["description"] = "town in Ohio"
    assert [names[0] for names, _ in build_index.mapped_companies(tree, wikidata, {"Closed"})] == ["Bank", "Post"]


def test_a_logo_found_on_another_site_gives_no_domain():
    icon = {"title": "Quorlix", "source": "https://logos.com/quorlix", "guidelines": "https://brand.quorlix.com"}
    assert list(build_index.icon_companies([icon])) == [(["Quorlix"], ["https://brand.quorlix.com"])]
