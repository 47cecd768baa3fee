from contextlib import ExitStack, closing

import pytest

from config.settings import Settings
from ivr.dispatch.desk import Desk
from ivr.records.store import Store
from triage.events import Answered


@pytest.fixture
def new_desk(bench, tmp_path):
    with ExitStack() as stack:
        store = stack.enter_context(closing(Store(tmp_path / "db")))

        def new(**settings):
            chosen = Settings(data=tmp_path, **settings)
            desk = stack.enter_context(closing(Desk(store, chosen, bench.wall_time)))
            bench.centre.followers[:] = [desk.note]
            for held in bench.centre.calls.values():
                desk.note(held.call)
            return desk

        yield new


@pytest.fixture
def desk(new_desk):
    return new_desk()


def unconscious(bench, name="a", caller="09121234567", address=None):
    call = bench.arrive(name, caller)
    bench.say("بابام بیهوش شده", name)
    if address:
        bench.centre.command(name, Answered(fact="address", value=address))
    return call
