import pytest


@pytest.fixture(autouse=True)
def browser(home, monkeypatch):
    """A browser that only notes what it is given. Call the fixture for the addresses so far."""
    log, program = home / "opened", home / "browser"
    log.touch()
    program.write_text(f'#!/bin/sh\nprintf "%s\\n" "$1" >> "{log}"\n')
    program.chmod(0o755)
    monkeypatch.setenv("BROWSER", str(program))
    for name in ("DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    return lambda: log.read_text().splitlines()
