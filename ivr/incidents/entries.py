"""Entering casualties: nobody twice, no hospital in another's rows, and no change lost."""

from collections.abc import Mapping
from typing import Literal

from ivr.incidents.cells import UNKNOWN, read_cell
from ivr.incidents.incident import Incident
from ivr.incidents.ledger import Ledger
from ivr.incidents.list_words import is_unidentified
from ivr.incidents.register import Casualty
from ivr.incidents.typed_text import folded
from ivr.people.person import Person
from ivr.records.incident_events import Entered
from triage.assessment import Text
from triage.events import Refused
from triage.incidents.rules import refused, rules

# What the last hospital said, and the next must say afresh.
LEFT_BEHIND = ("status", "transfer", "arrived")


class Overtaken(Refused):
    """Another person has changed a column. `seen` is what the refusal has now shown of it."""

    def __init__(self, text: Text, seen: dict[str, str]) -> None:
        super().__init__(text)
        self.seen = seen


def casualty_for(person: Person, incident: Incident, number: int) -> Casualty:
    """To a hospital, another's patient is as one that does not exist."""
    casualty = incident.casualty(number)
    if person.hospital not in ("", casualty.hospital):
        raise refused("no_such_casualty")
    return casualty


class Clerk:
    """One person's pen in one incident's register. Refused leaves the register unchanged."""

    def __init__(self, ledger: Ledger, incident: Incident, person: Person) -> None:
        self._ledger, self._incident, self._person = ledger, incident, person

    def read(self, name: str, typed: str) -> str:
        hospitals, own = self._ledger.settings.hospitals, self._person.hospital
        value = read_cell(name, typed, hospitals, self._incident.opened.at, self._ledger.now())
        if name == "hospital" and own and value not in ("", own):
            raise refused("other_hospital")
        return value

    def placed(self, values: Mapping[str, str], unidentified: bool = False) -> dict[str, str]:
        """A new row's values: those that are filled in, and a hospital's own name. A row needs
        a name or a tag, unless it says that nobody knows who this is."""
        filled = {name: value for name, value in values.items() if value}
        if not (unidentified or folded(filled.get("name", "")) or folded(filled.get("tag", ""))):
            raise refused("needs_identity")
        return filled | ({"hospital": self._person.hospital} if self._person.hospital else {})

    def add(self, typed: Mapping[str, str]) -> int:
        read = {name: self.read(name, value) for name, value in typed.items()}
        values = self.placed(read, is_unidentified(typed.get("name", "")))
        known = self.find(values)
        if known and (known.struck or values.get("hospital", known.hospital) == known.hospital):
            raise refused("struck_out" if known.struck else "registered", number=known.number)
        return self.write(known, values, "typed")

    def change(self, number: int, typed: Mapping[str, str], seen: Mapping[str, str]) -> int:
        """`seen` holds each changed column as it stood on the person's screen."""
        casualty = casualty_for(self._person, self._incident, number)
        values = {name: self.read(name, value) for name, value in typed.items()}
        if self._person.hospital:
            values.pop("hospital", None)
        for name, value in values.items():
            if (now := casualty.values.get(name, "")) not in (value, seen.get(name, "")):
                column, shown = rules().casualties.columns[name], self._shown(name, now)
                by = casualty.authors[name]
                why = refused("changed_meanwhile", by=by, field=column, value=shown)
                raise Overtaken(why.text, {name: now})
        is_nameless = not (casualty.name or casualty.tag) or is_unidentified(typed.get("name", ""))
        whole = self.placed({**casualty.values, **values}, is_nameless)
        if not values.keys().isdisjoint(("tag", "name", "hospital", "age", "sex")):
            other = self.find(whole, besides=casualty)
            if other and not other.struck and self._person.hospital in ("", other.hospital):
                raise refused("registered", number=other.number)
            if other and not other.struck:
                raise refused("held_elsewhere")
        return self.write(casualty, values, "typed")

    def find(self, values: Mapping[str, str], besides: Casualty | None = None) -> Casualty | None:
        """The casualty whom these values describe: by tag, or else by name, age and sex."""
        tag, name = folded(values.get("tag", "")), folded(values.get("name", ""))
        hospital = values.get("hospital", "")
        others = [casualty for casualty in self._incident.casualties if casualty is not besides]
        found = [casualty for casualty in others if tag and casualty.tag == tag]
        if not found:
            found = [
                casualty
                for casualty in others
                if name
                and casualty.name == name
                and not (tag and casualty.tag)
                and _agree(casualty.values, values)
                and (hospital in ("", *casualty.earlier) or _may_be_at(casualty, hospital))
            ]
        found = [casualty for casualty in found if not casualty.struck] or found[-1:]
        found = [c for c in found if c.values.get("age") == values.get("age")] or found
        if len(found) > 1:
            raise refused("ambiguous")
        for casualty in found:
            is_gone = hospital in casualty.earlier and hospital != casualty.hospital
            if hospital and (is_gone or not _may_be_at(casualty, hospital)):
                raise refused("held_elsewhere")
            if name and casualty.name and not (name in casualty.name or casualty.name in name):
                if casualty.struck:
                    return None
                raise refused("tag_taken", tag=values["tag"])
        return found[0] if found else None

    def unidentified(self, values: Mapping[str, str]) -> list[Casualty]:
        """Those who came to the same hospital with no name and no tag, and may be this one."""
        return [
            casualty
            for casualty in self._incident.casualties
            if (first := casualty.imported or casualty.values).keys().isdisjoint(("name", "tag"))
            and first.get("hospital") == values.get("hospital")
            and _agree(first, values)
        ]

    def write(
        self,
        casualty: Casualty | None,
        values: Mapping[str, str],
        how: Literal["typed", "imported"],
    ) -> int:
        if casualty and casualty.hospital not in ("", values.get("hospital", casualty.hospital)):
            values = dict.fromkeys(LEFT_BEHIND, "") | dict(values)
        number = casualty.number if casualty else len(self._incident.casualties) + 1
        own = bool(self._person.hospital)
        event = Entered(number=number, values=dict(values), how=how, own=own)
        self._ledger.record(self._incident, event, self._person.name)
        return number

    def _shown(self, name: str, value: str) -> Text | str:
        register = rules().casualties
        terms = register.columns[name].options | {"": register.unfilled, UNKNOWN: register.unknown}
        return terms.get(value, value)


def _agree(one: Mapping[str, str], other: Mapping[str, str]) -> bool:
    return all(
        len({one.get(name, UNKNOWN), other.get(name, UNKNOWN)} - {UNKNOWN}) < 2
        for name in ("age", "sex")
    )


def _may_be_at(casualty: Casualty, hospital: str) -> bool:
    """A hospital takes over one who is at the scene, or whom another hospital has sent on."""
    return casualty.hospital in ("", hospital) or casualty.values.get("status") == "transferred"


def namesakes(casualties: list[Casualty]) -> set[int]:
    """Rows that may be one person, entered by two hospitals that cannot see each other's."""
    by_name: dict[str, list[Casualty]] = {}
    for casualty in casualties:
        if casualty.name and not casualty.struck:
            by_name.setdefault(casualty.name, []).append(casualty)
    return {
        one.number
        for group in by_name.values()
        for one in group
        if any(
            one.hospital != other.hospital
            and not (one.tag and other.tag)
            and _agree(one.values, other.values)
            for other in group
        )
    }
