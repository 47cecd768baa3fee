"""Labels that stand for any of several Persian phones, where a transcript cannot say which."""

import re

import numpy as np

from speech.starter.sounds import OUTPUTS, PHONES

LOOSE = {
    "@": "aA",
    "3": "aeE",
    "I": "ieE",
    "O": "Ao",
    "U": "Au",
    "Y": "ou",
    "V": "aAeEiou",
    "W": "uv",
    # Without a puff of air, these are as near to Persian's b, d and g.
    "P": "pb",
    "T": "td",
    "K": "kg",
    "B": "bv",
    "D": "dzv",
    "F": "fst",
    "G": "qg",
    "R": "qxr",
    "X": "xSh",
}
UNKNOWN = "*"
LABELS = PHONES + "".join(LOOSE) + UNKNOWN
# After a label in a pronunciation: it is as likely to be left out as said.
OPTIONAL = "?"
# Two rows a label, numbered as the network's outputs are: which outputs it allows.
ALLOWED = np.array(
    [
        [out % 2 == rest and PHONES[out // 2] in LOOSE.get(label, label) for out in range(OUTPUTS)]
        for label in LABELS
        for rest in (0, 1)
    ]
)
ALLOWED[-2:] = True

# How written Persian may be said: miSavad as miSE, rA as ro, An as un.
_COLLOQUIAL = (
    (r"(.)\1", r"\1"),
    (r"(?<=[ie][Srd])a([vh])(?=a)", r"a?\1?"),
    (r"(?<=[ie])go(?=zA)", "g?o?"),
    (r"Aja(?=n?d$|S$)", "Aj?a?"),
    (r"^((?:bar|ne)?(?:mi|be).+|dAr|kon)ad$", r"\g<1>3d?"),
    (r"(?<=..)hA", "h?A"),
    (r"(?<=[a?]n)d$", "d?"),
    (r"(?<=..)aS$", "3S"),
    (r"A(?=[nm])", "U"),
    (r"^rA$", "r?O"),
    (r"^va$", "v?V"),
    (r"^jek$", "jek?"),
    (r"^ham$", "h?am"),
    (r"^ast$", "3s?t?"),
    (r"^digar$", "dig3r?"),
)


def formal_or_colloquial(phones: str) -> str:
    for written, said in _COLLOQUIAL:
        phones = re.sub(written, said, phones)
    return phones
