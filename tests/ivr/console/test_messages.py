import json
import re

from ivr.console.responses import STATIC


def test_every_message_that_a_page_names_exists_in_both_languages():
    messages = {}
    for part in (STATIC / "messages").glob("*.json"):
        messages |= json.loads(part.read_bytes())
    sources = "".join(path.read_text() for path in [*STATIC.rglob("*.js"), *STATIC.rglob("*.html")])
    named = {*re.findall(r'(?:\bt\(|data-text=)"(\w+)"', sources)}
    assert len(named) > 200 and named - messages.keys() == set()
    assert [name for name, text in messages.items() if not (text["fa"] and text["en"])] == []
