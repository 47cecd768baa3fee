import pytest

from tests.rig.worker import Worker


@pytest.fixture(scope="module")
def shared_worker(tmp_path_factory):
    with Worker(tmp_path_factory.mktemp("worker")) as worker:
        yield worker


@pytest.fixture
def worker(shared_worker):
    yield shared_worker
    shared_worker.clear()
