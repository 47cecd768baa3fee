"""The clerk's process: work on stored calls, which gives way to every live one."""

import logging
import time
from contextlib import closing

from sqlalchemy.exc import OperationalError

from config.errors import SetupError
from config.folders import DataFolder
from ivr.links.cpu_priority import take_turn
from ivr.links.link import CENTRE_SOCKET, Link
from ivr.processes.child import Child, die_with_supervisor, run_child
from ivr.processes.footprint import hand_back
from ivr.processes.late_transcription import Transcriber
from ivr.processes.second_listener import SecondListener
from ivr.qa.background import Chores
from ivr.records.faults import cause_of
from ivr.records.scribe import scribe_process
from ivr.records.store import open_store

log = logging.getLogger(__name__)

REST_SECONDS = 0.5
WORDS_BACKLOG = 10_000


def work(child: Child) -> None:
    # On a busy machine it could take a minute to leave by itself, beside the next centre's clerk.
    die_with_supervisor()
    if child.orphaned:
        return
    scribe = scribe_process(child.settings)
    take_turn(19)
    with closing(open_store(child.settings)) as store:
        centre = Link(DataFolder(child.settings.data).run, CENTRE_SOCKET, WORDS_BACKLOG)
        transcriber = Transcriber(child.settings, store, centre.send)
        chores = Chores(child.settings, store, scribe)
        listener = SecondListener(child.settings, store, scribe)
        child.report()
        is_busy, last_fault = False, ""
        while not (child.stopping or child.orphaned):
            was_busy = is_busy
            try:
                centre.exchange()
                is_busy = (centre.connected and transcriber.step()) or chores.step()
                is_busy |= listener.step()
                last_fault = ""
            except (OperationalError, SetupError) as error:
                fault = str(error) if isinstance(error, SetupError) else cause_of(error)
                if fault != last_fault:
                    log.error("the clerk waits: %s", fault)
                is_busy, last_fault = False, fault
            if was_busy and not is_busy:
                hand_back()
            time.sleep(0 if is_busy else REST_SECONDS)


if __name__ == "__main__":
    run_child(work)
