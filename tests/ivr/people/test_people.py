import asyncio
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from datetime import UTC, datetime, timedelta

import pytest
from typer.testing import CliRunner

from ivr.commands.cli import app
from ivr.people import passwords
from ivr.people.accounts import Accounts
from ivr.people.credentials import Credential, Roll
from ivr.people.denied import Denied
from ivr.people.sessions import Sessions
from ivr.people.throttle import Throttle
from ivr.people.tokens import Tokens
from ivr.records.store import Store
from tests.rig.served import PASSWORD


@pytest.fixture
def engine(tmp_path):
    with closing(Store(tmp_path / "emdad.sqlite3")) as store:
        yield store.engine


@pytest.fixture
def accounts(engine):
    accounts = Accounts(engine)
    accounts.add("omid", "", ["admin"], PASSWORD)
    return accounts


def reason(act, *arguments, **options):
    with pytest.raises(Denied) as denied:
        act(*arguments, **options)
    return denied.value.reason


def test_a_persian_password_is_the_same_on_any_keyboard():
    stored = passwords.hash_password("کلید می‌خواهم ۱۲۳")
    for typed in ("كليد ميخواهم ١٢٣", "\u200fکلىد می‌خواهم 123"):
        assert passwords.password_fits(typed, stored)
    assert not passwords.password_fits("کلید می‌خواهم ۱۲۴", stored)


def test_hashing_turns_a_crowd_away():
    with ExitStack() as crowd:
        for _ in range(passwords.MAX_WAITING):
            crowd.enter_context(passwords._places)
        assert reason(passwords.password_fits, PASSWORD, None) == "busy"


def test_a_bad_account_is_refused_with_its_cause(accounts):
    good = {"name": "sara", "full_name": "", "roles": ["nurse"], "password": PASSWORD}
    for cause, part, values in [
        ("bad_name", "name", ["", "سارا", "a:b", "a b", "..", "a" * 33]),
        ("name_reserved", "name", ["Guest"]),
        ("name_taken", "name", ["OMID"]),
        ("bad_full_name", "full_name", ["a" * 81, "a\x1b[2J"]),
        ("bad_roles", "roles", [[], ["nurse", "king"]]),
        ("weak_password", "password", ["", "nine lett", "12" * 8, PASSWORD * 20]),
    ]:
        assert {reason(accounts.add, **good | {part: value}) for value in values} == {cause}
    assert [account.name for account in accounts.all()] == ["omid"]


def test_the_last_admin_stays_even_if_two_remove_each_other_at_once(accounts):
    assert reason(accounts.change, "omid", disabled=True) == "last_admin"
    assert reason(accounts.change, "omid", roles=["qa"], full_name="O") == "last_admin"
    assert accounts.all()[0].full_name == ""
    accounts.add("mina", "", ["admin"], PASSWORD)

    def disable(name):
        with suppress(Denied):
            accounts.change(name, disabled=True)

    with ThreadPoolExecutor() as pool:
        list(pool.map(disable, ["omid", "mina"]))
    assert sorted(account.disabled for account in accounts.all()) == [False, True]


def test_a_session_lasts_while_it_is_used_and_ends_when_idle(engine, accounts):
    now = datetime(2026, 1, 1, tzinfo=UTC)
    sessions = Sessions(engine, lambda: now)
    secret = sessions.begin("omid", PASSWORD)
    for _ in range(3):
        now += timedelta(hours=12)
        assert sessions.person(secret).name == "omid"
    now += timedelta(hours=14)
    assert sessions.person(secret) is None


def test_without_the_database_only_those_at_work_are_known(engine, accounts):
    now = 0
    roll = Roll(engine, "key", lambda: now)
    session = Credential("session", Sessions(engine).begin("omid", PASSWORD))
    omid = asyncio.run(roll.person(session))
    with engine.begin() as connection:
        connection.exec_driver_sql("ALTER TABLE sessions RENAME TO away")
    for _ in range(3):
        now += 240
        assert asyncio.run(roll.person(session)) == omid
    now += 360
    assert reason(asyncio.run, roll.person(session)) == "database_away"


class Door:
    def __init__(self):
        self.time = 0
        self.throttle = Throttle(lambda: self.time)

    def wait_for(self, name, address, right=False):
        """Tries a password, and gives the wait that was asked for instead, or 0."""
        try:
            with self.throttle.attempt(name, address):
                if not right:
                    raise Denied("wrong_password")
        except Denied as denied:
            return denied.wait_seconds
        return 0


def test_the_wait_doubles_up_to_a_minute_and_a_right_password_ends_it():
    door, waits = Door(), []
    for _ in range(17):
        waits.append(door.wait_for("sara", "desk"))
        door.time += waits[-1]
    assert waits == [0, 0, 0, 0, 0, 5, 0, 10, 0, 20, 0, 40, 0, 60, 0, 60, 0]
    door.time += 60
    assert door.wait_for("sara", "desk", right=True) == 0
    assert [door.wait_for("sara", "desk") for _ in range(2)] == [0, 0]


def test_guessing_across_names_or_addresses_slows_only_the_guesser():
    door = Door()
    assert [door.wait_for(f"name{n}", "one") for n in range(31)] == [0] * 30 + [5]
    assert not any(door.wait_for("sara", f"address{n}") for n in range(20))
    assert door.wait_for("sara", "address0") == 5
    assert door.wait_for("sara", "desk", right=True) == 0


def test_tries_sent_together_count_before_they_are_judged():
    door = Door()
    with ExitStack() as unjudged:
        for _ in range(5):
            unjudged.enter_context(door.throttle.attempt("sara", "one"))
        assert door.wait_for("sara", "one") == 5


def test_the_commands_manage_accounts_and_tokens(engine, tmp_path):
    def emdad(line, feed=None):
        words = [*line.split(), "--data", str(tmp_path)]
        return CliRunner().invoke(app, words, input=feed, catch_exceptions=False).stdout

    emdad("user add Sara --role nurse,qa --full-name سارا", f"{PASSWORD}\n")
    emdad("user password sara", "گذرواژهٔ تازهٔ من\r\n")
    emdad("user roles sara supervisor nurse")
    emdad("user disable sara")
    assert emdad("user list") == "sara\tnurse,supervisor\tdisabled\tسارا\n"
    emdad("user enable sara")
    assert json.loads(emdad("user list --json"))["disabled"] is False
    assert Sessions(engine).begin("sara", "گذرواژهٔ تازهٔ من")
    assert reason(emdad, "user add mina --role qa", "") == "weak_password"
    assert reason(emdad, "user disable mina") == "no_such_account"
    token = emdad("token add cad").strip()
    assert Tokens(engine).person(token).roles == {"dispatcher"}
    assert emdad("token list").startswith("cad\t20") and token not in emdad("token list")
    assert reason(emdad, "token add cad") == "name_taken"
    emdad("token revoke cad")
    assert reason(emdad, "token revoke cad") == "no_such_token"
