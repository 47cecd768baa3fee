import pytest
from playwright.sync_api import expect

from tests.rig.browser import chromium_page
from tests.rig.seat import Seat
from tests.rig.served import ServedConsole

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def one_page():
    with chromium_page() as page:
        yield page


@pytest.fixture
def seat(bench, one_page, tmp_path):
    """Each centre has a port of its own, so the browser remembers nothing of the last."""
    units = {"12": "Azadi", "14": "Vanak"}
    with ServedConsole(bench.centre, tmp_path, units=units) as console:
        yield Seat(bench, console, one_page)
        one_page.goto("about:blank")
