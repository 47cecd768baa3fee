"""A card's way from complaint to decision. Boxes and arrows are CSS, so that Persian text wraps."""

from ivr.booklet.wording import Wording
from triage.cards import Card


def diagram(card: Card, words: Wording) -> str:
    start = f"<b>{words.word('raised_by')}:</b> {words.condition(card.raised_by)}"
    if card.preempts == card.raised_by:
        start += f"<br><b>{words.word('preempts')}</b>"
    elif card.preempts.parts:
        start += f"<br><b>{words.word('preempts')}:</b> {words.condition(card.preempts)}"
    rows = [_box("start", start), _arrow("down")]
    if card.first or card.questions:
        ask = f"<b>{words.word('questions')}.</b> {words.word('at_once')}"
        rows += [_box("ask", ask), _arrow("down")]
    messages = words.protocol.messages
    for level, indications in (("urgent", card.urgent), ("dispatch", card.dispatch)):
        if not indications:
            continue
        reasons = dict.fromkeys(words.text(indication.because) for indication in indications)
        listed = "<ul>" + "".join(f"<li>{reason}</li>" for reason in reasons) + "</ul>"
        certain = any(not indication.when.parts for indication in indications)
        heading = words.word("always" if certain else "any_of_these")
        rows += [
            _box("test", f"<b>{heading}</b>{listed}"),
            _arrow("across", "" if certain else words.text(messages.yes)),
            _box(f"outcome {level}", words.word(level)),
        ]
        if certain:
            break
        rows.append(_arrow("down", words.text(messages.no)))
    else:
        rows.append(_box("start", words.word("nurse_decides")))
    return f'<figure class="diagram">{"".join(rows)}</figure>'


def _box(kind: str, html: str) -> str:
    return f'<div class="box {kind}">{html}</div>'


def _arrow(kind: str, label: str = "") -> str:
    return f'<div class="{kind}"><span>{label}</span></div>'
