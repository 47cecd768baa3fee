"""Trains the network from a random start, by cross-entropy on espeak's own phone timings."""

import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch

from speech.recipe.network import LEFT, RIGHT, Network
from speech.starter.sounds import OUTPUTS, SUBSAMPLING

BATCH, CHUNK = 32, 48
log = logging.getLogger(__name__)


def train(shards: Sequence[Path], weights: Path, steps: int, threads: int) -> None:
    torch.manual_seed(0)
    torch.set_num_threads(threads)
    torch.set_flush_denormal(True)
    features, targets = (
        torch.from_numpy(np.concatenate([np.load(shard)[name] for shard in shards]))
        for name in ("features", "targets")
    )
    sample = features[::50].float()
    network = Network(sample.mean(0), sample.std(0))
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, steps, pct_start=0.08)
    # A frame's label belongs to the middle one of its three input frames.
    window = torch.arange(-LEFT, (CHUNK - 1) * SUBSAMPLING + RIGHT + 1) + 1
    losses = []
    for step in range(1, steps + 1):
        starts = torch.randint(LEFT, len(targets) - CHUNK - RIGHT, (BATCH, 1))
        scores = network(features[starts * SUBSAMPLING + window].float())
        wanted = targets[starts + torch.arange(CHUNK)].long()
        loss = torch.nn.functional.cross_entropy(scores.flatten(0, 1), wanted.flatten())
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if step % 250 == 0:
            log.info("step %d of %d: loss %.3f", step, steps, np.mean(losses[-250:]))
    counts = torch.bincount(targets.long(), minlength=OUTPUTS) + 1
    network.export(weights, (counts / counts.sum()).log())
