"""A day of made-up calls, so that the demo's QA pages have something to show."""

import random
from contextlib import closing
from datetime import UTC, datetime, timedelta

import numpy as np
import soundfile
import soxr

from config.audio import RATE
from config.folders import DataFolder
from config.prompts import load_prompts
from config.settings import Settings
from ivr.call.events import Coached
from ivr.call.voice import Voice
from ivr.qa.notes import Outcome
from ivr.qa.rehearsal import Rehearsal
from ivr.qa.reviews import add_note
from ivr.records.store import Store
from speech.audiofile import Sound, read_speech, to_samples
from speech.synthesis import Utterance, render
from telephony.messages import Playing
from triage.audit.callers import load_cast
from triage.events import Decided, Heard, Skipped
from triage.protocol.loading import load_protocol

NURSES = ("sim-1", "sim-2", "sim-3", "sim-4")
VOICES = {"caller": "fa+f3", "nurse": "fa"}
CALLS = 30
MAX_QUESTIONS = 8
# The day's last calls, which head the worklist and have sound: a caller, and the nurse's fault.
STAGED = (("chest_pain", "refuses"), ("gasping", "dawdles"), ("asthma", "lowers"))
OMISSIONS = ("advice", "key_questions", "call_back_number")


def seed(settings: Settings, calls: int = CALLS, sound: bool = True) -> None:
    """Stores calls over the last 24 hours, unless it has before. The clerk audits them."""
    folder, cast, chance = DataFolder(settings.data), load_cast(), random.Random(115)
    folder.create()
    with closing(Store(settings.records)) as store:
        if store.summary(_name(0)):
            return
        protocol = load_protocol(settings.protocol)
        voice, now = Voice(load_prompts(), settings.cache, settings.voice), datetime.now(UTC)
        faults = [*cast.slips, *OMISSIONS]
        plan = [*STAGED, ("collapse", ""), ("headache", "")]
        plan += [
            (cast.callers[n % len(cast.callers)].id, faults[n // 2 % len(faults)] * (n % 2))
            for n in range(calls - len(plan))
        ]
        day = []
        for n, (name, fault) in enumerate(plan[:calls]):
            started = now - timedelta(hours=23.5 * (n + chance.random()) / calls, minutes=10)
            caller = next(caller for caller in cast.callers if caller.id == name)
            # The fourth call is the fifteenth's number ringing again, and graver.
            number = f"0900000{(14 if n == 3 else n):04}"
            day.append(Rehearsal(_name(n), caller, number, started, protocol, voice))
            day[-1].wait(chance.choice([2, 3, 4, 5, 6, 8, 9, 11, 13, 24]) + chance.random())
            _take(day[-1], NURSES[n % len(NURSES)], fault)
        # Those with no sound go first, so that the pages fill while it is made.
        for rehearsal in reversed(day):
            if sound and rehearsal is day[: len(STAGED)][-1]:
                _record(day[: len(STAGED)], voice, settings)
            summary = rehearsal.summary
            store.append([(summary, entry) for entry in rehearsal.entries])
            if chance.random() < 0.5 or rehearsal is day[0]:
                needs = chance.choice([*[rehearsal.caller.needs] * 5, "no_dispatch"])
                add_note(store, summary.id, Outcome(need=needs), "simulated")


def _name(number: int) -> str:
    return f"simulated-{number:03}"


def _take(rehearsal: Rehearsal, nurse: str, fault: str) -> None:
    """A nurse who follows the screen, but for her one fault."""
    cast, call = load_cast(), rehearsal.call
    rehearsal.answer(nurse)
    rehearsal.ask(cast.slips[fault] if fault == "greeting" else cast.nurse["greets"])
    if fault == "order":
        rehearsal.ask(cast.slips[fault])
    if rehearsal.caller.hello:
        rehearsal.ask(cast.nurse["asks_complaint"])
    if fault == "dawdles":
        rehearsal.ask(cast.slips["nerves"])
        rehearsal.wait(70)
    for _ in range({"key_questions": 2, "refuses": 3, "lowers": 4}.get(fault, MAX_QUESTIONS)):
        step, cpr = call.assessment.next, call.assessment.cpr
        if step is None or (cpr and cpr.stage == "start" and call.has_address):
            break
        rehearsal.ask(step.ask.fa)
        if call.assessment.next == step:
            rehearsal.record(Skipped(step=step.id))
    if rehearsal.caller.hidden_number and fault != "call_back_number":
        rehearsal.ask(cast.nurse["asks_number"])
    if fault in cast.slips.keys() - {"greeting", "order"} or fault == "refuses":
        rehearsal.ask(cast.slips.get(fault, cast.slips["dissuades"]))
    _finish(rehearsal, fault)


def _finish(rehearsal: Rehearsal, fault: str) -> None:
    cast, call = load_cast(), rehearsal.call
    priority = call.assessment.priority
    if fault == "refuses" or priority in ("undecided", "no_dispatch"):
        rehearsal.record(Decided(priority="no_dispatch", reason=cast.nurse["reason"]))
    elif fault == "lowers":
        rehearsal.record(Decided(priority="dispatch", reason=cast.nurse["reason"]))
    else:
        rehearsal.record(Decided(priority="urgent" if priority == "urgent" else "dispatch"))
        rehearsal.say("nurse", cast.nurse["sends"])
    if (cpr := call.assessment.cpr) and cpr.stage == "start":
        rehearsal.coach("start", bars=3)
        if fault:
            rehearsal.record(Coached(action="pause"))
            rehearsal.wait(9)
            rehearsal.coach("resume", bars=2)
    elif fault != "advice":
        rehearsal.ask(call.assessment.advice[0].fa)
    rehearsal.end()


def _record(rehearsals: list[Rehearsal], voice: Voice, settings: Settings) -> None:
    """Synthetic voices, each fitted to the time that the log gives its words."""
    heard = [e.event for r in rehearsals for e in r.entries if isinstance(e.event, Heard)]
    lines = list(dict.fromkeys(Utterance(e.text, VOICES[e.speaker]) for e in heard))
    paths = dict(zip(lines, render(lines, settings.cache), strict=True))
    for rehearsal in rehearsals:
        sound = np.zeros((round(rehearsal.now * RATE) + 1, 2), np.float32)
        for _, event, _ in rehearsal.entries:
            if isinstance(event, Heard):
                clip = read_speech(paths[Utterance(event.text, VOICES[event.speaker])])
                room = event.until - event.at
                if len(clip) > room * RATE:
                    clip = soxr.resample(clip, len(clip) / room, RATE)
                _lay(sound[:, int(event.speaker == "nurse")], event.at, 0.6 * clip)
            elif isinstance(event, Playing):
                track = soundfile.read(voice.tracks([event.name])[0].path, dtype="float32")[0]
                _lay(sound[:, 1], event.at, track.sum(axis=1))
        path = DataFolder(settings.data).recording(rehearsal.call.name)
        soundfile.write(path, to_samples(sound), RATE, "PCM_16")


def _lay(channel: Sound, at: float, clip: Sound) -> None:
    part = channel[round(at * RATE) :][: len(clip)]
    part += clip[: len(part)]
