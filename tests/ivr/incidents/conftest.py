from contextlib import closing

import pytest

from tests.ivr.incidents.incident_rig import Post


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with closing(Post(tmp_path_factory.mktemp("casualties") / "db")) as post:
        post.start()
        yield post


@pytest.fixture
def post(shared):
    """A new incident, in a database that the module's tests share."""
    shared.open()
    return shared
