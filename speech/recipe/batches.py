"""Pieces of the training set, varied afresh each time that they are drawn."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import torch

from speech.starter.sounds import MEL_BINS, SUBSAMPLING

CHUNK = 80
SLOWEST, FASTEST = 0.5, 1.25
Frames = tuple[Any, Any]

_BINS = torch.arange(MEL_BINS)
# Kaldi's cosine transform and lifter.
_COSINES = torch.cos(torch.pi / MEL_BINS * _BINS[:, None] * (_BINS + 0.5)) * (2 / MEL_BINS) ** 0.5
_COSINES[0] /= 2**0.5
_TO_CEPSTRA = ((1 + 11 * torch.sin(torch.pi * _BINS / 22))[:, None] * _COSINES).T
_TO_MELS = torch.linalg.inv(_TO_CEPSTRA)


class Pieces(NamedTuple):
    features: Any
    targets: Any
    places: Any
    """Where in the set each target came from."""


def column(shards: Sequence[Path], name: str) -> Any:
    return torch.from_numpy(np.concatenate([np.load(shard)[name] for shard in shards]))


def load(shards: Sequence[Path]) -> Frames:
    return column(shards, "features"), column(shards, "targets")


def _curves(count: int, knots: int, length: int) -> Any:
    """Smooth random lines, of about unit size."""
    points = torch.randn(count, 1, knots)
    return torch.nn.functional.interpolate(points, length, mode="linear", align_corners=True)[:, 0]


def draw(frames: Frames, count: int, reach: tuple[int, int], pace: Any = None) -> Pieces:
    """With a `pace`, each piece is played at a speed that wanders around it, at the same pitch."""
    (features, targets), (left, right) = frames, reach
    length = left + (CHUNK - 1) * SUBSAMPLING + right + 1
    speeds = torch.ones(count, length)
    if pace is not None:
        wander = 0.12 * torch.randn(count, 1) + 0.2 * _curves(count, 14, length)
        speeds = (pace * wander.exp()).clamp(SLOWEST, FASTEST)
    starts = SUBSAMPLING * torch.randint(len(targets) - length, (count, 1))
    places = starts + speeds.cumsum(1).round().long()
    # A frame's label belongs to the middle one of its three input frames.
    was = places[:, left - SUBSAMPLING :: SUBSAMPLING][:, : CHUNK + 1] // SUBSAMPLING
    wanted, moved = targets[was[:, 1:]].long(), was.diff()
    # A phone keeps one first frame, where that frame is played twice or passed over.
    rest = torch.where(moved == 0, 1, wanted % 2)
    passed = (moved > 1) & (targets[was[:, 1:] - 1] == wanted - 1)
    wanted = wanted - wanted % 2 + torch.where(passed, 0, rest)
    return Pieces(features[places].float(), wanted, was[:, 1:])


def amid(features: Any, noises: Any) -> Any:
    """Lays each of `noises` under one piece, at 4 to 28 dB below it."""
    speech, noise = features[: len(noises)] @ _TO_MELS, noises @ _TO_MELS
    over = speech.logsumexp((1, 2), keepdim=True) - noise.logsumexp((1, 2), keepdim=True)
    below = torch.empty_like(over).uniform_(4, 28) * math.log(10) / 10
    mixed = torch.logaddexp(speech, noise + over - below) @ _TO_CEPSTRA
    return torch.cat([mixed, features[len(noises) :]])


def disguise(features: Any, masks: bool = True) -> Any:
    """Gives each piece another throat and microphone, and masks a band and three moments."""
    count, length, _ = features.shape
    moved = (_BINS + 0.6 * _curves(count, 4, MEL_BINS)).clamp(0, MEL_BINS - 1)
    warp = (1 - (_BINS[:, None] - moved[:, None]).abs()).clamp(0)
    mels = features @ (_TO_MELS @ warp) + 0.6 * _curves(count, 9, MEL_BINS)[:, None]

    def span(places: Any, longest: int) -> Any:
        start = torch.randint(len(places), (count, 1, 1))
        return (places >= start) & (places < start + torch.randint(longest + 1, (count, 1, 1)))

    times = torch.arange(length)[:, None]
    hidden = span(_BINS, 5) | span(times, 7) | span(times, 7) | span(times, 7)
    return torch.where(hidden & masks, mels.mean(1, keepdim=True), mels) @ _TO_CEPSTRA
