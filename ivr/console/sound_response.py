"""Serving a recording, whole or in the range that a player asks for."""

import os
import re
from collections.abc import Iterator
from typing import IO

from fastapi.responses import Response, StreamingResponse

CHUNK_BYTES = 64 * 1024
_RANGE = re.compile(r"bytes=(\d{0,18})-(\d{0,18})")


def sound_response(file: IO[bytes], wanted: str) -> Response:
    """It closes the file. A Range header of another form gets all of it, as HTTP allows."""
    size = file.seek(0, os.SEEK_END)
    start, end, status, headers = 0, size, 200, {"Accept-Ranges": "bytes"}
    if (found := _RANGE.fullmatch(wanted)) and any(found.groups()):
        first, last = found.groups()
        start = int(first) if first else max(0, size - int(last))
        end = min(size, int(last) + 1) if first and last else size
        if start >= end:
            file.close()
            return Response(status_code=416, headers={"Content-Range": f"bytes */{size}"})
        status, headers["Content-Range"] = 206, f"bytes {start}-{end - 1}/{size}"
    headers["Content-Length"] = str(end - start)
    return StreamingResponse(_chunks(file, start, end), status, headers, "audio/wav")


def _chunks(file: IO[bytes], start: int, end: int) -> Iterator[bytes]:
    with file:
        file.seek(start)
        while chunk := file.read(min(CHUNK_BYTES, end - file.tell())):
            yield chunk
