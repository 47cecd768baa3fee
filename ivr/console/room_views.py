"""What screens are told about the room: its calls, stations and call-back list."""

from datetime import timedelta, timezone

from config.settings import Settings
from ivr.call.numbers import can_be_dialled
from ivr.call.queue import waiting
from ivr.call.state import Call
from ivr.call.view import state_of
from ivr.centre.centre import Centre
from ivr.centre.stations import Station
from ivr.dispatch.desk import Desk
from ivr.people.person import Person

ENDED_ON_BOARD = 3
CALL_BACKS_SHOWN = 20
TEHRAN = timezone(timedelta(hours=3, minutes=30))


def board(centre: Centre) -> list[dict[str, object]]:
    """Calls in hand, then the waiting in their order, then the last few that ended."""
    calls = [held.call for held in centre.calls.values()]
    queue = waiting(calls)
    queued = set(queue)
    in_hand = [call for call in calls if not (call.ended or call in queued)]
    ended = sorted((call for call in calls if call.ended), key=_ended_at, reverse=True)
    return [
        {
            "id": call.name,
            "caller": call.arrived.caller,
            "state": state_of(call),
            "nurse": call.nurse,
            "repeat": call.linked is not None,
            "priority": call.assessment.priority,
            "card": call.assessment.card_title,
            "cpr": call.coaching.running and not call.ended,
            "call_back": call.needs_call_back,
        }
        for call in (*in_hand, *queue, *ended[:ENDED_ON_BOARD])
    ]


def health(centre: Centre) -> dict[str, bool]:
    return {
        "line": centre.taking_calls,
        "recogniser": centre.recognising,
        "protocol": centre.protocol_fault is None,
        "records": centre.backlog.storing,
    }


def room_view(centre: Centre, settings: Settings, person: Person) -> dict[str, object]:
    mine, dialling = centre.stations.of(person.name), centre.being_rung_back()
    return {
        "station": mine and _station(mine) | {"call": mine.call, "ready": mine.ready},
        "stations": [_station(station) for station in centre.stations.by_phone.values()],
        "doctor": settings.doctor is not None,
        "supervisor": "supervisor" in person.roles,
        "call_back_count": centre.register.call_back_count,
        "call_backs": [
            {
                "id": call.id,
                "caller": call.number or call.caller,
                "diallable": can_be_dialled(call.number),
                "dialling": call.id in dialling,
                "attempts": centre.register.attempts(call),
                "started": call.started,
                "priority": call.priority,
                "cpr": call.cpr,
            }
            for call in centre.register.call_backs(CALL_BACKS_SHOWN)
        ],
    }


def wall_view(centre: Centre) -> dict[str, object]:
    """Nothing here names a caller: the wall is read by whoever walks in."""
    live = [held for held in centre.calls.values() if not held.call.ended]
    queue = waiting(held.call for held in live)
    waits = [centre.now(held) - held.call.staff.alone_since for held in live if held.call in queue]
    midnight = centre.clock.now().astimezone(TEHRAN).replace(hour=0, minute=0, second=0)
    in_time, offered = centre.register.answered_in_time(midnight)
    now = centre.clock.monotonic()
    return {
        "waiting": len(queue),
        "longest_wait": max(waits, default=None),
        "cpr": sum(held.call.coaching.running for held in live),
        "cpr_alone": sum(held.call.coaching.running and not held.call.with_nurse for held in live),
        "call_backs": centre.register.call_back_count,
        "urgent_call_backs": sum(
            call.priority == "urgent" for call in centre.register.call_backs(CALL_BACKS_SHOWN)
        ),
        "in_time": in_time,
        "offered": offered,
        "lines": centre.lines,
        "lines_busy": len(live),
        "unheard": sum(not held.call.hearing for held in live),
        "overflowed": centre.register.overflowed(midnight),
        "health": health(centre),
        "unstored": sum(centre.backlog.waiting.values()),
        "stations": [
            _station(station) | {"seconds": None if station.since < 0 else now - station.since}
            for station in centre.stations.by_phone.values()
        ],
    }


def dispatch_figures(desk: Desk) -> dict[str, object]:
    """For the wall: the patients for whom no ambulance is yet on its way."""
    due = [t for t in desk.board() if t.details.priority in ("urgent", "dispatch")]
    unserved = [ticket for ticket in due if not ticket.unit]
    urgent = [ticket for ticket in due if ticket.details.priority == "urgent"]
    units = desk.units() if desk.roster.is_set else []
    return {
        "unacknowledged": sum(ticket.alerted is not None for ticket in urgent),
        "without_unit": len(unserved),
        "urgent_without_unit": sum(not ticket.unit for ticket in urgent),
        "longest_without_unit": max(
            ((desk.now() - ticket.opened).total_seconds() for ticket in unserved), default=None
        ),
        "units": len(units),
        "units_free": sum(unit.state == "free" for unit in units),
    }


def _station(station: Station) -> dict[str, object]:
    return {
        "phone": station.phone,
        "headset": station.is_headset,
        "name": station.name,
        "full_name": station.full_name,
        "state": station.state,
    }


def _ended_at(call: Call) -> float:
    return call.arrived.started.timestamp() + (call.ended.at if call.ended else 0)
