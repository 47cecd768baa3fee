"""The loss on runs of phones: the share of all paths that spell the labels (lattice-free MMI).

A loss on single frames makes a network count the same evidence again on every frame of a long
sound, which then outweighs the language model and comes out as extra words.
"""

from typing import Any

import torch
from torch.nn.functional import pad

from speech.recipe.ambiguous_phones import ALLOWED, LABELS, UNKNOWN

# A phone may start this many frames from where it was aligned.
TOLERANCE = 2
_MEMBERS = torch.from_numpy(ALLOWED[1::2, 1::2]).float()
_UNKNOWN = LABELS.index(UNKNOWN)


def _begins(targets: Any) -> Any:
    labels = targets // 2
    changed = labels != torch.cat([labels[..., :1], labels[..., :-1]], -1)
    return (changed | (targets % 2 == 0)) & (labels != _UNKNOWN)


def phone_bigram(targets: Any) -> Any:
    """A row for each phone, with the chance of each that may follow it."""
    labels = targets[_begins(targets)].long() // 2
    pairs = torch.bincount(labels[:-1] * len(LABELS) + labels[1:], minlength=len(LABELS) ** 2)
    shares = _MEMBERS / _MEMBERS.sum(1, keepdim=True)
    counts = shares.T @ pairs.view(len(LABELS), -1).float() @ shares
    counts += counts.sum(1, keepdim=True) / 2000 + 1
    return counts / counts.sum(1, keepdim=True)


def _allowed(targets: Any) -> Any:
    """For each frame, and each label near its own in the order spoken, the phones it may be."""
    begins = _begins(targets)
    begins[:, 0] = True
    order, times = begins.cumsum(1) - 1, torch.arange(targets.shape[1])
    spoken = torch.zeros_like(targets).scatter_add(1, order, targets // 2 * begins)
    near = order[..., None] + torch.arange(-TOLERANCE, TOLERANCE + 1)
    first, last = (
        order[:, (times + by).clamp(0, times[-1]), None] for by in (-TOLERANCE, TOLERANCE)
    )
    labels = spoken.gather(1, near.clamp(0, times[-1]).flatten(1)).view_as(near)
    labels[..., TOLERANCE][targets // 2 == _UNKNOWN] = _UNKNOWN
    return _MEMBERS[labels] * ((first <= near) & (near <= last))[..., None]


def loss(scores: Any, targets: Any, bigrams: Any) -> Any:
    """For each piece, by the frame. `bigrams` has a `phone_bigram` for each."""
    chances = (scores - scores.detach().amax(2, keepdim=True)).clamp(min=-25).exp()[:, :, None]
    enters, stays = chances[..., 0::2].unbind(1), chances[..., 1::2].unbind(1)
    allowed, moves = _allowed(targets).unbind(1), _begins(targets)[..., None, None].unbind(1)
    free = (targets // 2 == _UNKNOWN)[..., None, None].unbind(1)
    every = enters[0] + stays[0]
    right, ratios = every * allowed[0], []
    for time in range(1, len(enters)):
        sums = every.sum((1, 2), keepdim=True), right.sum((1, 2), keepdim=True)
        ratios.append(sums[0] / sums[1])
        every, right = every / sums[0], pad(right / sums[1], (0, 0, 1, 1))
        every = every * stays[time] + every @ bigrams * enters[time]
        entered = right @ bigrams * enters[time]
        right = right[:, 1:] * stays[time] + entered[:, :-1] + entered[:, 1:] * free[time]
        right = torch.where(moves[time], right[:, 1:], right[:, :-1]) * allowed[time]
        right = right + 1e-18 * allowed[time]
    ratios.append(every.sum((1, 2), keepdim=True) / right.sum((1, 2), keepdim=True))
    return torch.cat(ratios, 1).log().mean((1, 2))
