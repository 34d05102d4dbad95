import pytest

import mailguard
from tests.engine.support import BAIT, anchor, outcome, rules, scan, signed_by, warned
from tests.support import make_mail

NOBODY = "お知らせ <desk@stranger.example>"
FRIEND = "Hana Aoki <hana@friend.example>"


@pytest.mark.parametrize(
    ("name", "brand"),
    [
        ("三井住友カード", "smbc-card"),
        ("Vpass", "smbc-card"),
        ("楽天カード株式会社", "rakuten-card"),
        ("楽天市場", "rakuten"),
        ("えきねっと", "eki-net"),
        ("メルカリアカウント", "mercari"),
        ("ｱﾏｿﾞﾝ", "amazon"),
        ("ＰａｙＰａｙ 銀行", "paypay-bank"),
        ("AmazonSupport", "amazon"),
        ("Apple Support", "apple"),
    ],
)
def test_the_senders_name_is_a_claim(name, brand):
    assert outcome(scan(f"{name} <a@stranger.example>", text=f"アカウントを確認してください {BAIT}")) == (
        "phishing",
        brand,
    )


@pytest.mark.parametrize(
    ("subject", "text", "brand"),
    [
        ("【JCB】ご利用確認のお願い", "下記よりお願いします。", "jcb"),
        ("ご連絡", "いつもヨドバシカメラをご利用いただきありがとうございます。\n情報を更新してください。", "yodobashi"),
        ("Notice", "Your account has been suspended.\n\n© 2019-2026 Netflix, Inc.", "netflix"),
    ],
)
def test_subject_and_body_can_claim_alone(subject, text, brand):
    report = scan(NOBODY, subject, f"{text}\n{BAIT}")
    assert (report.verdict.flagged, report.brand) == (True, brand)


@pytest.mark.parametrize(
    "name",
    [
        "Аmаzоn",
        "𝐀𝐦𝐚𝐳𝐨𝐧",
        "🅰🅼🅰🆉🅾🅽",
        "Amaz0n",
        "Arnazon",
        "A\u200bma\u2060zon",
        "A\u034fm\u034fazon",
        "A m a z o n",
        "A.m.a.z.o.n",
        "Ama★zon",
        "\u202enozamA",
    ],
)
def test_a_disguise_is_seen_through_and_counts(name):
    report = mailguard.scan(f'From: "{name}" <a@stranger.example>\n\n{BAIT}'.encode())
    assert outcome(report) == ("phishing", "amazon")
    assert "disguised" in rules(report)


@pytest.mark.parametrize(
    ("name", "brand"),
    [
        ("三井住友力一ド", "smbc-card"),
        ("工ポスカード", "epos"),
        ("メル力リ", "mercari"),
        ("三井住友カ-ド", "smbc-card"),
    ],
)
def test_japanese_lookalikes(name, brand):
    report = scan(f"{name} <a@stranger.example>", text=BAIT)
    assert report.brand.startswith(brand)
    assert "disguised" in rules(report)


def test_ordinary_width_and_accents_are_no_disguise():
    assert "disguised" not in rules(scan("ＡＭＡＺＯＮ <a@stranger.example>", text=BAIT))
    assert "disguised" not in rules(scan("Societe Generale <a@stranger.example>", text=BAIT))


def test_a_near_spelling_needs_a_lure():
    assert scan("Amaozn <a@stranger.example>", text=f"Verify your account: {BAIT}").brand == "amazon"
    assert scan("Amaozn <a@stranger.example>", text=f"Holiday photos: {BAIT}").brand is None


@pytest.mark.parametrize(
    "hidden",
    [
        '<span style="display : NONE">zz</span>',
        '<span style="font-size:0px">zz</span>',
        "<div hidden>zz</div>",
        '<style>.q{display:none}</style><i class="q">zz</i>',
    ],
)
def test_hidden_text_cannot_split_a_name(hidden):
    report = scan(
        NOBODY, html=f"<div>Net{hidden}flix: your subscription is waiting for you.</div>{anchor(BAIT, 'Continue')}"
    )
    assert (report.brand, warned(report)) == ("netflix", ["bait.example"])


def test_hidden_text_alone_is_no_evidence():
    html = f'<div style="display:none">Netflix © Netflix</div><p>This week in our garden club</p>{anchor(BAIT)}'
    assert scan(NOBODY, html=html).candidates == ()


def test_a_name_only_in_alt_text_or_in_the_address():
    html = f'<img alt="PayPal" src="cid:1"><p>Your account has been limited.</p>{anchor(BAIT, "Log in")}<p><img alt="© PayPal"></p>'
    assert scan(NOBODY, html=html).brand == "paypal"
    assert (
        scan("paypal-support@stranger.example", text="Verify your account https://paypal-id.example/").brand == "paypal"
    )


@pytest.mark.parametrize(
    "word", ["ライオン", "マイナスイオン", "楽天的な人", "Pineapple", "Amazonian Trails", "Chase Miller"]
)
def test_a_name_inside_another_word_is_no_claim(word):
    assert outcome(scan(f"{word} <chase@stranger.example>", text=f"{word}\n{BAIT}")) == ("unverified", None)


@pytest.mark.parametrize(
    ("sender", "subject", "text"),
    [
        (FRIEND, "Amazon", f"Amazon lost my parcel. Amazon again! I wrote about Amazon here:\n{BAIT}"),
        (FRIEND, "Is your PayPal account OK?", f"My PayPal account has been locked. I made notes: {BAIT}"),
        ("Tech Digest <news@techdigest.example>", "Netflix raises prices", f"Netflix said so today.\n{BAIT}"),
        ('"Aoki, Hana (Microsoft)" <hana@friend.example>', "Patch v2", f"See {BAIT}"),
        (
            "order@komorebi.example",
            "ご注文の確認",
            f"Amazon Payをご利用いただきました。\nAmazonアカウントの住所へお届けします。\nhttps://komorebi.example/\n{BAIT}",
        ),
        (
            "珈琲店 <shop@komorebi.example>",
            "発送のお知らせ",
            f"ヤマト運輸にて発送しました。\n配送業者\nヤマト運輸\n{BAIT}",
        ),
        ("こもれび楽天市場店 <shop@komorebi.example>", "発送のお知らせ", "https://komorebi.example/"),
        (
            "ひかり商店 <a@hikari.example>",
            "【Amazonギフト券】が当たる",
            "応募 https://forms.gle/a\nhttps://hikari.example/",
        ),
        ("情報部 <it@kaisha.example>", "メルカリをかたるメールに注意", f"メルカリの本人確認を求めてきます。\n{BAIT}"),
        (
            "ひなた経理部 <keiri@hinata.example>",
            "請求書",
            f"{BAIT}\nお振込先\n三菱UFJ銀行\n渋谷支店\n未払いの場合はご連絡ください。",
        ),
        (
            "ホテルひなた <yoyaku@hotel.example>",
            "【楽天トラベル】ご予約",
            f"このたびは楽天トラベルよりご予約を承りました。\nチェックイン\n{BAIT}",
        ),
        ("佐川 <sagawa@kaisha.example>", "資料の件", f"至急ご確認ください。\n{BAIT}"),
        ("三井住友建設 <koho@kensetsu.example>", "会社案内", "https://kensetsu.example/"),
        ("Hilltop Toyota <hello@hilltoptoyota.example>", "Winter tyres", "Book at https://hilltoptoyota.example/book"),
    ],
)
def test_mentioning_is_not_claiming(sender, subject, text):
    assert outcome(scan(sender, subject, text)) == ("unverified", None)


QUOTED = "> いつも三井住友カードをご利用いただきありがとうございます。\n> 本人確認はこちら\n> {}\n> 発行元：三井住友カード株式会社"


def test_a_reply_that_quotes_a_company_is_left_alone():
    text = f"これで合ってる？\n{BAIT}\n\n" + QUOTED.format("https://www.smbc-card.com/")
    assert outcome(scan(FRIEND, "Re: 【三井住友カード】お知らせ", text)) == ("unverified", None)


def test_quoting_and_list_headers_exempt_no_bait():
    headers = [("List-Id", "<news.stranger.example>"), ("In-Reply-To", "<1@home.example>")]
    report = scan(NOBODY, "Re: 【三井住友カード】お知らせ", QUOTED.format(BAIT), headers=headers)
    assert (report.verdict.flagged, warned(report)) == (True, ["bait.example"])


def test_a_company_named_beside_one_link_only():
    text = f"ご登録に不備があります。\nえきねっとにログイン {BAIT}\n会報はこちら https://club.example/"
    report = scan(NOBODY, text=text)
    assert (outcome(report), warned(report)) == (("suspicious", "eki-net"), ["bait.example"])


def test_a_platform_that_sends_for_somebody():
    html = anchor("https://github.com/a/b/issues/1") + anchor("https://www.dhl.com/") + anchor(BAIT)
    assert (
        scan("DHL via GitHub <notifications@github.com>", html=html, headers=signed_by("github.com")).verdict
        != "phishing"
    )


def test_every_point_has_its_rule_and_place():
    report = scan(
        "メルカリ <a@stranger.example>",
        "【メルカリ】ご案内",
        f"こんにちは。\nメルカリをご利用いただき感謝します。\n{BAIT}",
    )
    company = report.company
    texts = {"from": report.sender, "subject": report.subject, "body": report.text}
    placed = [evidence for evidence in company.evidence if evidence.place in texts]
    assert company.score == sum(evidence.points for evidence in company.evidence)
    assert {evidence.place for evidence in placed} == set(texts)
    assert {texts[e.place][e.start : e.end] for e in placed} == {"メルカリ"}
    thanks = next(evidence for evidence in placed if evidence.rule == "thanks")
    assert (thanks.line, report.text[slice(*thanks.keyword_span)]) == (2, "をご利用いただ")


def test_padding_with_other_names_does_not_bury_a_claim():
    text = "Netflix Spotify PayPal DHL " * 3000 + f"\nメルカリをご利用いただきありがとうございます。\n{BAIT}"
    assert outcome(scan("メルカリ <a@stranger.example>", text=text)) == ("phishing", "mercari")


def test_the_real_site_follows_the_mails_language():
    sites = [mailguard.scan(make_mail("Amazon <a@b.example>", s, BAIT)).company.site for s in ("お知らせ", "Notice")]
    assert ["co.jp" in site for site in sites] == [True, False]
