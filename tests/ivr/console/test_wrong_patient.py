"""Whatever is typed or pressed belongs to the call and the question that were on the screen."""

import json
import random

from playwright.sync_api import expect

from ivr.call.events import author
from tests.rig.served import ServedConsole

LETTERS = "ضصثقفغعهخحشسیبلاتنمظطزرذدپ"
COMPLAINTS = {"a": ["پدرم قلبش درد گرفته"], "b": ["بچه‌ام تب کرده"], "c": []}


def keyed(bench, call):
    return [entry.event for entry in bench.logs[call] if author(entry.event) == "nurse"]


def test_at_random_among_three_calls_nothing_strays_and_nothing_typed_is_lost(seat):
    bench, page, chance = seat.bench, seat.page, random.Random(115)
    for number, (call, said) in enumerate(COMPLAINTS.items()):
        seat.attend(call, f"0912000000{number}", *said)
    seat.open("/#a")
    seat.settle()
    calls, on_screen = list(COMPLAINTS), "a"
    words, digits = {call: [] for call in calls}, dict.fromkeys(calls, 0)
    weights = {"type": 8, "save": 3, "leave": 2, "click": 3, "turn": 3, "answer": 3, "talk": 1}
    for turn, action in enumerate(chance.choices(list(weights), list(weights.values()), k=80), 1):
        match action:
            case "type":
                words[on_screen].append("".join(chance.sample(LETTERS, 4)))
                seat.type(words[on_screen][-1] + " ")
            case "save":
                seat.press("Enter")
            case "leave":
                page.click("#header h1")
            case "click":
                page.click(f"[data-call={(on_screen := chance.choice(calls))}]")
            case "turn":
                by = chance.choice([-1, 1])
                seat.press("PageDown" if by > 0 else "PageUp")
                on_screen = calls[min(2, max(0, calls.index(on_screen) + by))]
            case "answer":
                seat.settle()
                seat.press("Escape", "1")
                digits[on_screen] += 1
            case "talk":
                seat.say(chance.choice(calls), chance.choice(["طبیعی نفس میکشه", "به هوشه"]))
        if turn % 27 == 0:
            page.reload()
            page.wait_for_selector("#who b")
    page.reload()
    for call in calls:
        page.click(f"[data-call={call}]")
        page.wait_for_selector(f"#talk[data-call={call}]")
        boxes = page.locator("#call input").evaluate_all("all => all.map(box => box.value)")
        saved = [fact.value for fact in bench.centre.calls[call].call.assessment.facts]
        found = str([boxes, page.locator("[data-draft]").all_inner_texts(), saved])
        events = keyed(bench, call)
        strangers = [word for other in calls if other != call for word in words[other]]
        assert words[call] and [word for word in words[call] if word not in found] == []
        assert [word for word in strangers if word in found + str(events)] == []
        assert {event.kind for event in events} <= {"answered", "skipped"}
        rules = bench.centre.protocol.facts
        choices = [e for e in events if e.kind == "answered" and rules[e.fact].values]
        assert len(choices) <= digits[call]
    assert sum(len(keyed(bench, call)) for call in calls) >= 6


def test_a_ringing_call_does_not_take_the_screen_from_her_writing(seat):
    seat.attend("a", "09120000001", "پدرم قلبش درد گرفته")
    seat.open("/#a")
    seat.sit_at_headset()
    seat.type("خیابان ستارخان")
    seat.arrive("b", "09120000002")
    seat.console.within(seat.bench.wait, 0.2)
    expect(seat.page.locator("#station")).to_have_attribute("data-state", "ringing")
    seat.type(" پلاک ۲")
    seat.press("Enter")
    expect(seat.page.locator("#call")).to_have_attribute("data-mode", "ring")
    assert [event.value for event in keyed(seat.bench, "a")] == ["خیابان ستارخان پلاک ۲"]
    assert keyed(seat.bench, "b") == []

    # No link, and no switch of language, takes the page and its call away.
    seat.settle()
    seat.press("Enter")
    seat.connect_headset("b")
    expect(seat.page.locator("#station")).to_have_attribute("data-state", "in_call")
    earpieces = dict(seat.bench.centre.headsets.earpieces)
    with seat.page.context.expect_page() as aside:
        seat.page.click("#header a[href='/wallboard']")
    aside.value.close()
    seat.page.click("#header a[href='/']")
    seat.page.click("#language")
    expect(seat.page.locator("#refusal")).to_contain_text("بعد از تماس")
    assert seat.page.url.endswith("/#b") and seat.bench.centre.headsets.earpieces == earpieces


def test_the_centre_refuses_a_key_that_was_meant_for_something_else(bench, tmp_path):
    for call in "ab":
        bench.arrive(call)
        bench.nurse("joined", call, f"sip:{call}@h")
        bench.say("بابام افتاده جواب نمیده", call)
    answer = {"kind": "answered", "fact": "breathing", "value": "normal"}
    with ServedConsole(bench.centre, tmp_path) as console:
        socket = console.socket(console.client(), f"/ws?key={console.key}")
        socket.send(json.dumps({"call": "a"}))

        def refusal(name, event=answer, **seen):
            socket.send(
                json.dumps({"call": name, "event": event, "number": 1, "seen": seen or None})
            )
            receipt = next(sent for sent in map(json.loads, socket) if "number" in sent)
            return receipt.get("refused", {}).get("en", "")

        assert "another call" in refusal("b", call="b")
        assert "another call" in refusal("a", call="b")
        assert "question" in refusal("a", call="a", step="responsive")
        assert "heard" in refusal("a", call="a", facts={"responsive": "yes"})
        assert "reason" in refusal(
            "a", {"kind": "decided", "priority": "no_dispatch", "reason": "."}
        )
        assert keyed(bench, "a") == keyed(bench, "b") == []
        assert refusal("a", call="a", step="breathing") == ""
        # A client that says nothing of its screen is served as ever.
        assert refusal("b") == ""
    assert len(keyed(bench, "a")) == len(keyed(bench, "b")) == 1
