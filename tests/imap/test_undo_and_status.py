import json

import pytest

from tests.dovecot import write_config
from tests.imap.chaos import Trap
from tests.imap.helpers import ASK, PHISHING, ambiguous, genuine, phishing
from tests.imap.relay import Cut, Relay


def test_undo_takes_off_its_own_tags_only(user, once, mailguard):
    user.append(phishing(), flags=["Work"])
    user.append(ambiguous())
    user.append(phishing(), flags=["$Phishing"])
    user.append(genuine(), flags=["$Phishing"])
    once()
    assert mailguard("undo", "--dry-run").out.count("would remove") == 2
    assert user.flags()[2] == ASK
    assert "2 taken back" in mailguard("undo").err
    once()
    assert user.flags() == {1: {"Work"}, 2: set(), 3: PHISHING, 4: PHISHING}
    assert "nothing to take back" in mailguard("undo").err


def test_undo_moves_mail_back_for_good(either_server, once, mailguard):
    user = either_server.add_user()
    write_config(user.account(move_to="junk"))
    mail = phishing()
    user.append(phishing(), "Junk", ["\\Deleted"])
    user.append(mail)
    once()
    assert "removed $Phishing, moved back from Junk" in mailguard("undo").out
    once()
    assert (user.mails(), user.flags(), user.flags("Junk")) == ({2: mail}, {2: set()}, {1: {"\\Deleted"}})


def test_undo_follows_filed_mail_and_counts_deleted_mail(user, once, mailguard):
    user.fill([phishing(), phishing()])
    once()
    with user.client("INBOX") as client:
        client.create_folder("Archive")
        client.move([1], "Archive")
        client.delete_messages([2])
        client.expunge()
    assert "1 taken back; 1 already deleted" in mailguard("undo").err
    assert (user.flags(), user.flags("Archive")) == ({}, {1: set()})


def test_undo_by_account_and_time(server, user, once, mailguard):
    other = server.add_user()
    write_config(user.account(), other.account(name="other"))
    user.append(phishing())
    other.append(phishing())
    once()
    mailguard("undo", "--since", "2999-01-01")
    mailguard("undo", "--account", "other", "--since", "1h")
    assert (user.flags(), other.flags()) == ({1: PHISHING}, {1: set()})
    assert "The accounts are: home, other" in mailguard("undo", "--account", "work").err


@pytest.mark.parametrize("after", [False, True])
@pytest.mark.parametrize("step", ["STORE .*Phishing", "UID COPY", "STORE .*Deleted", "UID EXPUNGE"])
def test_an_interrupted_undo_can_be_run_again(server_without_move, once, mailguard, step, after):
    user, mail = server_without_move.add_user(), phishing()
    user.append(mail)
    with Relay(server_without_move) as relay:
        write_config(relay.account(user, move_to="junk"))
        once()
        Trap(relay, step, after, lambda: None)
        assert mailguard("undo").code == 2
        once()
        assert mailguard("undo").code == 0
    assert (user.mails(), user.flags(), user.mails("Junk")) == ({2: mail}, {2: set()}, {})


@pytest.mark.parametrize("step", [b"UID COPY", b"UID EXPUNGE"])
def test_undo_after_a_daemon_that_died_in_mid_move(server_without_move, once, mailguard, step):
    def cut(line):
        if step in line:
            raise Cut
        return line

    user, mail = server_without_move.add_user(), phishing()
    user.append(mail)
    with Relay(server_without_move) as relay:
        write_config(relay.account(user, move_to="junk"))
        relay.on_command = cut
        once(code=2)
        relay.on_command = lambda line: line
        assert mailguard("undo").code == 0
        once()
    assert (list(user.mails().values()), list(user.flags().values()), user.mails("Junk")) == ([mail], [set()], {})


def test_status_before_and_after_a_run(user, once, mailguard):
    assert "Last contact  never" in mailguard("status").out
    user.fill([phishing(), genuine(), genuine()])
    once()
    shown = mailguard("status").out
    assert "3 scanned (1 phishing, 2 verified)" in shown
    assert "s ago" in shown
    assert "Last error    none" in shown
    assert "検査済み 3 通（フィッシング 1、確認済み 2）" in mailguard("status", "--lang", "ja").out


def test_status_keeps_the_last_error_and_says_when_it_is_over(user, once, mailguard):
    write_config(user.account(password_command="echo nope"))
    once(code=2)
    assert "ログインを拒否しました" in mailguard("status", "--lang", "ja").out
    line = json.loads(mailguard("status", "--json", "--lang", "en").out)
    assert (line["failing"], line["last_contact"]) == (True, None)
    write_config(user.account())
    once()
    line = json.loads(mailguard("status", "--json").out)
    assert not line["failing"]
    assert "refused the login" in line["last_error"]["message"]


def test_progress_belongs_to_the_mailbox_and_not_to_its_name(server, user, once):
    user.append(genuine())
    once()
    other = server.add_user()
    other.append(phishing())
    write_config(user.account(name="renamed"), other.account(name="home"))
    assert "renamed/INBOX: 0 scanned" in once().err
    assert other.flags() == {1: PHISHING}


@pytest.mark.parametrize("command", ["watch", "status", "undo"])
def test_without_an_account_it_points_to_setup(mailguard, command):
    result = mailguard(command)
    assert (result.code, "Run `mailguard setup`" in result.err) == (2, True)
