"""The starter model: a small Persian Vosk model for the demo and the tests, not for real callers.

`python -m speech.starter DEST` writes the model folder. Run it in a process of its own, since
kaldifst and vosk deadlock when imported together.
"""

import hashlib
from pathlib import Path

MARKER = "STARTER"
DATA = Path(__file__).parent / "data"


def fingerprint() -> str:
    """A short hash of the data and the builder: it changes whenever the built folder would."""
    digest = hashlib.sha256()
    for path in sorted([*DATA.parent.glob("*.py"), *DATA.iterdir()]):
        digest.update(path.name.encode())
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]
