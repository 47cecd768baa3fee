"""The register at a city's size, and on a disk that fills."""

import gc
import resource
import tracemalloc
from contextlib import contextmanager
from dataclasses import replace
from datetime import timedelta

from ivr.centre.open_calls import MAX_ENDED_CALLS
from ivr.centre.recent_calls import Register
from ivr.records.store import Summary
from telephony.messages import Play
from telephony.mixer import Mixer
from tests.ivr.conftest import EPOCH
from tests.rig.worker import write_count


def abandoned(n, **changes):
    number, started = f"0912{n:07}", EPOCH + timedelta(seconds=n)
    call = Summary(f"c{n}", number, started, 1, "caller", None, "undecided", False, True, "p", "m")
    return replace(call, number=number, **changes)


@contextmanager
def no_file_past(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_thousands_of_call_backs_keep_their_order_and_none_is_held_in_python(tmp_path):
    register = Register(folder=tmp_path)
    tracemalloc.start()
    for n in range(2000):
        register.note(abandoned(n))
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < 200_000
    assert register.call_backs(2) == [abandoned(0), abandoned(1)]
    register.note(abandoned(900, cpr=True))
    register.note(abandoned(1500, end_reason="lost"))
    register.note(abandoned(0, call_back=False))
    assert [call.id for call in register.call_backs(3)] == ["c1500", "c900", "c1"]
    register.forget_old(EPOCH + timedelta(days=40))
    assert register.call_back_count == len(register.call_backs()) == 1999
    assert (register.summary("c0"), register.summary("c1")) == (None, abandoned(1))
    assert not any(tmp_path.iterdir())


def test_a_disk_that_fills_loses_no_call_back(tmp_path, caplog):
    register = Register(folder=tmp_path)
    with no_file_past(100_000):
        for n in range(600):
            register.note(abandoned(n))
        register.forget_old(EPOCH)
        register.note(abandoned(600))
    assert caplog.text.count("is in memory") == 1
    register.forget_old(EPOCH)
    assert register.call_backs() == [abandoned(n) for n in range(601)]


def test_ended_calls_are_let_go_once_stored_though_the_records_never_catch_up(bench):
    bench.backlog = 10_000
    for n in range(MAX_ENDED_CALLS + 5):
        bench.arrive(str(n))
        bench.end(call=str(n))
    assert len(bench.centre.calls) == MAX_ENDED_CALLS + 5
    bench.backlog = 1
    bench.wait(0.1)
    assert len(bench.centre.calls) == MAX_ENDED_CALLS


def test_a_calls_sound_is_freed_with_no_collection(tmp_path):
    mixer = Mixer(print)
    mixer.player.play(Play(loop=(write_count(tmp_path / "count.wav"),)))
    mixer.to_caller()
    gc.collect()
    del mixer
    assert gc.collect() == 0
