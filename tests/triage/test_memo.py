import random
from contextlib import suppress

from benchmarks.triage_speed import scripted_calls
from triage.engine import Triage
from triage.events import Refused
from triage.screen import Screen


def test_what_is_remembered_equals_what_is_worked_out_afresh(protocol):
    events = [event for call in scripted_calls() for event in call]
    remembering, forgetful = Triage(protocol), Triage(protocol)
    for event in random.Random(0).sample(events, 250):
        forgetful._record.derived.results.clear()
        forgetful._rules._results.clear()
        forgetful._screen = Screen(protocol)
        for triage in (remembering, forgetful):
            with suppress(Refused):
                triage.apply(event)
        assert remembering.assessment() == forgetful.assessment()
