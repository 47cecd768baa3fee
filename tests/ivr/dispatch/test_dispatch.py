"""Tickets, from the call to the board and to a centre's own system."""

import hashlib
import hmac
import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from config.errors import SetupError
from config.settings import load_settings
from ivr.call.details import layout
from ivr.call.events import Coached
from ivr.call.sheet import Noted
from ivr.call.ticket import STAGES, Step
from ivr.people.tokens import Tokens
from tests.ivr.dispatch.conftest import unconscious
from tests.rig.served import ServedConsole
from tests.rig.waiting import eventually
from triage.events import Answered, Decided, Refused

SECRET = "a secret of some length"


def step(desk, stage, **more):
    return desk.advance("a", Step(stage=stage, **more), "desk")


def test_the_layout_names_facts_that_exist(bench):
    named = {*layout().patient, *layout().warnings, *layout().notes}
    assert named <= bench.centre.protocol.facts.keys()


def test_a_10_33_goes_at_once_and_updates_follow(bench, desk):
    bench.arrive("a", "+989121234567")
    assert desk.board() == []
    bench.say("بابام بیهوش شده")
    [first] = desk.board()
    details = first.details
    assert (details.priority, details.confirmed, details.number) == ("urgent", False, "09121234567")
    assert details.siren and details.motorlance and first.alerted
    step(desk, "acknowledged")
    for event in [
        Answered(fact="age", value=70),
        Answered(fact="weapon", value="yes"),
        Answered(fact="fire", value="no"),
        Answered(fact="caller_away", value="yes"),
        Noted(field="siren", value="no"),
        Decided(priority="urgent"),
    ]:
        bench.centre.command("a", event)
    ticket = desk.get("a")
    listed = [*ticket.details.patient, *ticket.details.warnings, *ticket.details.notes]
    assert {"age", "weapon", "caller_away"} <= {d.fact for d in listed} and len(
        ticket.details.warnings
    ) == 1
    assert (ticket.details.confirmed, ticket.details.siren, ticket.alerted) == (True, False, None)
    bench.centre.command("a", Answered(fact="address", value="آزادی"))
    with pytest.raises(Refused, match="read it again"):
        step(desk, "assigned", unit="12", revision=ticket.revision)


def test_no_dispatch_shows_the_indication_and_stays_on_the_board_until_it_is_closed(bench, desk):
    call = unconscious(bench)
    assert call.assessment.indication and call.assessment.home_advice
    bench.centre.command("a", Decided(priority="no_dispatch", reason="he woke"))
    assert [(t.details.priority, t.details.reason.en) for t in desk.board()] == [
        ("no_dispatch", "he woke")
    ]
    with pytest.raises(Refused, match="called this ticket off"):
        step(desk, "assigned", unit="12")
    step(desk, "closed")
    assert desk.board() == []
    bench.centre.command("a", Coached(action="count"))
    assert [ticket.status for ticket in desk.board()] == ["new"]


def test_the_stamps_go_in_order(bench, desk):
    unconscious(bench)
    for stage, cause in [
        ("en_route", "unit first"),
        ("assigned", "unit first"),
        ("closed", "reason"),
    ]:
        with pytest.raises(Refused, match=cause):
            step(desk, stage)
    for stage in STAGES:
        if stage == "on_scene":
            with pytest.raises(Refused, match="in order"):
                step(desk, "handed_over")
        ticket = step(desk, stage, unit="12")
    assert (tuple(stamp.stage for stamp in ticket.stamps), ticket.unit) == (STAGES, "12")
    with pytest.raises(Refused, match="closed"):
        step(desk, "acknowledged")


def test_the_board_is_by_priority_and_then_age(bench, desk):
    bench.arrive("d")
    bench.centre.command("d", Decided(priority="dispatch"))
    for name in "abc":
        unconscious(bench, name)
    bench.centre.command("c", Coached(action="count"))
    assert [ticket.id for ticket in desk.board()] == list("cabd")


@pytest.mark.parametrize(
    ("caller", "address", "minutes", "likely"),
    [
        ("+989121234567", None, 5, True),
        ("09350000000", "خيابون آزادي، كوچه نسترن پلاك ۱۲", 5, True),
        ("09350000000", "خیابان انقلاب کوچه بهار پلاک 12", 5, False),
        ("09121234567", None, 31, False),
    ],
)
def test_a_likely_duplicate_is_pointed_out(bench, desk, caller, address, minutes, likely):
    unconscious(bench, address="خیابان آزادی کوچه نسترن پلاک 12")
    bench.time += 60 * minutes
    unconscious(bench, "b", caller, address)
    assert desk.get("b").duplicates == ("a",) * likely


@pytest.mark.parametrize("caller", ["", "2045"])
def test_a_hidden_or_short_number_prompts_for_one_that_can_be_rung(bench, desk, caller):
    call = bench.arrive("a", caller)
    assert desk.view(call)["needs_number"]
    with pytest.raises(Refused, match="cannot be dialled"):
        bench.centre.command("a", Noted(field="call_back_number", value="۱۲۳"))
    bench.centre.command("a", Noted(field="call_back_number", value="۰۹۱۲ ۱۲۳ ۴۵۶۷"))
    assert (desk.view(call)["needs_number"], bench.summaries["a"].number) == (False, "09121234567")


def test_the_callers_address_words_are_offered_and_not_filled_in(bench, desk):
    call = bench.arrive()
    bench.nurse("joined")
    bench.say("از طبقه دوم افتاده")
    bench.say("کدوم خیابون هستید", speaker="nurse")
    bench.time += 5
    bench.say("ما خیابون آزادی کوچه نسترن")
    bench.say("طبقه سوم")
    assert desk.view(call)["offer"] == "خیابون آزادی کوچه نسترن طبقه سوم"


def test_the_api_gives_changes_takes_steps_and_describes_itself(bench, tmp_path):
    with ServedConsole(bench.centre, tmp_path) as console:
        api = console.client(authorization=f"Bearer {Tokens(console.store.engine).add('cad')}")
        unconscious(bench)
        page = eventually(lambda: (p := api.get("/api/v1/tickets").json())["tickets"] and p, "it")
        steps = "/api/v1/tickets/a/steps"
        assert api.post(steps, json={"stage": "on_scene"}).status_code == 409
        assert api.post("/api/v1/tickets/b/steps", json={"stage": "closed"}).status_code == 404
        assert api.post(steps, json={"stage": "assigned", "unit": "x" * 41}).is_client_error
        taken = api.post(steps, json={"stage": "assigned", "unit": "12"}).json()
        assert (taken["status"], taken["stamps"][0]["by"]) == ("assigned", "token:cad")

        def after(cursor):
            return api.get("/api/v1/tickets", params={"after": cursor}).json()["tickets"]

        eventually(lambda: after(page["cursor"]) == [taken], "the change")
        assert after(taken["revision"]) == []
        described = api.get("/api/v1/openapi.json").json()
        assert len(described["paths"]) == 4 and "Ticket" in described["components"]["schemas"]


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        status = 503 if json.loads(body)["id"] in self.server.refuses else 204
        self.server.posts.append((status, self.headers, body))
        self.send_response(status)
        self.end_headers()

    def log_message(self, *_):
        pass


def test_a_ticket_outlives_the_receivers_outage_and_our_restart(bench, new_desk):
    with HTTPServer(("127.0.0.1", 0), Receiver, bind_and_activate=False) as server:
        server.server_bind()
        server.posts, server.refuses = [], {"a"}
        hook = {"webhook": f"http://127.0.0.1:{server.server_port}/", "webhook_secret": SECRET}
        desk = new_desk(**hook)
        unconscious(bench, address="آزادی")
        unconscious(bench, "b", "09350000000")
        eventually(lambda: desk.webhook.behind, "the outage to be noticed")
        desk.close()

        def taken():
            return [json.loads(body) for status, _, body in server.posts if status == 204]

        server.server_activate()
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        desk = new_desk(**hook)
        eventually(lambda: desk.get("b").revision in [t["revision"] for t in taken()], "the other")
        server.refuses.clear()
        eventually(lambda: not desk.stored.next_letters(), "the outbox to empty")
        server.shutdown()

    revisions = [t for t in taken() if t["id"] == "a"]
    assert [t["details"]["address"] for t in revisions] == ["", "آزادی"]
    assert (
        len({(h["Idempotency-Key"], body) for _, h, body in server.posts})
        == len(taken())
        < len(server.posts)
    )
    for _, headers, body in server.posts:
        signed = headers["Emdad-Timestamp"].encode() + b"." + body
        digest = hmac.new(SECRET.encode(), signed, hashlib.sha256).hexdigest()
        assert headers["Emdad-Signature"] == f"sha256={digest}"


def test_a_webhook_needs_its_secret():
    with pytest.raises(SetupError, match="needs a webhook_secret"):
        load_settings(webhook="http://127.0.0.1:1/")
