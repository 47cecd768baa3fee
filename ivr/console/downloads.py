"""Streaming an export from the process that makes it."""

import asyncio
import logging
from asyncio.subprocess import Process
from collections.abc import AsyncIterator, Callable
from contextlib import suppress

from fastapi.responses import JSONResponse, Response, StreamingResponse
from starlette.types import Receive, Scope, Send

from ivr.links.cpu_priority import start_apart
from ivr.qa import exports
from ivr.qa.messages import Declined

log = logging.getLogger(__name__)

MAX_AT_ONCE = 2
CHUNK_BYTES = 256 * 1024
MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "zip": "application/zip",
}


def declined(error: Declined) -> Response:
    return JSONResponse({"detail": str(error), "reason": error.reason}, error.status)


class Download(Response):
    def __init__(self, job: exports.Job, places: asyncio.Semaphore, log_it: Callable[[], None]):
        """`places` bounds the exports that run at once; `log_it` is called as this one starts."""
        super().__init__()
        self._job, self._places, self._log_it = job, places, log_it

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if self._places.locked():
            await declined(Declined("qa_exports_busy", 429))(scope, receive, send)
            return
        job = self._job
        async with self._places:
            await asyncio.to_thread(self._log_it)
            process = await start_apart(exports.__name__)
            try:
                assert process.stdin
                process.stdin.write(job.model_dump_json().encode())
                process.stdin.close()
                name = f'attachment; filename="emdad-{job.what}.{job.format}"'
                headers = {"Content-Disposition": name}
                response = StreamingResponse(
                    _chunks(process), 200, headers, MEDIA_TYPES[job.format]
                )
                await response(scope, receive, send)
            except ChildProcessError:
                # The response is left unfinished, so the browser keeps no half of a file.
                log.error("the export of %s failed", job.what)
            finally:
                with suppress(ProcessLookupError):
                    process.terminate()
                await process.communicate()


async def _chunks(process: Process) -> AsyncIterator[bytes]:
    assert process.stdout
    while chunk := await process.stdout.read(CHUNK_BYTES):
        yield chunk
    if await process.wait():
        raise ChildProcessError
