"""The location that a carrier sends with a call: RFC 6442, with a PIDF-LO in the INVITE's body.

A location that cannot be read never costs the call. One given by reference is not fetched.
"""

import logging
import math
import re
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from telephony.bodies import parts
from telephony.identity import header
from telephony.messages import Location

log = logging.getLogger(__name__)

MAX_CHARACTERS, MAX_ELEMENTS, MAX_DEPTH = 65_535, 2000, 32
MAX_TEXT = 200
MAX_RADIUS_METRES = 1_000_000
# The elements of RFC 5139 and RFC 4119, the widest first.
CIVIC = (
    *("country", "A1", "A2", "A3", "A4", "A5", "A6"),
    *("PRM", "PRD", "RD", "STS", "POD", "POM", "RDSEC", "RDBR", "RDSUBBR"),
    *("HNO", "HNS", "LMK", "NAM", "BLD", "FLR", "UNIT", "ROOM", "SEAT", "LOC", "PLC"),
    *("PCN", "POBOX", "PC", "ADDCODE"),
)
# WGS 84 in two and in three dimensions, and the metre, by their EPSG codes.
_WGS_84, _METRE = ("4326", "4979"), "9001"
_JOINER = "\N{ZERO WIDTH NON-JOINER}"


def location_in(invite: str) -> Location | None:
    """The parts that the Geolocation header names come first. One that it does not name is taken
    too, since exchanges on the way drop headers."""
    named = re.findall(r"<cid:([^>]{1,200})>", ",".join(header(invite, "Geolocation")), re.I)
    names = [*map(unquote, named)]
    documents = [part for part in parts(invite) if part.kind == "application/pidf+xml"]
    documents.sort(key=lambda part: names.index(part.name) if part.name in names else len(names))
    for document in documents:
        try:
            if location := _read(_parse(document.text)):
                return location
            log.warning("a call's location holds no point, circle or address that can be used")
        except (ValueError, expat.ExpatError) as error:
            log.warning("cannot read a call's location: %s", error)
    return None


def _parse(text: str) -> Element:
    """Elements lose their prefixes, which carriers choose freely and sometimes do not declare."""
    if len(text) > MAX_CHARACTERS:
        raise ValueError(f"it has over {MAX_CHARACTERS} characters")
    tree, parser = TreeBuilder(), expat.ParserCreate()
    depth = elements = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth, elements = depth + 1, elements + 1
        if depth > MAX_DEPTH or elements > MAX_ELEMENTS:
            raise ValueError(f"it has over {MAX_ELEMENTS} elements, or over {MAX_DEPTH} levels")
        tree.start(name.rpartition(":")[2], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        tree.end(name.rpartition(":")[2])

    def refuse_doctype(*_: object) -> None:
        raise ValueError("it has a DOCTYPE, which could define entities")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = tree.data, refuse_doctype
    parser.Parse(text.strip().encode(errors="replace").decode("utf-8-sig"), True)
    return tree.close()


def _read(presence: Element) -> Location | None:
    """The first point and the first address, as RFC 5491 gives the first the most weight."""
    point: Location | None = None
    address: Location | None = None
    for place in presence.iter("geopriv"):
        method = _text(place.find("method"))
        for shape in place.iterfind("location-info//*"):
            if shape.tag in ("Point", "Circle", "Sphere"):
                point = point or _point(shape, method)
        if not address and (civic := _civic(place)):
            address = Location(civic=civic, method=method)
    return (
        point.model_copy(update={"civic": address.civic}) if point and address else point or address
    )


def _point(shape: Element, method: str) -> Location | None:
    size = shape.find("radius")
    try:
        latitude, longitude, *_ = map(float, _text(shape.find("pos")).split())
        radius = None if shape.tag == "Point" else float(_text(size))
    except ValueError:
        return None
    is_known = shape.get("srsName", _WGS_84[0]).endswith(_WGS_84) and (
        size is None or size.get("uom", _METRE).endswith(_METRE)
    )
    # Equipment with no fix sends 0 0.
    is_on_earth = abs(latitude) <= 90 and abs(longitude) <= 180 and math.hypot(latitude, longitude)
    if not (is_known and is_on_earth and 0 <= (radius or 0) <= MAX_RADIUS_METRES):
        return None
    return Location(latitude=latitude, longitude=longitude, radius=radius, method=method)


def _civic(place: Element) -> dict[str, str]:
    """Of an address in several languages, the Persian one."""
    addresses = place.findall("location-info//civicAddress")
    addresses.sort(key=lambda address: not address.get("xml:lang", "").lower().startswith("fa"))
    for address in addresses:
        if found := {name: text for name in CIVIC if (text := _text(address.find(name)))}:
            return found
    return {}


def _text(element: Element | None) -> str:
    words = " ".join(("" if element is None else element.text or "").split())[:MAX_TEXT]
    return "".join(letter for letter in words if letter.isprintable() or letter == _JOINER)
