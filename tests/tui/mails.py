"""Mail for the reviewer's tests."""

from tests.support import example, make_mail

BAIT = "https://login.bait.example/pp"
PROVIDER = (
    ("Authentication-Results", "mx.home.example; dkim=pass header.d=mile-koukan.example; dmarc=pass header.from=mile-koukan.example"),
    ("Received", "from out.mile-koukan.example by mx.home.example with ESMTPS; Fri, 18 Dec 2026 10:10:00 +0900"),
)  # fmt: skip


def phishing(subject="Your account has been limited", link=BAIT, extra=""):
    html = (
        f'<p>Dear PayPal customer,</p><p>Verify your details today: <a href="{link}">Log in now</a></p>{extra}'
        "<p>&copy; 2026 PayPal, Inc.</p>"
    )
    date = [("Date", "Wed, 16 Dec 2026 12:00:00 +0000")]
    return make_mail("PayPal <service@desk.example>", subject, html=html, headers=date)


def genuine(subject="Your receipt"):
    html = '<p>Dear PayPal customer,</p><p><a href="https://www.paypal.com/activity">See it</a></p><p>&copy; 2026 PayPal</p>'
    return make_mail("PayPal <service@paypal.com>", subject, html=html)


def friendly(subject="Lunch", text="Shall we meet at noon?"):
    return make_mail(subject=subject, text=text)


def ambiguous(note="", authenticated=False):
    """Claims JAL or ANA, and links to JAL."""
    headers = "".join(f"{name}: {value}\n" for name, value in PROVIDER) if authenticated else ""
    return headers.encode() + example("ambiguous") + note.encode()
