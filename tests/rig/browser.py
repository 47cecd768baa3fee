"""The machine's own Chromium, at the size of a call room's screen."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import Page, expect, sync_playwright

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@contextmanager
def chromium_page(microphone: Path | None = None) -> Iterator[Page]:
    """Fails if a page throws. `microphone` is a WAV file that the browser's own hears for ever."""
    faults: list[object] = []
    flags = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"]
    flags += [f"--use-file-for-fake-audio-capture={microphone}"] if microphone else []
    with sync_playwright() as playwright:
        path = shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=path, args=[*OFFLINE, *flags])
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        context.on("weberror", lambda error: faults.append(error.error))
        yield context.new_page()
        browser.close()
    assert not faults, faults


def serious_findings(page: Page) -> list[tuple[str, list[str]]]:
    """What axe-core holds against the page as it stands."""
    return [
        (found["id"], [node["html"] for node in found["nodes"]])
        for found in Axe().run(page).response["violations"]
        if found["impact"] in ("serious", "critical")
    ]


def press_when_offered(page: Page, key: str) -> None:
    """Waits until the page takes the key. One such as "F8 T" is two presses."""
    expect(page.locator(f"[data-shortcut='{key}']").first).to_be_attached()
    expect(page.locator("[data-fresh]")).to_have_count(0)
    for part in ("Escape", *key.split()):
        page.keyboard.press(part)


def persian(number: str) -> str:
    """As a page in Persian shows it."""
    return number.translate(str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹"))
