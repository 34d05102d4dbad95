"""A real, headless Thunderbird in a scratch home, driven through Marionette.

It cannot leave the machine: every proxy is a dead loopback port and DNS is off. Its "browser" is a script that writes
down the address it was given.
"""

import base64
import json
import os
import signal
import socket
import subprocess
from contextlib import suppress
from pathlib import Path

from marionette_driver.marionette import Marionette

from tests.dovecot import free_ports
from tests.support import MAILGUARD, require_program, wait_until

MARKED_LINK = "a:has(+ mailguard-mark)"

_CHROME_HELPERS = (Path(__file__).parent / "chrome.js").read_text("utf-8")

_PREFS = {
    "network.proxy.type": 1,
    "network.proxy.socks_remote_dns": True,
    "network.proxy.no_proxies_on": "127.0.0.1",
    "network.proxy.failover_direct": False,
    "network.proxy.allow_bypass": False,
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.manage-offline-status": False,
    "offline.autoDetect": False,
    "extensions.update.enabled": False,
    "extensions.getAddons.cache.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "mail.inappnotifications.enabled": False,
    "mailnews.start_page.enabled": False,
    "mailnews.start_page_override.mstone": "ignore",
    "mail.rights.version": 99,
    "mail.biff.show_alert": False,
    "mail.biff.play_sound": False,
    "mail.spam.manualMark": False,
    "mailnews.database.global.indexer.enabled": False,
    # Thunderbird's own question about a link whose text is another address would block the tests.
    "mail.phishing.detection.enabled": False,
    # An account with an identity keeps the set-up wizard away.
    "mail.accountmanager.accounts": "account1",
    "mail.accountmanager.localfoldersserver": "server1",
    "mail.accountmanager.defaultaccount": "account1",
    "mail.account.account1.server": "server1",
    "mail.account.account1.identities": "id1",
    "mail.identity.id1.useremail": "reader@home.example",
    "mail.identity.id1.valid": True,
    "mail.server.server1.type": "none",
    "mail.server.server1.hostname": "Local Folders",
    "mail.server.server1.userName": "nobody",
    "mail.server.server1.name": "Local Folders",
}


class Thunderbird:
    def __init__(self, home, cache):
        self._program = require_program("thunderbird", "thunderbird")
        self.home = home
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(("XDG_", "MAILGUARD_", "LC_", "DBUS_"))}
        self.env = inherited | {"HOME": str(home), "XDG_CACHE_HOME": str(cache), "LANG": "C.UTF-8"}
        self.launcher = home / ".local/share/mailguard/thunderbird/host.sh"
        self._opened = home / "opened"
        self._process = None

    def mailguard(self, *arguments, stdin=b""):
        """Run the real command as this Thunderbird's user."""
        return subprocess.run([*MAILGUARD, *arguments], input=stdin, env=self.env, capture_output=True, timeout=300)

    def start(self):
        """Start it and install the add-on as a user would."""
        [port] = free_ports(1)
        # Bound but never listening, so that nothing else can take the port.
        self._dead_proxy = socket.socket()
        self._dead_proxy.bind(("127.0.0.1", 0))
        prefs = _PREFS | {"marionette.port": port}
        for kind in ("http", "ssl", "socks"):
            prefs |= {
                f"network.proxy.{kind}": "127.0.0.1",
                f"network.proxy.{kind}_port": self._dead_proxy.getsockname()[1],
            }
        profile = self.home / "profile"
        profile.mkdir()
        lines = [f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in prefs.items()]
        (profile / "user.js").write_text("".join(lines))
        browser = self.home / "browser"
        browser.write_text(f'#!/bin/sh\nprintf "%s\\n" "$1" >> "{self._opened}"\n')
        browser.chmod(0o755)
        self._opened.touch()

        flags = ["--headless", "--marionette", "-remote-allow-system-access", "--no-remote", "--profile", profile]
        with (self.home / "thunderbird.log").open("wb") as log:
            self._process = subprocess.Popen(
                [self._program, *flags],
                env=self.env | {"MOZ_CRASHREPORTER_DISABLE": "1"},
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self._marionette = Marionette("127.0.0.1", port=port, startup_timeout=300)
        self._marionette.raise_for_port(timeout=300)
        self._marionette.start_session(timeout=300)
        self._marionette.set_context("chrome")
        self._marionette.timeout.script = 120
        self.call("prepare", str(browser))

        installed = self.mailguard("thunderbird", "install")
        assert installed.returncode == 0, installed.stderr
        manifest_warnings = self.call("installAddon", str(self.launcher.with_name("mailguard.xpi")))
        assert manifest_warnings == []

    def stop(self):
        if self._process:
            with suppress(Exception):
                self._marionette.delete_session()
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
            self._dead_proxy.close()

    def call(self, name, *arguments):
        """Run a function of chrome.js inside Thunderbird."""
        script = f"{_CHROME_HELPERS}\nreturn {name}(...arguments);"
        return self._marionette.execute_script(script, script_args=arguments, sandbox="system")

    def show(self, mail):
        """Store a mail in a local folder, select it, and return the banner's text."""
        self.select(mail)
        return self.banner()

    def select(self, mail):
        self.call("select", base64.b64encode(mail).decode())

    def banner(self):
        return wait_until(lambda: self.call("banner"))

    def dialog(self, having="back"):
        """What the dialog shows, once it has the element with this id."""
        return wait_until(lambda: (shown := self.call("dialog")) and having in shown and shown)

    def choose(self, button):
        wait_until(lambda: self.call("pressInDialog", button))

    def wait_for_no_dialog(self):
        wait_until(lambda: self.call("dialogCount") == 0)

    def opened(self):
        """The addresses given to the browser."""
        return self._opened.read_text().splitlines()

    def forget_opened(self):
        self._opened.write_text("")

    def screenshot(self, path, of="main"):
        Path(path).write_bytes(base64.b64decode(self.call("screenshot", of)))
