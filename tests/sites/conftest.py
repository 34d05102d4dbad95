import pytest

from mailguard.checker import Checker
from mailguard.sites.inspector import Inspector
from tests.sites.servers import Internet


@pytest.fixture
def internet():
    with Internet() as started:
        yield started


@pytest.fixture
def inspector(internet, tmp_path):
    """Makes an Inspector that can reach only `internet`. `settings` go into the `inspect:` section."""

    def make(settings=None, **options):
        config = internet.config(tmp_path, **(settings or {}))
        return Inspector(Checker(config), config, **options)

    return make
