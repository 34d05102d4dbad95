import contextlib

import pytest

from tests.proxy.rig import Proxy, Registry, launch_chromium
from tests.proxy.web import Web, key_pin
from tests.support import require_program


@pytest.fixture(scope="package")
def web(tmp_path_factory):
    with contextlib.closing(Web(tmp_path_factory.mktemp("web"))) as web:
        yield web


@pytest.fixture(scope="package")
def registry():
    with contextlib.closing(Registry()) as registry:
        yield registry


@pytest.fixture(scope="package")
def start(tmp_path_factory, shared_cache, web, registry):
    def start(*arguments, **options):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("XDG_CACHE_HOME", str(shared_cache))
            return contextlib.closing(Proxy(tmp_path_factory.mktemp("proxy"), web, registry, *arguments, **options))

    return start


@pytest.fixture(scope="package")
def proxy(start):
    """It reads HTTPS."""
    with start("--read-https", settings={"skip": ["newskipped.example"]}) as proxy:
        yield proxy
        assert "could not be checked" not in proxy.stderr


@pytest.fixture(scope="package")
def sealed_proxy(start):
    with start() as proxy:
        yield proxy
        assert "could not be checked" not in proxy.stderr


# Playwright's event loop must be gone before other packages' asyncio tests run.
@pytest.fixture(scope="module")
def chromium(web, proxy):
    from playwright.sync_api import sync_playwright

    program = require_program("chromium", "chromium")
    with sync_playwright() as playwright:
        yield launch_chromium(playwright, program, map(key_pin, (web.ca, proxy.ca)), proxy.port)


@pytest.fixture
def page(chromium):
    with chromium.new_context(viewport={"width": 1000, "height": 600}) as context:
        context.set_default_timeout(60_000)
        yield context.new_page()
