"""The teacher: a small head on Whisper's encoder, which learns to name and time Persian phones."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import torch

from config.errors import SetupError
from speech.recipe import corpus, transcripts
from speech.recipe.alignment import align, pauses
from speech.recipe.ambiguous_phones import ALLOWED
from speech.recipe.descent import Descent, half_precision
from speech.recipe.features import mfcc
from speech.recipe.hearing import Heard
from speech.recipe.network import Network
from speech.recipe.people import TUNING
from speech.starter.sounds import OUTPUTS

WIDTH, LAYERS, DROPOUT = 256, 3, 0.15
PIECES, PIECE_FRAMES = 40, 50
# In each round it learns from the timings that it has, and then times the clips afresh.
# It meets the other languages only once it knows Persian.
FOREIGN_SHARES = (0, 0.45)
PAUSE_BONUS, PRIOR_SCALE = 4.0, 0.7
# The clips that fit their transcripts worst mostly say something else.
WORST_PERSIAN, WORST_FOREIGN = 0.04, 0.1
_BARRED = torch.from_numpy(np.where(ALLOWED, 0, -1e4)).float()
log = logging.getLogger(__name__)


@dataclass
class Timed:
    heard: Heard
    words: list[str]
    persian: bool
    starts: corpus.Starts = field(default_factory=list)
    """Empty while the transcript does not fit."""

    @classmethod
    def of(cls, heard: Heard) -> "Timed":
        return cls(
            heard, transcripts.phones_of(heard.row), transcripts.language_of(heard.row) == "fa"
        )


class Head(torch.nn.Module):
    def __init__(self, sample: Any) -> None:
        super().__init__()
        self.register_buffer("mean", sample.mean(0))
        self.register_buffer("deviation", sample.std(0) + 1e-3)
        self.register_buffer("log_priors", torch.zeros(OUTPUTS))
        self.input = torch.nn.Linear(sample.shape[1], WIDTH)
        self.affines = torch.nn.ModuleList(torch.nn.Linear(3 * WIDTH, WIDTH) for _ in range(LAYERS))
        self.output = torch.nn.Linear(WIDTH, OUTPUTS)

    def _dropped(self, rows: Any) -> Any:
        return rows * torch.dropout(torch.ones_like(rows[:, :1]), DROPOUT, self.training)

    def forward(self, states: Any) -> tuple[Any, Any]:
        """Batch x time x states to its last layer, and the log chance of each output."""
        with half_precision():
            hidden = self.input(self._dropped((states - self.mean) / self.deviation))
            for affine in self.affines:
                rows = torch.nn.functional.pad(torch.layer_norm(hidden, (WIDTH,)), (0, 0, 1, 1))
                joined = torch.cat([rows[:, :-2], rows[:, 1:-1], rows[:, 2:]], 2)
                hidden = hidden + self._dropped(affine(joined).relu())
            hidden = torch.layer_norm(hidden, (WIDTH,))
            return hidden, self.output(hidden).float().log_softmax(2)

    @torch.no_grad()  # type: ignore[untyped-decorator, unused-ignore]
    def hear(self, heard: Heard) -> tuple[Any, Any]:
        # Padded to one of a few lengths, since each new shape is compiled anew.
        frames = len(heard.states)
        places = torch.arange(frames + -frames % 32).clamp(max=frames - 1)
        hidden, chances = self.eval()(heard.states[places][None])
        return hidden[0, :frames], chances[0, :frames]


def _time(clips: Sequence[Timed], scores: Any, worst: float) -> None:
    """`scores` gives a clip's log likelihoods."""
    fits = []
    for clip in clips:
        clip.starts = []
        rows = scores(clip.heard).numpy()
        rows[:, 1] += PAUSE_BONUS * pauses(clip.heard.audio, len(rows))
        if clip.words and (found := align(clip.words, rows, clip.persian)):
            starts = [(phone, frame * corpus.FRAME) for phone, frame in found]
            allowed = ALLOWED[corpus.labels(starts, len(rows))]
            lost = (rows.max(1) - np.where(allowed, rows, -50).max(1)).sum() / len(found)
            fits.append((lost, clip, starts))
    fits.sort(key=lambda fit: fit[0])
    for _, clip, starts in fits[: len(fits) - int(worst * len(fits))]:
        clip.starts = starts
    log.info("timed %d of %d recordings", sum(bool(clip.starts) for clip in clips), len(clips))


class _Pool:
    """Timed clips to draw pieces from, in their `corpus.shares`."""

    def __init__(self, clips: Sequence[Timed]) -> None:
        timed = [clip for clip in clips if clip.starts and clip.heard.row.speaker not in TUNING]
        self._states = [clip.heard.states for clip in timed]
        self.targets = [
            torch.from_numpy(corpus.labels(clip.starts, len(clip.heard.states))).long()
            for clip in timed
        ]
        lengths = [len(states) for states in self._states]
        shares = corpus.shares([clip.heard.row.speaker for clip in timed], lengths)
        self._weights = torch.tensor(shares) * torch.tensor(lengths)

    def draw(self, count: int) -> list[tuple[Any, Any]]:
        pieces = []
        for index in torch.multinomial(self._weights, count, True) if count else ():
            frames = len(self.targets[index])
            places = (torch.randint(frames, ()) + torch.arange(PIECE_FRAMES)) % frames
            pieces.append((self._states[index][places], self.targets[index][places]))
        return pieces


def teach(clips: Sequence[Timed], aligner: Path, steps: int) -> Head:
    """Train a head, and leave each clip with its timings. `aligner` gives the first ones."""
    torch.manual_seed(0)
    rng = np.random.default_rng(0)
    persian, foreign = ([c for c in clips if c.persian == kind] for kind in (True, False))
    network, priors = Network.restored(aligner)

    def by_network(heard: Heard) -> Any:
        rows = torch.from_numpy(mfcc(np.pad(heard.audio, (0, 120)), rng))
        return network.scores(rows).log_softmax(1) - PRIOR_SCALE * priors

    def by_head(heard: Heard) -> Any:
        return head.hear(heard)[1] - PRIOR_SCALE * head.log_priors

    _time(persian, by_network, WORST_PERSIAN)
    if not any(clip.starts for clip in persian):
        raise SetupError("no Persian recording fits its transcript, so there is nothing to teach")
    head = Head(torch.cat([clip.heard.states[::20] for clip in clips[::4]]).float())
    inner = [layer.weight for layer in head.affines]
    descent = Descent(head, inner, steps * len(FOREIGN_SHARES), 2e-3)
    for share in FOREIGN_SHARES:
        if count := round(share * PIECES) * bool(foreign):
            _time(foreign, by_head, WORST_FOREIGN)
        own, other, losses = _Pool(persian), _Pool(foreign), []
        head.train()
        for _ in range(steps):
            pieces = own.draw(PIECES - count) + other.draw(count)
            states, wanted = map(torch.stack, zip(*pieces, strict=True))
            loss = -(head(states)[1] + _BARRED[wanted]).logsumexp(2).mean()
            descent.step(loss)
            losses.append(loss.item())
        log.info("teacher's loss %.3f", np.mean(losses[-50:]))
        counts = torch.bincount(torch.cat(own.targets), minlength=OUTPUTS)[:OUTPUTS] + 1
        head.log_priors = (counts / counts.sum()).log()
        _time(persian, by_head, WORST_PERSIAN)
    _time(foreign, by_head, WORST_FOREIGN)
    return head
