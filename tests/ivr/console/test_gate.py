import logging
import sqlite3
from contextlib import closing

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus

from ivr.console import gate
from ivr.console.key import console_link
from tests.rig.served import PASSWORD, ServedConsole
from tests.rig.waiting import eventually

ADMIN = {"name": "omid", "roles": ["admin"], "password": PASSWORD}


@pytest.fixture
def console(bench, tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(gate, "RECHECK_SECONDS", 0.02)
    caplog.set_level(logging.INFO, "ivr")
    with ServedConsole(bench.centre, tmp_path) as served:
        yield served
    assert not [record for record in caplog.get_records("call") if record.exc_info]


def close_code(socket):
    with pytest.raises(ConnectionClosed) as closed:
        for _ in range(30):
            socket.recv(timeout=30)
    return closed.value.rcvd.code


def sign_in(client, name, password=PASSWORD):
    return client.post("/api/sign-in", json={"name": name, "password": password})


def test_the_secret_link_serves_until_the_first_admin_is_made(console):
    guest, link = console.client(), f"{console.url}/?key={console.key}"
    assert console_link(console.address, console.key) == link
    assert sign_in(guest, "admin").json()["reason"] == "no_accounts"
    for wrong in ("wrong", "کلید"):
        assert guest.get("/api/centre", params={"key": wrong}).status_code == 401
    assert guest.get(link).status_code == 200
    assert guest.get("/api/centre").json()["me"]["name"] == "guest"
    socket = console.socket(console.client(), f"/ws?key={console.key}")
    refused = guest.post("/api/accounts", json=ADMIN | {"roles": ["nurse"]})
    assert refused.json()["reason"] == "first_is_admin"
    assert guest.post("/api/accounts", json=ADMIN).status_code == 201
    assert close_code(socket) == 1008
    assert guest.get(link).headers["location"] == "/sign-in"
    assert console_link(console.address, console.key) == f"{console.url}/"


def test_a_session_is_a_safe_cookie_stored_hashed_that_outlives_a_restart(console, bench, caplog):
    console.accounts.add("sara", "سارا", ["qa", "nurse"], PASSWORD)
    client = console.client(origin=f"https://{console.address}")
    cookie, *marks = sign_in(client, " Sara ").headers["set-cookie"].split("; ")
    assert {"HttpOnly", "SameSite=Lax", "Secure"} <= set(marks)
    kept = b"".join(path.read_bytes() for path in console.folder.root.glob("emdad.sqlite3*"))
    assert b"$argon2id$" in kept and "sara signed in" in caplog.text
    for secret in (PASSWORD, cookie.partition("=")[2]):
        assert secret.encode() not in kept and secret not in caplog.text
    with ServedConsole(bench.centre, console.folder.root) as restarted:
        me = restarted.client(cookie=cookie).get("/api/centre").json()["me"]
    assert me == {"name": "sara", "full_name": "سارا", "roles": ["nurse", "qa"]}


def test_a_wrong_name_and_a_wrong_password_look_alike_and_are_throttled(console, monkeypatch):
    monkeypatch.setattr("ivr.people.throttle.FIRST_WAIT_SECONDS", 60)
    console.accounts.add("sara", "", ["nurse"], PASSWORD)
    guesser = console.client(**{"x-forwarded-for": "127.0.0.9"})
    unknown = sign_in(guesser, "nobody")
    for _ in range(5):
        wrong = sign_in(guesser, "sara", "not her password")
        assert (wrong.status_code, wrong.json()) == (401, unknown.json())
    held = sign_in(guesser, "SARA")
    assert held.status_code == 429 and int(held.headers["retry-after"]) > 0
    assert sign_in(console.client(), "sara").status_code == 204


def test_another_sites_page_can_change_nothing_and_open_no_socket(console):
    nurse = console.signed_in("sara", "nurse")
    for headers in (
        {"origin": "http://127.0.0.1:1"},
        {"origin": "null"},
        {"origin": "http://["},
        {"sec-fetch-site": "same-site"},
    ):
        for path in ("/api/sign-out", "/api/sign-in"):
            assert nurse.post(path, headers=headers).json()["reason"] == "foreign_page"
    with pytest.raises(InvalidStatus):
        console.socket(nurse, origin="http://127.0.0.1:1")
    assert "board" in console.socket(nurse, origin=console.url).recv(timeout=30)
    own = {"origin": console.url, "sec-fetch-site": "same-origin"}
    assert nurse.post("/api/sign-out", headers=own).status_code == 204


def test_a_bad_body_is_refused_and_not_repeated(console):
    def post(body):
        headers = {"content-type": "application/json"}
        return console.client().post("/api/sign-in", content=body, headers=headers)

    assert post(b" " * 70_000).status_code == 413
    assert post(iter([b" " * 10_000] * 7)).status_code == 413
    for body in (b"{", b'{"password": "herons"}', b'{"name": "a", "password": "herons\\ud800"}'):
        assert post(body).status_code == 422 and "herons" not in post(body).text


def test_a_socket_closes_when_its_owner_loses_the_right_to_it(console, bench):
    admin, stays = console.signed_in("omid", "admin"), console.signed_in("leila", "nurse")
    console.accounts.add("sara", "", ["nurse"], PASSWORD)
    kept = console.socket(stays)
    for end, status in [
        (lambda own: own.post("/api/sign-out"), 401),
        (lambda own: sign_in(own, "leila"), 401),
        (lambda _: admin.patch("/api/accounts/sara", json={"password": PASSWORD}), 401),
        (lambda _: admin.patch("/api/accounts/sara", json={"roles": ["supervisor"]}), 200),
        (lambda _: admin.patch("/api/accounts/sara", json={"disabled": True}), 401),
    ]:
        nurse = console.signed_in("sara")
        copy = console.client(cookie=nurse.build_request("GET", "/").headers["cookie"])
        socket = console.socket(nurse)
        assert end(nurse).status_code == 204
        assert close_code(socket) == 1008
        assert copy.get("/api/centre").status_code == status
    assert sign_in(nurse, "sara").status_code == 401
    eventually(lambda: len(bench.centre.watchers) == 1, "the closed feeds to end")
    assert kept.ping().wait(30)


def test_changing_a_password_needs_the_old_one_and_signs_other_browsers_out(console):
    here, there = console.signed_in("sara", "nurse"), console.signed_in("sara")
    change = {"current": PASSWORD, "password": "eight loud herons"}
    assert here.post("/api/password", json=change | {"current": "guess"}).status_code == 401
    assert here.post("/api/password", json=change | {"password": "short"}).status_code == 422
    assert here.post("/api/password", json=change).status_code == 204
    assert [client.get("/api/centre").status_code for client in (here, there)] == [200, 401]
    assert sign_in(there, "sara").status_code == 401
    assert sign_in(there, "sara", change["password"]).status_code == 204


def test_a_nurse_works_on_while_the_database_is_away(console):
    nurse, leaves = console.signed_in("sara", "nurse"), console.signed_in("sara")
    socket, left = console.socket(nurse), console.socket(leaves)
    with closing(sqlite3.connect(console.folder.database)) as database:
        database.executescript("ALTER TABLE accounts RENAME TO a; ALTER TABLE sessions RENAME TO s")
    assert leaves.post("/api/sign-out").status_code == 204
    assert close_code(left) == 1008
    assert nurse.get("/").status_code == 200
    assert socket.ping().wait(30)
    assert "board" in console.socket(nurse).recv(timeout=30)
    assert sign_in(console.client(), "sara").json()["reason"] == "database_away"
    assert console.client().get(f"/api/centre?key={console.key}").status_code == 503
