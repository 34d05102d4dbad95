import pytest

from tests.addon.thunderbird import Thunderbird


@pytest.fixture(scope="package")
def running(tmp_path_factory, shared_cache):
    """Thunderbird is slow to start, so all tests share one."""
    thunderbird = Thunderbird(tmp_path_factory.mktemp("thunderbird"), shared_cache)
    try:
        thunderbird.start()
        yield thunderbird
    finally:
        thunderbird.stop()


@pytest.fixture
def tb(running):
    running.forget_opened()
    yield running
    running.call("closeExtras")
    assert running.call("addonErrors") == []
