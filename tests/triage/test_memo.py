import random
from contextlib import suppress
from dataclasses import replace

from benchmarks.triage_speed import scripted_calls
from triage.engine import Triage
from triage.events import Refused
from triage.record import _Derived
from triage.screen import Screen


def test_what_is_remembered_equals_what_is_worked_out_afresh(protocol):
    events = [event for call in scripted_calls() for event in call]
    triage = Triage(protocol)
    for event in random.Random(0).sample(events, 250):
        with suppress(Refused):
            triage.apply(event)
        remembered = triage.assessment()
        triage._known = replace(triage._record, derived=_Derived()).known()
        triage._rules._results.clear()
        triage._screen = Screen(protocol) if event.kind == "answered" else triage._screen
        triage._reconsider()
        assert triage.assessment() == remembered
