"""What routes answer with."""

from pathlib import Path

from fastapi.responses import FileResponse, Response
from pydantic_core import to_json

STATIC = Path(__file__).with_name("static")


def as_json(content: object) -> Response:
    return Response(to_json(content), media_type="application/json")


def page(name: str) -> Response:
    return FileResponse(next(STATIC.rglob(f"{name}.html")))
