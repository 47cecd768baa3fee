"""Kaldi's numbering of phones and transitions.

Each phone comes in four positions in a word, which share the network's outputs. They let Vosk
find where a word starts and ends. A phone has one state: a transition enters it, another stays.
"""

from speech.starter.sounds import PHONES, SILENCE

_POSITIONS = ("begin", "internal", "end", "singleton")
_UNITS = [(SILENCE, "nonword")] + [(p, at) for p in PHONES if p != SILENCE for at in _POSITIONS]
# The linking vowel of Persian (ezafe) is not written, so it belongs to no word.
_UNITS += [("e", "nonword"), ("j", "nonword")]
_NUMBERS = {unit: number for number, unit in enumerate(_UNITS, 1)}
SILENCE_UNIT = _NUMBERS[SILENCE, "nonword"]
LINK = bytes([_NUMBERS["e", "nonword"]])
LINK_AFTER_VOWEL = bytes([_NUMBERS["j", "nonword"]]) + LINK


def units(pronunciation: str) -> bytes:
    inner = len(pronunciation) - 2
    positions = ["singleton"] if inner < 0 else ["begin", *["internal"] * inner, "end"]
    return bytes(_NUMBERS[unit] for unit in zip(pronunciation, positions, strict=True))


def enter(unit: int) -> int:
    return 2 * unit


def stay(unit: int) -> int:
    return 2 * unit - 1


def word_boundaries() -> str:
    return "".join(f"{number} {position}\n" for (_, position), number in _NUMBERS.items())


def transition_model() -> str:
    tuples = [
        f"{number} 0 {2 * PHONES.index(phone)} {2 * PHONES.index(phone) + 1}"
        for (phone, _), number in _NUMBERS.items()
    ]
    return f"""<TransitionModel> <Topology> <TopologyEntry>
<ForPhones> {" ".join(map(str, _NUMBERS.values()))} </ForPhones>
<State> 0 <ForwardPdfClass> 0 <SelfLoopPdfClass> 1 <Transition> 0 0.5 <Transition> 1 0.5 </State>
<State> 1 </State>
</TopologyEntry> </Topology>
<Tuples> {len(tuples)} {" ".join(tuples)} </Tuples>
<LogProbs> [ 0 {"-0.6931 " * 2 * len(tuples)}] </LogProbs>
</TransitionModel>
"""
