import pytest

from config.prompts import Variant
from ivr.call.events import Coached
from telephony.messages import HangUp

RESPONSE_WITH_KEYS = ("ask_responsive", "keys_responsive")
BREATHING_WITH_KEYS = ("ask_breathing", "keys_breathing")


@pytest.fixture
def call(bench):
    return bench.arrive()


def test_it_asks_what_happened_then_response_then_breathing(bench, call):
    assert bench.asked() == [("greeting",)]
    bench.wait(4)
    bench.say("بابام")
    bench.wait(5)
    bench.say("نه")
    assert [prompts[0] for prompts in bench.asked()] == [
        "greeting",
        "ask_responsive",
        "ask_breathing",
    ]
    bench.wait(4)
    bench.say("نه")
    assert (call.coaching.phase, call.coaching.variant) == ("steps", Variant())


def test_silence_gets_the_question_again_with_keys_and_never_a_hang_up(bench, call):
    bench.wait(300)
    assert len(bench.asked()) > 10
    assert bench.asked()[1:5] == [RESPONSE_WITH_KEYS] * 2 + [BREATHING_WITH_KEYS] * 2
    assert bench.asked()[5:8] == [("ask_address",)] * 3
    assert set(bench.asked()[8:]) == {("hold", "watch_responsive")}
    assert call.coaching.phase == "off"
    assert not any(isinstance(order.command, HangUp) for order in bench.orders)


def test_unclear_speech_gets_the_question_again_with_keys(bench, call):
    bench.say("بیهوش شده")
    bench.wait(4.5)
    bench.say("میز صندلی")
    assert bench.asked()[1:] == [("ask_breathing",), BREATHING_WITH_KEYS]


@pytest.mark.parametrize(
    ("keys", "coached"),
    [("*22", True), ("*21", False), ("*12", False), ("*11", False), ("*21" + "0" * 20 + "2", True)],
)
def test_the_keypad_alone_decides(bench, call, keys, coached):
    for key in keys:
        bench.key(key)
        bench.wait(6)
    bench.wait(2)
    assert call.coaching.running == coached


@pytest.mark.parametrize("breathing", ["نفس نمیکشه", "خرخر میکنه", "نمیدونم"])
def test_no_response_and_no_normal_breathing_is_coached(bench, call, breathing):
    bench.say("بیهوش شده")
    bench.wait(4.5)
    bench.say(breathing)
    bench.wait(6)
    assert call.coaching.running


@pytest.mark.parametrize(
    "words", ["بیهوش شده ولی نفس میکشه", "بیهوش نشده نفس میکشه", "به هوشه ولی سخت نفس میکشه"]
)
def test_a_breathing_patient_gets_no_cpr_however_long_the_wait(bench, call, words):
    bench.say(words)
    bench.wait(120)
    assert not call.reached_cpr


@pytest.mark.parametrize("words", ["بیهوش شده", "نفس نمیکشه"])
def test_half_an_arrest_and_then_no_answer_leads_to_cpr(bench, call, words):
    bench.say(words)
    bench.wait(12)
    assert not call.coaching.running
    bench.wait(20)
    assert call.coaching.running


def test_the_variant_follows_what_the_caller_says_of_the_patient(bench, call):
    bench.say("بیهوش شده نفس نمیکشه")
    bench.wait(6)
    assert (call.coaching.phase, call.coaching.variant.patient) == ("steps", "adult")
    bench.say("بچه شش ماهه است")
    assert call.coaching.variant.patient == "infant"


@pytest.mark.parametrize(("key", "goes_on"), [("1", False), ("2", True), ("", True)])
def test_a_sign_of_life_stops_cpr_only_once_confirmed(bench, call, key, goes_on):
    bench.say("بابام بیهوش شده نفس نمیکشه")
    bench.playing("to_ten", "loop")
    bench.say("نفس کشید")
    assert (call.coaching.phase, bench.asked()[-1]) == ("count", BREATHING_WITH_KEYS)
    bench.wait(3)
    if key:
        bench.key(key)
    bench.wait(1)
    assert call.coaching.running == goes_on
    assert ("stop_pressing" in bench.asked()[-1]) != goes_on


def test_a_spoken_answer_is_read_against_the_question_said_over_the_count(bench, call):
    bench.say("بابام بیهوش شده نفس نمیکشه")
    bench.say("نفس کشید")
    assert call.coaching.running
    bench.wait(4.5)
    bench.playing("to_ten", "loop")
    bench.say("بله")
    assert not call.coaching.running


def test_it_does_not_restart_cpr_that_a_nurse_stopped(bench, call):
    bench.say("بابام بیهوش شده نفس نمیکشه")
    bench.centre.command("a", Coached(action="stop"))
    bench.wait(60)
    assert call.coaching.phase == "off"


def test_it_resumes_a_pause_that_a_lost_nurse_left(bench, call):
    bench.nurse("joined")
    bench.say("بیهوش شده نفس نمیکشه")
    for action in ("count", "pause"):
        bench.centre.command("a", Coached(action=action))
    bench.wait(10)
    assert call.coaching.phase == "paused"
    bench.nurse("left")
    bench.wait(0.1)
    assert call.coaching.phase == "count"
