import pytest

from mailguard.sites.fingerprint import Kits
from mailguard.store.database import open_state


@pytest.fixture
def state():
    with open_state() as connection:
        yield connection


@pytest.fixture
def kits(state):
    return Kits(state)
