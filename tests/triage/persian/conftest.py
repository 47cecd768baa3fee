from dataclasses import replace

import pytest


@pytest.fixture(scope="session")
def protocol(protocol):
    """These tests are of the rules alone."""
    return replace(protocol, reader=None)
