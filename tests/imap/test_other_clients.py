"""The user's mail program works on the same mailbox, and has the last word."""

from datetime import UTC, datetime

import pytest

from tests.dovecot import write_config
from tests.imap.helpers import PHISHING, genuine, phishing
from tests.imap.relay import Cut

NOON = datetime(2026, 1, 5, 12, tzinfo=UTC)


def untag(user, uid, folder="INBOX"):
    with user.client(folder) as client:
        client.remove_flags([uid], ["$Phishing"])


def renumber(user):
    """A new UIDVALIDITY, as after a restore from backup."""
    with user.client() as client:
        old = client.folder_status("INBOX", ["UIDVALIDITY"])[b"UIDVALIDITY"]
    maildir = user.home / "Maildir"
    for index in maildir.glob("dovecot.*"):
        index.unlink()
    (maildir / "dovecot-uidlist").write_text(f"3 V{old + 1000} N1\n")


def on_first(relay, word, deed):
    done = []

    def on_command(line):
        if word in line and not done:
            done.append(True)
            deed()
        return line

    relay.on_command = on_command
    return done


def test_a_removed_tag_stays_removed(user, once):
    user.append(phishing())
    once()
    untag(user, 1)
    user.append(phishing())
    once()
    assert user.flags() == {1: set(), 2: PHISHING}


def test_a_removed_tag_stays_removed_in_another_watched_folder(user, once):
    write_config(user.account(folders=["INBOX", "Junk"]))
    user.append(phishing())
    once()
    untag(user, 1)
    with user.client("INBOX") as client:
        client.move([1], "Junk")
    once()
    assert user.flags("Junk") == {1: set()}


@pytest.mark.parametrize("verb", ["move", "copy"])
@pytest.mark.parametrize("untagged", [False, True])
def test_mail_that_the_user_brings_back_stays(user, once, verb, untagged):
    write_config(user.account(move_to="junk", folders=["INBOX", "Junk"]))
    user.append(phishing())
    once()
    if untagged:
        untag(user, 1, "Junk")
    with user.client("Junk") as client:
        getattr(client, verb)([1], "INBOX")
    once()
    assert user.flags() == {2: set() if untagged else PHISHING}


@pytest.mark.parametrize(("move_to", "folder"), [(None, "INBOX"), ("junk", "Junk")])
def test_every_delivery_of_an_identical_mail_is_tagged(user, once, move_to, folder):
    write_config(user.account(move_to=move_to))
    mail = phishing()
    for copies in (2, 1):
        for _ in range(copies):
            user.append(mail, time=NOON)
        once()
    assert user.flags(folder) == {1: PHISHING, 2: PHISHING, 3: PHISHING}


def test_a_mail_sent_again_later_is_tagged_though_the_first_was_cleared(user, once):
    mail = phishing()
    user.append(mail, time=NOON)
    once()
    untag(user, 1)
    user.append(mail)
    once()
    assert user.flags() == {1: set(), 2: PHISHING}


def test_a_new_uidvalidity_rescans_but_brings_no_tag_back(user, once):
    cleared, tagged, late = phishing(), phishing(), phishing()
    for mail in (genuine(), cleared, tagged):
        user.append(mail)
    once()
    with user.client("INBOX") as client:
        client.delete_messages([1])
        client.expunge()
    untag(user, 2)
    user.append(late)
    renumber(user)
    assert "renumbered" in once().err
    assert user.mails() == {1: cleared, 2: tagged, 3: late}
    assert user.flags() == {1: set(), 2: PHISHING, 3: PHISHING}


def test_a_tag_cut_short_by_a_new_uidvalidity_goes_on_the_right_mail(user, relay, once):
    user.append(genuine())
    user.append(phishing())
    user.append(genuine())

    def cut(line):
        if b"STORE" in line:
            raise Cut
        return line

    relay.on_command = cut
    once(code=2)
    relay.on_command = lambda line: line
    with user.client("INBOX") as client:
        client.delete_messages([1])
        client.expunge()
    renumber(user)
    once()
    assert user.flags() == {1: PHISHING, 2: set()}


def test_undo_finds_its_mail_after_a_new_uidvalidity(user, once, mailguard):
    user.append(genuine())
    user.append(phishing())
    user.append(genuine(), flags=["$Phishing"])
    once()
    with user.client("INBOX") as client:
        client.delete_messages([1])
        client.expunge()
    renumber(user)
    assert mailguard("undo").code == 0
    assert user.flags() == {1: set(), 2: PHISHING}


@pytest.mark.parametrize("moment", [b"RFC822.SIZE", b"BODY.PEEK[]", b"HEADER.FIELDS", b"STORE", b"UID MOVE"])
def test_a_second_client_moves_and_expunges_in_mid_batch(user, relay, once, moment):
    write_config(relay.account(user, move_to="junk"))
    mails = [phishing() for _ in range(4)]
    user.fill(mails)

    def interfere():
        with user.client("INBOX") as client:
            client.create_folder("Archive")
            client.move([2], "Archive")
            client.delete_messages([3])
            client.expunge()

    happened = on_first(relay, moment, interfere)
    once()
    assert happened
    assert user.mails() == {}
    assert set(user.mails("Junk").values()) == {mails[0], mails[3]}
    assert user.mails("Archive") == {1: mails[1]}


@pytest.mark.parametrize("moment", [b"SEARCH", b"BODY.PEEK[]", b"STORE"])
def test_mail_that_arrives_while_it_works_is_found(user, relay, once, moment):
    user.append(phishing())
    on_first(relay, moment, lambda: user.append(phishing()))
    once()
    assert user.flags() == {1: PHISHING, 2: PHISHING}


def test_new_mail_does_not_wait_behind_a_backlog(user, relay, once):
    user.fill(genuine() for _ in range(160))
    on_first(relay, b"BODY.PEEK[]", lambda: user.append(phishing()))
    once()
    fetched = [line.split()[3].split(b",") for line in relay.sent(r"BODY\.PEEK\[\]")]
    assert b"161" in fetched[1] + fetched[2]
    assert sorted(int(uid) for batch in fetched for uid in batch) == list(range(1, 162))
