"""One mail as programs and people save it. Each function takes a clean mail with LF line ends, in ASCII or UTF-8."""

import codecs
import gzip

ENVELOPE = b"From MAILER-DAEMON Mon Mar  2 09:00:00 2026\n"


def crlf(mail):
    return mail.replace(b"\n", b"\r\n")


def emlx(mail):
    return (
        b"%-10d\n" % len(mail)
        + mail
        + b'<?xml version="1.0"?>\n<!DOCTYPE plist>\n<plist version="1.0"><dict/></plist>\n'
    )


def mbox(*mails):
    return b"\n".join(ENVELOPE + mail.replace(b"\nFrom ", b"\n>From ") for mail in mails)


SAVED_FORMS = {
    "crlf": crlf,
    "cr": lambda mail: mail.replace(b"\n", b"\r"),
    "crlf-twice": lambda mail: crlf(crlf(mail)),
    "mixed-line-ends": lambda mail: mail.replace(b"\n", b"\r\n", 2),
    "bom": lambda mail: codecs.BOM_UTF8 + mail,
    "notepad-unicode": lambda mail: crlf(mail).decode().encode("utf_16"),
    "notepad-big-endian": lambda mail: codecs.BOM_UTF16_BE + crlf(mail).decode().encode("utf_16_be"),
    "utf-16-without-bom": lambda mail: mail.decode().encode("utf_16_le"),
    "utf-32": lambda mail: mail.decode().encode("utf_32"),
    "blank-lines-above": lambda mail: b"\r\n \n\n" + mail,
    "title-above": lambda mail: b"Original message\n" + mail,
    "malformed-header": lambda mail: b"X-Scanner: 1\nthis is no header\n: nor this\n\xff\xfe: x\n" + mail,
    "mbox": mbox,
    "mbox-crlf": lambda mail: crlf(mbox(mail)),
    "emlx": emlx,
    "emlx-crlf": lambda mail: crlf(emlx(mail)),
    "gzip": gzip.compress,
    "gzip-of-utf-16": lambda mail: gzip.compress(mail.decode().encode("utf_16")),
}
