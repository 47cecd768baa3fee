"""The parts of a SIP message's body."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from telephony.identity import header

MAX_PARTS, MAX_NESTING = 16, 3
_BLANK_LINE = re.compile(r"\r?\n\r?\n")
_BOUNDARY = re.compile(r';\s*boundary\s*=\s*(?:"([^"]{1,70})"|([^\s;]{1,70}))', re.IGNORECASE)


class Part(NamedTuple):
    """`kind` is the media type in lower case, and `name` the Content-ID without its brackets."""

    kind: str
    name: str
    text: str


def head_and_body(message: str) -> tuple[str, str]:
    head, *body = _BLANK_LINE.split(message, maxsplit=1)
    return head, "".join(body)


def parts(message: str) -> list[Part]:
    """A body that is not multipart is its own one part."""
    return list(islice(_parts(message.lstrip(), MAX_NESTING), MAX_PARTS))


def _parts(entity: str, nesting: int) -> Iterator[Part]:
    head, body = head_and_body(entity)
    content_type = "".join(header(head, "Content-Type|c")[:1])
    kind = content_type.partition(";")[0].strip().lower()
    if not kind.startswith("multipart/"):
        yield Part(kind, "".join(header(head, "Content-ID")[:1]).strip("<> \t"), body)
    elif nesting and (boundary := _BOUNDARY.search(content_type)):
        mark = re.escape(boundary[1] or boundary[2])
        divider = re.compile(rf"\r?\n--{mark}(?:--)?[ \t]*(?:\r?\n|\Z)")
        pieces = divider.split(f"\n{body}", maxsplit=MAX_PARTS + 1)
        for piece in filter(str.strip, pieces[1:]):
            yield from _parts(piece, nesting - 1)
