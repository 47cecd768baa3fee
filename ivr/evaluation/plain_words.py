"""One spelling for what a person typed and what a model wrote, so that they can be compared."""

import re
import unicodedata

from triage.persian.words import Speller
from triage.protocol.drafts import Draft

# A transcriber's note, or a model's mark for noise: [cough], <unk>, !SIL.
_NOT_SPEECH = re.compile(r"\[[^\]]*\]|<[^>]*>|!SIL\b")


def speller_of(draft: Draft) -> Speller:
    language = draft.language[0]
    verbs = {name: verb for topic, _ in draft.topics for name, verb in topic.verbs.items()}
    return Speller(language, language.verbs | verbs)


def plain_words(speller: Speller, text: str) -> list[str]:
    """No marks or punctuation, and prefixes and suffixes joined. No misheard word is mended."""
    language, words = speller.language, list[str]()
    spoken = speller.spell(_NOT_SPEECH.sub(" ", text))
    letters = "".join(sign for sign in spoken if unicodedata.category(sign) != "Cf")
    for word in re.findall(r"[^\W_]+", letters):
        if words and (words[-1] in language.prefixes or word in language.suffixes):
            words[-1] += word
        else:
            words.append(word)
    return words
