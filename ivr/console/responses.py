"""What routes answer with."""

from functools import cache
from pathlib import Path
from string import Template

from fastapi.responses import HTMLResponse, Response
from pydantic_core import to_json

STATIC = Path(__file__).with_name("static")


def as_json(content: object) -> Response:
    return Response(to_json(content), media_type="application/json")


def page(name: str, status: int = 200) -> Response:
    """The page whose own part is the file NAME.html in a folder of `static`, in the shell."""
    return HTMLResponse(_whole_page(name), status)


@cache
def _whole_page(name: str) -> str:
    shell, own = STATIC / "shell" / "page.html", next(STATIC.rglob(f"{name}.html"))
    return Template(shell.read_text("utf-8")).substitute(page=own.read_text("utf-8").strip())
