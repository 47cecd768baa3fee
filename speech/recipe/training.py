"""Trains the network from a random start, by cross-entropy on phone timings."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import torch

from speech.recipe import corpus, people
from speech.recipe.alignment import align
from speech.recipe.features import mfcc
from speech.recipe.network import LEFT, RIGHT, Network
from speech.starter.sounds import MEL_BINS, OUTPUTS, SUBSAMPLING

BATCH, CHUNK = 32, 48
REAL_IN_BATCH = 14
# The network that aligns real speech learns from espeak first, then from its own alignments.
SEED_STEPS, ROUNDS, STEPS_A_ROUND, ALIGNER_WIDTH = 400, 10, 80, 160
log = logging.getLogger(__name__)
Frames = tuple[Any, Any]


def _load(shards: Sequence[Path]) -> Frames:
    features, targets = (
        torch.from_numpy(np.concatenate([np.load(shard)[name] for shard in shards]))
        for name in ("features", "targets")
    )
    return features, targets


def _chunks(frames: Frames, count: int) -> Frames:
    features, targets = frames
    # A frame's label belongs to the middle one of its three input frames.
    window = torch.arange(-LEFT, (CHUNK - 1) * SUBSAMPLING + RIGHT + 1) + 1
    starts = torch.randint(LEFT, len(targets) - CHUNK - RIGHT, (count, 1))
    return features[starts * SUBSAMPLING + window].float(), targets[starts + torch.arange(CHUNK)]


def _mask(features: Any) -> Any:
    """Flattens a band of frequencies and a moment in each chunk, so that none is relied on."""
    bins, (count, length, _) = torch.arange(MEL_BINS), features.shape
    # Kaldi's cosine transform and lifter.
    cosines = torch.cos(torch.pi / MEL_BINS * bins[:, None] * (bins + 0.5)) * (2 / MEL_BINS) ** 0.5
    cosines[0] /= 2**0.5
    transform = (1 + 11 * torch.sin(torch.pi * bins / 22))[:, None] * cosines
    mels = features @ torch.linalg.inv(transform).T
    low, start = torch.randint(MEL_BINS, (count, 1, 1)), torch.randint(length, (count, 1, 1))
    times = torch.arange(length)[:, None]
    band = (bins >= low) & (bins < low + torch.randint(6, (count, 1, 1)))
    moment = (times >= start) & (times < start + torch.randint(6, (count, 1, 1)))
    return torch.where(band | moment, mels.mean(1, keepdim=True), mels) @ transform.T


class _Trainer:
    def __init__(self, synthetic: Frames, steps: int, threads: int, **shape: int) -> None:
        torch.manual_seed(0)
        torch.set_num_threads(threads)
        torch.set_flush_denormal(True)
        self._synthetic = synthetic
        sample = synthetic[0][::50].float()
        self.network = Network(sample.mean(0), sample.std(0), **shape)
        self._optimiser = torch.optim.AdamW(self.network.parameters(), weight_decay=0.1, fused=True)
        self._schedule = torch.optim.lr_scheduler.OneCycleLR(
            self._optimiser, 3e-3, steps, pct_start=0.08
        )
        counts = torch.bincount(synthetic[1].long(), minlength=OUTPUTS) + 1
        self.log_priors = (counts / counts.sum()).log()

    def learn(self, steps: int, real: Frames | None) -> None:
        self.network.train()
        losses = []
        for step in range(1, steps + 1):
            features, wanted = _chunks(self._synthetic, BATCH - REAL_IN_BATCH * bool(real))
            if real:
                more, labels = _chunks(real, REAL_IN_BATCH)
                features, wanted = torch.cat([features, _mask(more)]), torch.cat([wanted, labels])
            scores = self.network(features).flatten(0, 1)
            loss = torch.nn.functional.cross_entropy(scores, wanted.flatten().long())
            self._optimiser.zero_grad()
            loss.backward()
            self._optimiser.step()
            self._schedule.step()
            losses.append(loss.item())
            if step % 250 == 0 or step == steps:
                log.info("step %d of %d: loss %.3f", step, steps, np.mean(losses[-250:]))

    def align(self, clip: people.Clip, rows: Any) -> corpus.Starts:
        self.network.eval()
        places = torch.arange(1 - LEFT, len(rows) // SUBSAMPLING * SUBSAMPLING + RIGHT - 1)
        with torch.no_grad():
            scores = self.network(rows[places.clamp(0, len(rows) - 1)][None])[0].log_softmax(1)
        starts = align(clip.words, (scores - 0.7 * self.log_priors).numpy())
        return [(phone, frame * corpus.FRAME) for phone, frame in starts]


def time_phones(
    shards: Sequence[Path], clips: list[people.Clip], threads: int
) -> list[tuple[people.Clip, corpus.Starts]]:
    """The clips whose transcripts fit their sound, with the start of each phone."""
    steps = SEED_STEPS + ROUNDS * STEPS_A_ROUND
    trainer = _Trainer(_load(shards), steps, threads, width=ALIGNER_WIDTH)
    trainer.learn(SEED_STEPS, None)
    rng = np.random.default_rng(0)
    heard = [torch.from_numpy(mfcc(clip.audio, rng)) for clip in clips]
    for _ in range(ROUNDS):
        features, targets = [], []
        for clip, rows in zip(clips, heard, strict=True):
            if starts := trainer.align(clip, rows):
                frames = len(rows) // SUBSAMPLING
                features.append(rows[: frames * SUBSAMPLING])
                targets.append(torch.from_numpy(corpus.labels(starts, frames)))
        log.info("aligned %d of %d recordings", len(features), len(clips))
        trainer.learn(STEPS_A_ROUND, (torch.cat(features), torch.cat(targets)))
    timed = ((clip, trainer.align(clip, rows)) for clip, rows in zip(clips, heard, strict=True))
    return [(clip, starts) for clip, starts in timed if starts]


def train(
    shards: Sequence[Path], weights: Path, steps: int, threads: int, real: Sequence[Path] = ()
) -> None:
    trainer = _Trainer(_load(shards), steps, threads)
    trainer.learn(steps, _load(real) if real else None)
    trainer.network.export(weights, trainer.log_priors)
