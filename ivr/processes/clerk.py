"""The clerk's process: work on stored calls, which gives way to every live one."""

import logging
import os
import time
from contextlib import closing

from sqlalchemy.exc import OperationalError

from ivr.processes.child import Child, run_child
from ivr.qa.chores import Chores
from ivr.records.store import Store

log = logging.getLogger(__name__)

REST_SECONDS = 0.5


def work(child: Child) -> None:
    os.nice(19)
    with closing(Store(child.settings.records)) as store:
        chores = Chores(child.settings, store)
        child.report()
        while not (child.stopping or child.orphaned):
            try:
                is_busy = chores.step()
            except OperationalError as error:
                log.debug("the clerk waits for the database: %s", error.orig)
                is_busy = False
            time.sleep(0 if is_busy else REST_SECONDS)


if __name__ == "__main__":
    run_child("clerk", work)
