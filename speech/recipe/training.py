"""Trains the network from a random start, on timed phones."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import torch

from speech.recipe import batches, corpus, people, sequences
from speech.recipe.alignment import align, pauses
from speech.recipe.ambiguous_phones import ALLOWED
from speech.recipe.batches import Frames
from speech.recipe.descent import Descent, half_precision
from speech.recipe.features import mfcc
from speech.recipe.network import WIDTH, Network
from speech.starter.acoustic import PRIOR_SCALE
from speech.starter.sounds import OUTPUTS, SUBSAMPLING

# Pieces in a batch: espeak's, Persian speakers', and those of other languages.
SYNTHETIC, PERSIAN, FOREIGN = 11, 9, 12
# Stories are told faster than answers are given.
PERSIAN_PACE, FOREIGN_PACE = 0.85, 1.0
# The network that aligns real speech learns from espeak first, then from its own alignments.
SEED_STEPS, ROUNDS, STEPS_A_ROUND, ALIGNER_WIDTH = 250, 10, 130, 160
# All Persian clips are aligned in each round, and one in so many of the others.
FOREIGN_TURNS = 3
# Single frames teach faster at first, and afterwards count for little.
FRAME_STEPS, FRAME_WEIGHT = 5000, 0.05
PAUSE_BONUS, WORST_SHARE = 4.0, 0.12
Heard = tuple[people.Clip, Any]
Timed = tuple[people.Clip, Any, corpus.Starts]
log = logging.getLogger(__name__)


class _Trainer:
    def __init__(self, synthetic: Frames, steps: int, threads: int, width: int = WIDTH) -> None:
        torch.manual_seed(0)
        torch.set_num_threads(threads)
        self._synthetic = synthetic
        sample = synthetic[0][::50].float()
        self.network = Network(sample.mean(0), sample.std(0), width)
        self._descent = Descent(self.network, list(self.network.affines[1:].parameters()), steps)
        self._barred = torch.from_numpy(np.where(ALLOWED, 0, -1e4)).float()
        counts = torch.bincount(synthetic[1].long(), minlength=OUTPUTS) + 1
        self.log_priors = (counts / counts.sum()).log()

    def _batch(self, persian: Frames | None, foreign: Frames | None) -> Frames:
        reach = self.network.reach
        parts = [batches.draw(self._synthetic, SYNTHETIC, reach)[:2]]
        for frames, count, pace in (
            (persian, PERSIAN, PERSIAN_PACE),
            (foreign or persian, FOREIGN, FOREIGN_PACE),
        ):
            features, wanted, _ = batches.draw(frames or self._synthetic, count, reach, pace)
            parts.append((batches.disguise(features), wanted))
        return torch.cat([part[0] for part in parts]), torch.cat([part[1] for part in parts])

    def learn(
        self, steps: int, persian: Frames | None, foreign: Frames | None, whole: bool = False
    ) -> None:
        """From single frames, or with `whole` mostly from runs of phones."""
        self.network.train()
        if whole:
            own, other = (
                sequences.phone_bigram(f[1]) for f in (self._synthetic, foreign or self._synthetic)
            )
            bigrams = torch.stack([own] * (SYNTHETIC + PERSIAN) + [other] * FOREIGN)
        losses = []
        for step in range(1, steps + 1):
            features, wanted = self._batch(persian, foreign)
            with half_precision():
                scores = self.network(features).float()
            loss = -(scores.log_softmax(2) + self._barred[wanted]).logsumexp(2).mean(1)
            if whole:
                decoded = scores - PRIOR_SCALE * self.log_priors
                loss = FRAME_WEIGHT * loss + sequences.loss(decoded, wanted, bigrams)
            self._descent.step(loss.mean())
            losses.append([p.mean().item() for p in loss.split([SYNTHETIC, PERSIAN, FOREIGN])])
            if step % 500 == 0 or step == steps:
                log.info("step %d of %d: loss %s", step, steps, np.mean(losses, 0).round(3))
                losses.clear()


def _align(network: Network, log_priors: Any, heard: Sequence[Heard]) -> list[Timed]:
    """Each clip that its transcript fits. The worst fits in other languages are left out, since
    many of those say something else."""
    network.eval()
    fits = []
    for clip, rows in heard:
        frames = len(rows) // SUBSAMPLING
        scores = (network.scores(rows).log_softmax(1) - 0.7 * log_priors).numpy()
        scores[:, 1] += PAUSE_BONUS * pauses(clip.audio, frames)
        if found := align(clip.words, scores, clip.persian):
            starts = [(phone, frame * corpus.FRAME) for phone, frame in found]
            allowed = ALLOWED[corpus.labels(starts, frames)]
            lost = (scores.max(1) - np.where(allowed, scores, -50).max(1)).sum() / len(found)
            fits.append((0 if clip.persian else lost, clip, rows, starts))
    fits.sort(key=lambda fit: fit[0])
    kept = len(fits) - int(WORST_SHARE * sum(not fit[1].persian for fit in fits))
    log.info("aligned %d of %d recordings", kept, len(heard))
    return [fit[1:] for fit in fits[:kept]]


def _frames(timed: Sequence[Timed]) -> Frames | None:
    targets = [corpus.labels(starts, len(rows) // SUBSAMPLING) for _, rows, starts in timed]
    features = [rows[: len(rows) // SUBSAMPLING * SUBSAMPLING] for _, rows, _ in timed]
    return (torch.cat(features), torch.from_numpy(np.concatenate(targets))) if timed else None


def _teach_aligner(shards: Sequence[Path], heard: list[Heard], threads: int) -> tuple[Network, Any]:
    steps = SEED_STEPS + ROUNDS * STEPS_A_ROUND
    trainer = _Trainer(batches.load(shards), steps, threads, width=ALIGNER_WIDTH)
    trainer.learn(SEED_STEPS, None, None)
    aligner = trainer.network, trainer.log_priors
    persian, foreign = ([h for h in heard if h[0].persian == kind] for kind in (True, False))
    for turn in range(ROUNDS):
        parts = persian, foreign[turn % FOREIGN_TURNS :: FOREIGN_TURNS]
        own, other = (_frames(_align(*aligner, part)) for part in parts)
        trainer.learn(STEPS_A_ROUND, own, other)
    return aligner


def time_phones(
    shards: Sequence[Path], clips: list[people.Clip], threads: int, weights: Path | None = None
) -> list[tuple[people.Clip, corpus.Starts]]:
    """The clips whose transcripts fit their sound, with the start of each phone, as a trained
    network's `weights` place it or else a small one that is taught here."""
    torch.set_num_threads(threads)
    aligner = Network.restored(weights) if weights else None
    rng = np.random.default_rng(0)
    heard = [(clip, torch.from_numpy(mfcc(corpus.levelled(clip.audio), rng))) for clip in clips]
    timed = _align(*(aligner or _teach_aligner(shards, heard, threads)), heard)
    return [(clip, starts) for clip, _, starts in timed]


def train(
    shards: Sequence[Path],
    weights: Path,
    steps: int,
    threads: int,
    real: Sequence[Path] = (),
    foreign: Sequence[Path] = (),
) -> None:
    trainer = _Trainer(batches.load(shards), steps, threads)
    persian, other = (batches.load(paths) if paths else None for paths in (real, foreign))
    first = min(steps, FRAME_STEPS)
    trainer.learn(first, persian, other)
    trainer.learn(steps - first, persian, other, whole=True)
    trainer.network.export(weights, trainer.log_priors)
