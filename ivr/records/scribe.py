"""Writing on behalf of work that runs at a low priority.

SQLite has one write lock. If its holder were kept from the CPU, live calls would wait to be stored
for just as long. So background work prepares each change, and a scribe of normal priority takes
the lock and makes it.
"""

import os
from collections.abc import Callable
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from functools import cache, partial
from multiprocessing import get_context
from typing import Any, Concatenate, ParamSpec, TypeVar

from config.settings import Settings
from ivr.links.parent import die_with_parent
from ivr.records.store import Store, open_store

P = ParamSpec("P")
T = TypeVar("T")


class Scribe:
    """This one writes where it is called."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def run(self, work: Callable[Concatenate[Store, P], T], *args: P.args, **more: P.kwargs) -> T:
        """`work` is a function of a module, and what it is given can be pickled."""
        return work(self._store, *args, **more)


class _Apart(Scribe):
    def __init__(self, executor: Executor, with_store: Callable[..., Any]) -> None:
        self._executor, self._with_store = executor, with_store
        # It starts now, and so keeps the priority that its maker is about to give up.
        executor.submit(int).result()

    def run(self, work: Callable[Concatenate[Store, P], T], *args: P.args, **more: P.kwargs) -> T:
        done: T = self._executor.submit(self._with_store, work, *args, **more).result()
        return done


def scribe_thread(store: Store) -> Scribe:
    """For a command: on Linux, `nice` lowers only the thread that calls it."""
    return _Apart(ThreadPoolExecutor(1), Scribe(store).run)


def scribe_process(settings: Settings) -> Scribe:
    """For a process that lowers its whole session's share. It forks, which costs little memory,
    so call it from the main thread, before any other thread or database is in use."""
    executor = ProcessPoolExecutor(1, get_context("fork"), _begin, (os.getpid(),))
    return _Apart(executor, partial(_run, settings.model_dump_json()))


def _begin(parent: int) -> None:
    die_with_parent()
    if os.getppid() != parent:
        os._exit(0)
    os.setsid()


@cache
def _store_of(settings: str) -> Store:
    return open_store(Settings.model_validate_json(settings))


def _run(settings: str, work: Callable[..., T], *args: object, **more: object) -> T:
    return work(_store_of(settings), *args, **more)
