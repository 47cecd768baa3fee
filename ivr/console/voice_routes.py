"""The page on which a centre records Emdad's prompts in its own nurse's voice."""

import asyncio
import logging
from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import FileResponse, JSONResponse, Response

from config.errors import SetupError
from config.prompts import Variant
from config.settings import Settings
from ivr.call.voice import recordings_folder
from ivr.centre.centre import Centre
from ivr.console.access import allow
from ivr.console.gate import visitor_of
from ivr.console.responses import as_json, page
from speech.recorded_prompts import BadTake, RecordedPrompts
from speech.tracks import line_name
from triage.assessment import Text
from triage.protocol.instructions import every_help

log = logging.getLogger(__name__)


def voice_routes(centre: Centre, settings: Settings) -> APIRouter:
    router = APIRouter(dependencies=[allow("admin", "supervisor")])
    voice = centre.voice
    recorded = RecordedPrompts(recordings_folder(settings), voice.prompts)
    one_at_a_time = asyncio.Lock()

    def text_of(name: str) -> str:
        if found := _script(centre).get(name):
            return found[1].fa
        raise HTTPException(404, "no prompt has that name")

    async def change(name: str, request: Request, edit: Callable[[], None]) -> Response:
        """Calls hear the change from their next prompt on."""
        async with one_at_a_time:
            try:
                await asyncio.to_thread(edit)
                if recorded.folder.is_dir():
                    await asyncio.to_thread(voice.take_recordings, recorded.folder)
            except (SetupError, OSError) as error:
                return _refusal(error)
        log.info("%s changed the recording of %s", visitor_of(request).person.name, name)
        return Response(status_code=204)

    @router.get("/voice")
    async def voice_page() -> Response:
        return page("voice")

    @router.get("/api/voice")
    def list_prompts() -> Response:
        script = _script(centre)
        try:
            states = recorded.states({name: text.fa for name, (_, text) in script.items()})
        except (SetupError, OSError) as error:
            return _refusal(error)
        prompts = [
            {"name": name, "group": group, "text": text, "state": states[name]}
            | {"most_seconds": recorded.most_seconds(name)}
            for name, (group, text) in script.items()
        ]
        over = {step.say for step in voice.prompts.steps if step.over}
        set_up = voice.seconds({*voice.prompts.steps_for(Variant())} - over)
        return as_json({"prompts": prompts, "set_up_seconds": set_up})

    @router.get("/api/voice/{name}")
    def hear(name: str) -> Response:
        """As a caller would hear it."""
        text = text_of(name)
        if name not in voice.prompts.prompts:
            voice.prepare([text])
        for track in voice.tracks([name]) if name in voice.prompts.prompts else voice.lines([text]):
            return FileResponse(track.path, media_type="audio/wav")
        return _refusal(SetupError("the line could not be rendered"))

    @router.put("/api/voice/{name}")
    async def record(name: str, request: Request) -> Response:
        text, sound = text_of(name), await request.body()
        return await change(name, request, lambda: recorded.save(name, text, sound))

    @router.delete("/api/voice/{name}")
    async def remove(name: str, request: Request) -> Response:
        text_of(name)
        return await change(name, request, lambda: recorded.remove(name))

    return router


def _script(centre: Centre) -> dict[str, tuple[str, Text]]:
    """All that can be recorded, by name, each with its group."""
    prompts = centre.voice.prompts
    of_cpr = {step.say for step in prompts.steps}
    of_cpr |= {name for bar in prompts.bars.values() for name in bar.say if name}
    script = {
        name: ("cpr" if name in of_cpr else "attendant", Text(fa=prompt.fa, en=prompt.en))
        for name, prompt in prompts.prompts.items()
        if not prompt.retired
    }
    for line in every_help(centre.protocol.sections):
        group = "advice" if line.urgency in ("care", "wait") else "first_aid"
        script.setdefault(line_name(line.fa), (group, Text(fa=line.fa, en=line.en)))
    return script


def _refusal(error: Exception) -> Response:
    reason = error.fault if isinstance(error, BadTake) else "folder"
    status = 422 if isinstance(error, BadTake) else 500
    return JSONResponse({"detail": str(error), "reason": reason}, status)
