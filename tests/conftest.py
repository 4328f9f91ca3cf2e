import os

import pytest
from hypothesis import HealthCheck, settings

from wdne_gui.text.translation import speaking

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["LANGUAGE"] = "en"  # Whatever the machine's own is; commands that the tests start inherit it.

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _english():
    with speaking("en"):
        yield


@pytest.fixture
def polish(_english):
    with speaking("pl"):
        yield
