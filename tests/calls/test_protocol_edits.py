"""The centre's own folder is edited, well and badly, while a call is live."""

from tests.rig.waiting import eventually

CARD = "id: zz\ntitle: {fa: ما, en: Ours}\nrank: 1\nraised_by: {fainted: yes}\n"


def test_edits_reach_new_calls_only_and_outlast_a_restart(start_centre, tmp_path):
    card = tmp_path / "own/cards/zz.yaml"
    card.parent.mkdir(parents=True)
    centre = start_centre(protocol=tmp_path / "own")

    def card_of_a_faint(number):
        screen = centre.screen(number)
        screen.send({"kind": "answered", "fact": "fainted", "value": "yes"})
        screen.until_fact("fainted", "yes")
        return screen.until(lambda view: view["assessment"]["card"], "a card")["assessment"]["card"]

    centre.call("0911")
    centre.screen("0911")
    card.write_text(CARD + "preempts: {fainted: yes}", encoding="utf-16")
    eventually(lambda: "zz" in centre.get("/api/centre").json()["cards"], "the edit", 120)
    card.write_text(CARD + "colour: red", encoding="utf-8")
    eventually(lambda: f"{card}, line 5" in centre.log.read_text(), "the refusal")

    centre.process("centre").kill()
    eventually(lambda: centre.log.read_text().count(f"{card}, line 5") == 2, "the restart", 60)
    centre.until_healthy()
    centre.call("0912")
    assert [card_of_a_faint(number) for number in ("0911", "0912")] == ["consciousness", "zz"]
