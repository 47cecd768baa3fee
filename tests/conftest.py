import gc
import os
from contextlib import ExitStack

import pytest

from tests.rig.centre import Centre
from tests.rig.postgres import Postgres

# A protocol is a great many lasting objects, which the collector would go over again and again.
gc.set_threshold(100_000, 20, 20)


def pytest_addoption(parser):
    parser.addoption("--write-reference", action="store_true", help="Write docs/reference again.")


def pytest_sessionfinish():
    """pytest collects garbage five times as it ends, which takes longer than xdist waits."""
    gc.freeze()


@pytest.fixture(autouse=True, scope="session")
def own_settings(tmp_path_factory):
    """Neither the developer's EMDAD_ variables nor an emdad.toml reach a test."""
    empty = tmp_path_factory.mktemp("settings") / "empty.toml"
    empty.touch()
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("EMDAD_")]:
            patch.delenv(name)
        patch.setenv("EMDAD_CONFIG", str(empty))
        yield


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request, tmp_path):
    """What Store takes, for an empty database of each kind."""
    if request.param == "sqlite":
        return tmp_path / "odd %s?#name.sqlite3"
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def start_centre(tmp_path):
    """Starts a real centre, and fails the test if any of its processes logs a traceback."""
    with ExitStack() as stack:
        yield lambda **settings: stack.enter_context(Centre(tmp_path, **settings))
    log = tmp_path / "centre.log"
    assert not log.exists() or "Traceback" not in log.read_text(), log.read_text()
