"""The pages of incidents and referrals, in Chromium, on a centre with no processes."""

import json
from types import SimpleNamespace

from playwright.sync_api import expect

from ivr.demo.drill import Drill, script
from ivr.qa.accesses import accesses
from tests.rig.browser import chromium_page, press_when_offered, serious_findings
from tests.rig.served import PASSWORD, ServedConsole

expect.set_options(timeout=30_000)
OVERFLOWS = "all => all.filter(e => e.scrollHeight > e.clientHeight).map(e => e.id || e.tagName)"


def typed_stage(bench, console):
    """The demo's callers, with their words typed. tests/calls/test_drill.py speaks them."""

    def report(words, act):
        name = f"drill{len(bench.logs)}"
        bench.arrive(name)
        bench.say(words, name)
        socket = console.socket(console.client(), f"/ws?key={console.key}")
        socket.send(json.dumps({"call": name}))
        assert act(next(view for text in socket if (view := json.loads(text)["call"])))
        bench.end(call=name)

    return SimpleNamespace(report=report, wait=lambda _: None)


def test_a_referral_an_incident_from_the_board_and_the_demos_drill(bench, tmp_path, monkeypatch):
    monkeypatch.setenv("EMDAD_INCIDENTS", script().settings.model_dump_json())
    with ServedConsole(bench.centre, tmp_path) as console, chromium_page() as page:
        centre = SimpleNamespace(settings=SimpleNamespace(http=console.address), key=console.key)
        assert Drill(typed_stage(bench, console), centre, pause=0).run()

        bench.arrive("a", "09120000001")
        bench.nurse("joined")
        bench.say("تو آسانسور گیر کردیم")
        page.goto(f"{console.url}/?key={console.key}#a")
        expect(page.locator("[data-job=lift]")).to_contain_text("اعلام به ایستگاه")
        press_when_offered(page, "F8 V")
        expect(page.locator("[data-job=lift_at_risk]")).to_contain_text("زنگ حریق")
        press_when_offered(page, "F8 D")
        expect(page.locator("[data-referral=fire]")).to_have_attribute("data-line", "no_outbound")
        bench.say("اتوبوس چپ کرده بیست نفر زخمی شدن یکی بیهوشه")
        expect(page.locator("[data-incident=proposed]")).to_contain_text("۲۰")
        expect(page.locator("#notices")).to_be_in_viewport(ratio=1)
        assert page.locator("html, #side").evaluate_all(OVERFLOWS) == []

        page.goto(f"{console.url}/dispatch#a")
        expect(page.locator("#whole")).to_contain_text("اولویت ۲ · زنگ حریق")
        page.keyboard.press("m")
        page.keyboard.press("Enter")
        expect(page.locator("#to-incidents")).to_contain_text("۱")

        page.goto(f"{console.url}/incidents")
        page.locator(".listed button").last.click()
        expect(page.locator("#state")).to_have_attribute("data-state", "closed")
        page.keyboard.press("5")
        page.click("#edit-1")
        incident = page.url.partition("#")[2].partition("/")[0]
        other = {"number": 1, "values": {"age": "40", "sex": "male"}}
        console.client().post(f"/api/incidents/{incident}/casualties?key={console.key}", json=other)
        page.fill("[name=age]", "۴۱")
        page.keyboard.press("Enter")
        expect(page.locator(".why-not")).to_contain_text("۴۰")
        assert serious_findings(page) == []
        page.keyboard.press("Enter")
        expect(page.locator("[data-casualty='1']")).to_contain_text("مرد۴۱")

        assert page.request.get(f"{console.url}/api/incidents/{incident}/reports/1?xlsx=fa").ok
        [logged] = accesses(console.store.engine, "", None, 9)
        assert logged["detail"] == f"casualties.xlsx incident={incident}"

        # The bus's warning was never answered, but the incident is over.
        console.accounts.add("ward", "", [f"hospital:{script().bus['hospital']}"], PASSWORD)
        page.request.post(f"{console.url}/api/sign-in", data={"name": "ward", "password": PASSWORD})
        page.goto(f"{console.url}/hospital#{incident}")
        expect(page.locator("#state")).to_have_text("بسته شد")
        expect(page.locator("#warning")).to_contain_text("با اتوبوس")
        assert page.locator("#warning button, .listed .urgent").count() == 0
