"""The running daemon, as a process."""

import os
import pty
import signal
import subprocess
from contextlib import suppress

from tests.dovecot import Dovecot, write_config
from tests.imap.chaos import Trap, audit
from tests.imap.helpers import PHISHING, Daemon, genuine, phishing, status
from tests.imap.relay import answer
from tests.support import MAILGUARD, wait_until


def gets_tagged(user, folder="INBOX"):
    uid = user.append(phishing(), folder)
    return wait_until(lambda: user.flags(folder)[uid] == PHISHING)


def test_idles_holds_the_lock_and_stops_cleanly(user, relay, once, mailguard):
    with Daemon() as daemon:
        wait_until(lambda: relay.sent("IDLE"))
        assert gets_tagged(user)
        assert "already running" in once(code=2).err
        assert "watch is running" in mailguard("status").out
        once("--dry-run")
        relay.commands.clear()
        daemon.process.send_signal(signal.SIGTERM)
        assert daemon.process.wait(60) == 0
        assert daemon.log.endswith("Stopped.\n")
    assert relay.sent("LOGOUT")
    assert "watch is not running" in mailguard("status").out


def test_a_drop_in_idle_is_noticed_at_once(user, relay):
    with Daemon() as daemon:
        wait_until(lambda: relay.sent("IDLE"))
        relay.drop()
        assert gets_tagged(user)
        daemon.wait_for("working again")
        assert "the server closed the connection" in daemon.log


def test_idle_is_renewed_and_a_silent_connection_is_replaced(user, relay):
    write_config(relay.account(user, idle_seconds=1, timeout_seconds=2))
    with Daemon() as daemon:
        wait_until(lambda: len(relay.sent("IDLE")) >= 2)
        relay.silence()
        assert gets_tagged(user)
        assert "did not answer" in daemon.log


def test_news_that_comes_just_before_idle_is_not_missed(user, relay):
    def on_command(line):
        if b"IDLE" in line and len(relay.sent("IDLE")) == 1:
            user.append(phishing())
            return line, b"* 1 EXISTS\r\n"
        return line

    relay.on_command = on_command
    with Daemon() as daemon:
        daemon.wait_for("tagged $Phishing")
    assert relay.connections == 1


def test_survives_a_restart_of_the_server():
    with Dovecot() as server:
        user = server.add_user()
        write_config(user.account())
        with Daemon() as daemon:
            daemon.wait_until_watching()
            server.stop()
            daemon.wait_for("refused the connection")
            assert status()[0]["failing"]
            server.start()
            assert gets_tagged(user)
            daemon.wait_for("working again")
            assert not wait_until(lambda: [line for line in status() if not line["failing"]])[0]["waiting"]


def test_polls_where_the_server_has_no_idle_or_refuses_it(user, relay):
    relay.on_command = lambda line: answer(line, b"NO Not now") if b"IDLE" in line else line
    with Dovecot("IMAP4rev1") as server:
        other = server.add_user()
        write_config(other.account(name="old", poll_seconds=1), relay.account(user, poll_seconds=1))
        with Daemon() as daemon:
            daemon.wait_until_watching(2)
            assert gets_tagged(other)
            assert gets_tagged(user)
            assert "old/INBOX: The server has no IDLE, so it is polled every 1 s" in daemon.log
    assert (relay.connections, len(relay.sent("IDLE"))) == (1, 1)


def test_many_folders_share_five_connections(user, relay):
    folders = [f"箱{number}" for number in range(7)]
    for folder in folders:
        user.append(genuine(), folder)
    write_config(relay.account(user, folders=folders, poll_seconds=1))
    with Daemon() as daemon:
        daemon.wait_until_watching(7)
        for folder in folders:
            user.append(phishing(), folder)
        wait_until(lambda: all(user.flags(folder) == {1: set(), 2: PHISHING} for folder in folders))
    assert relay.connections == 5


def test_a_wrong_password_is_tried_once_and_the_others_go_on(server, user, relay):
    wrong = relay.account(
        server.add_user(), name="bad", password_command="echo nope", folders=["INBOX", "Junk", "Sent"]
    )
    write_config(wrong, user.account())
    with Daemon() as daemon:
        daemon.wait_for("This account is stopped")
        daemon.wait_until_watching()
        assert gets_tagged(user)
        assert daemon.log.count("check the user name and password") == 1
    assert relay.connections == 1
    assert [line["failing"] for line in status()] == [True, True, True, False]


def test_exits_when_every_account_has_stopped(user, mailguard):
    write_config(user.account(password_command="echo nope"))
    assert mailguard("watch").code == 2


def test_kill_in_mid_batch(user, relay, once):
    expected = {phishing(): ("INBOX", PHISHING) for _ in range(20)} | {genuine(): ("INBOX", set()) for _ in range(60)}
    user.fill(expected)
    with Daemon() as daemon:
        trap = Trap(relay, "HEADER.FIELDS", True, daemon.kill)
        assert trap.sprung.wait(60)
    relay.commands.clear()
    once()
    assert not any(audit(user, expected).values())
    assert sum(len(line.split()[3].split(b",")) for line in relay.sent(r"PEEK\[\]")) == 30


def test_undo_beside_the_daemon_is_not_redone(user, mailguard):
    write_config(user.account(move_to="junk"))
    user.append(phishing())
    with Daemon("--verbose") as daemon:
        daemon.wait_until_watching()
        assert mailguard("undo").code == 0
        daemon.wait_for("left alone")
    assert (user.flags(), user.flags("Junk")) == ({2: set()}, {})


def test_a_backlog_gets_a_progress_bar_on_a_terminal(user):
    user.fill(genuine() for _ in range(200))
    ours, theirs = pty.openpty()
    process = subprocess.Popen([*MAILGUARD, "watch", "--once"], stderr=theirs, env=os.environ | {"TERM": "xterm"})
    os.close(theirs)
    screen = b""
    with suppress(OSError):
        while chunk := os.read(ours, 4096):
            screen += chunk
    os.close(ours)
    assert process.wait() == 0
    assert "━" in screen.decode()
    assert b"/200" in screen
    assert b"200 scanned" in screen
