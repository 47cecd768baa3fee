"""Runs the demo's centre and its calls."""

import logging
import multiprocessing
import os
import signal
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import count
from math import inf
from pathlib import Path

from config.errors import SetupError
from config.folders import DataFolder
from config.settings import Address, Settings, load_settings
from ivr.demo.drill import Drill, script
from ivr.demo.stage import SCENES, Interrupted, LockedOut, Stage
from ivr.links.ports import LOOPBACK, SIP, check_port, free_address
from ivr.processes.serving import RunningCentre, running_centre
from ivr.records.store import Store
from speech.models import is_starter

log = logging.getLogger(__name__)

SECONDS_TO_OPEN_CONSOLE = 15
SECONDS_BETWEEN_CALLS = 6
SECONDS_BETWEEN_STEPS = 1.0
ROUNDS = 3


def _free_address(wanted: int) -> Address:
    """The wanted port on loopback if it is free, or else one that is."""
    try:
        check_port(Address(LOOPBACK, wanted), "the demo", *SIP)
    except SetupError:
        return free_address(LOOPBACK)
    return Address(LOOPBACK, wanted)


def run_demo(
    exit_after_one: bool, data: str | None, model: str | None, drill: bool = False
) -> bool:
    """With `exit_after_one`, true only if that call reached CPR and was stored with its sound.

    With `drill`, the major-incident drill comes first, or with `exit_after_one`, alone.
    """
    with ExitStack() as stack:
        phones = free_address(LOOPBACK)
        # Every setting that reaches outside is fixed: the demo must never ring a real nurse.
        settings = load_settings(
            data=data or stack.enter_context(tempfile.TemporaryDirectory(prefix="emdad-demo-")),
            sip=_free_address(Settings.model_fields["sip"].default.port),
            http=_free_address(Settings.model_fields["http"].default.port),
            trunks="127.0.0.0/8",
            nurses=f"sip:nurse@{phones}",
            doctor="",
            outbound=f"sip:{phones}",
            webhook="",
            database="",
            overflow="",
            registrar="",
            links="",
            standby_host="",
            proxy=False,
            tls_certificate="",
            tls_key="",
            sips="",
            retention_days="",
            browser_calls=True,
            model=model,
            incidents=script().settings,
            # Every scripted caller rings from the same number.
            same_call_seconds=0,
        )
        with running_centre(settings) as centre:
            log.info("%s", which_model(settings))
            if not exit_after_one:
                log.info(
                    "to talk to it yourself, open the console and choose Test call in its top bar"
                    " (http://%s/caller); ring, allow the microphone and speak Persian",
                    settings.http,
                )
                stack.enter_context(_simulating_a_day(settings))
            try:
                with Stage(centre, phones) as stage:
                    if drill and exit_after_one:
                        return Drill(stage, centre, pause=0).run()
                    first = _perform(stage, centre, exit_after_one, drill)
            except Interrupted:
                return not exit_after_one
            except LockedOut:
                log.warning(
                    "the scripted calls need a centre with no accounts, so they have stopped"
                )
                while not exit_after_one and centre.tend(pause=0.1):
                    pass
                return not exit_after_one
        return _was_stored(settings.data, first)


def which_model(settings: Settings) -> str:
    if is_starter(settings.model, settings.cache):
        return (
            "the small starter model is listening, and it mishears many real words; for a better"
            " one, run `./run demo --model small-fa`, which downloads 53 MB"
        )
    return f"the model {settings.model} is listening; see docs/operating/choose-a-speech-model.md"


@contextmanager
def _simulating_a_day(settings: Settings) -> Iterator[None]:
    """In another process, since this one's Python must keep its phones' audio on time."""
    maker = multiprocessing.get_context("spawn").Process(target=_seed, args=[settings])
    maker.start()
    try:
        yield
    finally:
        maker.kill()
        maker.join()


def _seed(settings: Settings) -> None:
    from ivr.qa.simulated_day import seed

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.nice(10)
    seed(settings)


def _perform(stage: Stage, centre: RunningCentre, exit_after_one: bool, drill: bool) -> str | None:
    if exit_after_one:
        return stage.play(SCENES[0])
    log.info("open the console; the first call comes then, or in %d s", SECONDS_TO_OPEN_CONSOLE)
    stage.wait(SECONDS_TO_OPEN_CONSOLE, until=stage.has_audience)
    for played in count():
        scene = SCENES[played % len(SCENES)]
        if played == (0 if drill else len(SCENES)) and (drill or not stage.newcomer_is_seated()):
            Drill(stage, centre, SECONDS_BETWEEN_STEPS).run()
        if played == len(SCENES) * ROUNDS:
            log.info(
                "from now on a call comes only when you are ready at a station; Ctrl-C ends it"
            )
        is_due = played < len(SCENES) * ROUNDS
        stage.wait(inf, until=partial(_may_call, stage, is_due))
        if stage.newcomer_is_seated() or stage.caller_is_on_line():
            stage.play_to_newcomer(scene)
        else:
            stage.play(scene)
        stage.wait(SECONDS_BETWEEN_CALLS, until=stage.caller_is_on_line)
    return None


def _may_call(stage: Stage, is_due: bool) -> bool:
    unattended = is_due and stage.is_quiet() and not stage.newcomer_is_seated()
    return unattended or stage.newcomer_is_ready() or stage.caller_is_on_line()


def _was_stored(data: Path, call: str | None) -> bool:
    folder = DataFolder(data)
    store = Store(folder.database)
    summary = store.summary(call) if call else None
    store.close()
    if summary and summary.cpr and summary.end_reason and folder.recording(summary.id).is_file():
        print(f"Call {summary.id} reached CPR and was stored: {summary.card}, {summary.priority}")
        return True
    log.error("the demo's call did not reach CPR, or was not stored")
    return False
