"""What a call's scene adds up to, and every row of the fire service's table."""

import pytest

from config.errors import SetupError
from config.incidents import IncidentSettings
from triage.assessment import Assessment
from triage.engine import Triage
from triage.events import Answered, Heard, Refused
from triage.incidents.appraisal import appraise, check_fire_rows
from triage.incidents.rules import rules
from triage.incidents.scene import Described, Scene

ROWS = {
    "lift_at_risk": ("تو آسانسور گیر کردیم زنم بارداره", "2 bell team rescue"),
    "lift": ("تو آسانسور گیر کردیم", "3 notice team rescue"),
    "trapped_at_risk": ("مادرم تو حموم گیر افتاده بیماری قلبی داره", "2 bell team rescue"),
    "trapped": ("در ماشین قفل شده بچه توشه", "3 notice team rescue"),
    "subsidence_in_street": ("وسط خیابون نشست کرده", "2 bell unit rescue"),
    "subsidence": ("کف حیاط نشست کرده", "3 notice team rescue"),
    "flooding": ("زیرزمین رو آب گرفته", "3 notice team firefighting"),
    "leak": ("لوله آب ترکیده", "3 notice team rescue"),
    "cable": ("کابل برق افتاده تو کوچه", "2 bell team firefighting"),
    "carbon_monoxide": ("سنسور مونوکسید بوق میزنه", "3 notice team firefighting"),
    "animal": ("گربه تو چاه گیر کرده", "3 notice team rescue"),
    "collapse_risk": ("دیوار داره میریزه", "2 notice unit nearest"),
    "body": ("یه جسد پیدا کردیم", "3 notice team rescue"),
    "obstacle": ("وسط اتوبان نخاله ریختن", "2 notice unit nearest"),
    "manhole": ("دریچه فاضلاب رو دزدیدن", "2 bell team rescue"),
    "ring": ("انگشتر تو دستش گیر کرده", "3 notice team rescue"),
    "locked_door": ("پشت در موندیم", "3 notice team rescue"),
    "excavation": ("همسایه گودبرداری کرده", "3 notice team rescue"),
    "locked_car": ("از کلانتری تماس میگیرم در ماشین قفل شده", "3 notice team None"),
}
CRASH = "اتوبوس چپ کرده بیست نفر زخمی شدن"


def caller(text, **more):
    return Heard(speaker="caller", text=text, **more)


def heard(*said, **settings):
    scene = Scene()
    for event in said:
        scene.follow(caller(event) if isinstance(event, str) else event, Assessment())
    return appraise(scene.values, IncidentSettings(**settings))


def test_every_row_of_the_table():
    assert ROWS.keys() == {row for job in rules().jobs.values() for row in job.rows}
    for row, (words, expected) in ROWS.items():
        found = heard(words)
        [(job, r)] = [(job.id, job.response) for job in found.jobs]
        assert (r.row, f"{r.priority} {r.alert} {r.sends} {r.source}") == (row, expected), job
        assert (found.notify(()), found.major) == (("fire",), False)


@pytest.mark.parametrize(
    ("words", "settings", "goes"),
    [
        ("در ماشین قفل شده کسی توش نیست", {}, False),
        ("حلقه ام در نمیاد", {"ring_needs_special_case": True}, False),
        ("حلقه ام در نمیاد باردارم", {"ring_needs_special_case": True}, True),
        ("پشت در موندیم", {"locked_door_needs": "either"}, False),
        ("پشت در موندیم غذا رو گازه", {"locked_door_needs": "either"}, True),
        ("پشت در موندیم کلیدساز نیست", {"locked_door_needs": "either"}, True),
        ("پشت در موندیم غذا رو گازه", {"locked_door_needs": "both"}, False),
        ("پشت در موندیم غذا رو گازه کلیدساز نیست", {"locked_door_needs": "both"}, True),
    ],
)
def test_jobs_with_a_condition(words, settings, goes):
    found = heard(words, **settings)
    assert (bool(found.notify(())), found.jobs[0].withheld is None) == (goes, goes)


def test_a_centre_can_mend_a_row():
    own = {"obstacle": {"alert": "bell", "priority": 1, "also": ["راهور"]}}
    response = heard(ROWS["obstacle"][0], fire_rows=own).jobs[0].response
    assert (response.priority, response.alert, response.also) == (1, "bell", ("راهور",))
    with pytest.raises(SetupError, match="no row 'lifts'"):
        check_fire_rows(IncidentSettings(fire_rows={"lifts": {}}))


@pytest.mark.parametrize(
    ("said", "casualties", "major"),
    [
        ([CRASH], 20, True),
        (["چهار نفر زخمی شدن"], 4, False),
        (["چهار نفر زخمی شدن", "یه نفر هم فوت کرده"], 5, True),
        ([CRASH, "سه تاشون بیهوشن", "دو نفر حالشون بده"], 20, True),
        ([CRASH, "ببخشید دو نفر زخمی شدن"], 2, False),
        (["کلی زخمی داریم", "نه فقط دو نفر زخمی شدن"], 2, False),
        (["اتوبوس با چهل مسافر رفته ته دره"], None, True),
        (["اتوبوس با چهل مسافر چپ کرده", "کسی طوریش نشده"], None, False),
        (["اتوبوس با چهل مسافر خراب شده"], None, False),
        (["تو اخبار دیدم " + CRASH], None, False),
        (["اتوبوس چپ کرده بیست نفر", caller("زخمی شدن", continues=True)], 20, True),
    ],
)
def test_counting_casualties(said, casualties, major):
    found = heard(*said)
    assert (found.casualties, found.major) == (casualties, major)
    assert ("operations" in found.notify(())) == major


@pytest.mark.parametrize(
    ("said", "major"),
    [
        (("مسموم شدن", "تعدادشون چقدره", "حدود چهل نفر"), True),
        (("تصادف شده", "چند نفر زخمی شدن", "خیلی زیادن"), True),
        (("مسموم شدن", "چند تا قرص خوردن", "بیست تا"), False),
        (("بابام افتاده", "چند نفر اونجا هستین", "ده نفر"), False),
    ],
)
def test_a_short_answer_is_read_against_the_nurses_question(said, major):
    assert heard(said[0], Heard(speaker="nurse", text=said[1]), said[2]).major == major


def test_the_threshold_is_a_setting():
    assert [heard(CRASH, threshold=n).major for n in (20, 21)] == [True, False]


def test_the_nurses_words_and_their_echo_are_no_facts():
    nurse = Heard(speaker="nurse", text=CRASH, at=1, until=4)
    echo = caller(CRASH, at=1.2, until=4.2)
    assert not any(heard(*said).major for said in ([nurse], [nurse, echo], [echo, nurse]))
    assert heard(nurse, caller(CRASH, at=7, until=10)).major


def test_a_bare_answer_counts_and_the_nurse_outranks_speech(protocol):
    triage, scene = Triage(protocol), Scene()

    def count_after(*events):
        for event in events:
            triage.apply(event)
            scene.follow(event, triage.assessment())
        return scene.values["casualties"]

    asks = Heard(speaker="nurse", text="چند نفر زخمی شدن")
    assert count_after(caller("تصادف شده"), asks, caller("حدود پونزده نفر")) == 15
    assert count_after(Answered(fact="patient_count", value=3), caller(CRASH)) == 3
    assert scene.values["disputed"] == 20
    scene.describe(Described(fact="casualties", value=8))
    assert (count_after(caller(CRASH)), "disputed" in scene.values) == (8, False)
    for wrong in (Described(fact="casualties", value=-1), Described(fact="other", value="yes")):
        with pytest.raises(Refused):
            scene.describe(wrong)
