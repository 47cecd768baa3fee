"""The acoustic network in torch: a small residual TDNN. speech.starter.acoustic is its twin."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import torch

from config.errors import SetupError
from speech.starter.sounds import MEL_BINS, OUTPUTS, SUBSAMPLING

WIDTH = 256
# The input frames that each layer joins, 10 ms apart. They look 120 ms ahead in all.
SPLICES = (
    (-3, -2, -1, 0, 1, 2, 3),
    (-3, 0, 3),
    (-3, 0, 3),
    (-6, -3, 0),
    (-6, 0, 3),
    (-12, -6, 0),
    (-6, -3, 0),
)
DROPOUT, MOMENTUM = 0.1, 0.05
WEIGHT_SIZE, NEW_UNIT_GAIN = 0.05, 0.3
Splices = Sequence[Sequence[int]]


def _unfold(bias: Any, norm: Any, given: tuple[Any]) -> None:
    """Set the first units of a normalisation so that all they do to this batch is add `bias`."""
    rows = given[0][:, : len(bias)]
    norm.weight[: len(bias)], norm.bias[: len(bias)] = rows.std(0), rows.mean(0) + bias


class Network(torch.nn.Module):
    def __init__(
        self, mean: Any, deviation: Any, width: int = WIDTH, splices: Splices = SPLICES
    ) -> None:
        super().__init__()
        self.mean, self.deviation, self.splices = mean, deviation, splices
        # The input frames that it needs before and after each of its own.
        self.reach = -sum(splice[0] for splice in splices), sum(splice[-1] for splice in splices)
        self.dropout = DROPOUT
        inputs = [MEL_BINS] + [width] * (len(splices) - 1)
        self.affines = torch.nn.ModuleList(
            torch.nn.Linear(size * len(splice), width, bias=False)
            for size, splice in zip(inputs, splices, strict=True)
        )
        self.norms = torch.nn.ModuleList(torch.nn.BatchNorm1d(width) for _ in splices)
        self.output = torch.nn.Linear(width, OUTPUTS)

    def _layer(self, index: int, joined: Any) -> Any:
        rows = self.affines[index](joined.flatten(0, 1))
        hidden = self.norms[index](rows).relu().unflatten(0, joined.shape[:2])
        # A unit is left out for a whole piece, or the next frame would stand in for it.
        kept = torch.ones_like(hidden[:, :1])
        return hidden * torch.nn.functional.dropout(kept, self.dropout, self.training)

    def hidden(self, features: Any) -> Any:
        """Batch x time x MEL_BINS to the last layer, for every third frame less the reach."""
        scaled = (features - self.mean) / self.deviation
        windows = scaled.unfold(1, len(self.splices[0]), SUBSAMPLING)
        hidden = self._layer(0, windows.transpose(2, 3).flatten(2))
        for index, splice in enumerate(self.splices[1:], 1):
            shifts = [(offset - splice[0]) // SUBSAMPLING for offset in splice]
            length = hidden.shape[1] - shifts[-1]
            views = [hidden[:, shift : shift + length] for shift in shifts]
            hidden = views[splice.index(0)] + self._layer(index, torch.cat(views, 2))
        return hidden

    def forward(self, features: Any) -> Any:
        return self.output(self.hidden(features))

    @torch.no_grad()  # type: ignore[untyped-decorator, unused-ignore]
    def scores(self, rows: Any) -> Any:
        """For every frame of one whole clip."""
        left, right = self.reach
        places = torch.arange(1 - left, len(rows) // SUBSAMPLING * SUBSAMPLING + right - 1)
        return self(rows[places.clamp(0, len(rows) - 1)][None])[0]

    @torch.no_grad()  # type: ignore[untyped-decorator, unused-ignore]
    def grown(self, width: int, more: Splices, sample: Any) -> "Network":
        """A trainable network that starts by scoring as this one does, with more units and layers.
        `sample` is a batch, from which the folded normalisation is measured again."""
        larger, old = Network(self.mean, self.deviation, width, [*self.splices, *more]), self.width
        for index, (affine, norm) in enumerate(zip(larger.affines, larger.norms, strict=True)):
            affine.weight.normal_(0, WEIGHT_SIZE)
            norm.weight.fill_(NEW_UNIT_GAIN)
            if index < len(self.splices):
                taps = len(self.splices[index])
                known = self.affines[index].weight.unflatten(1, (taps, -1))
                rows = affine.weight.unflatten(1, (taps, -1))[:old].zero_()
                rows[:, :, : known.shape[2]] = known
                norm.register_forward_pre_hook(partial(_unfold, self.norms[index].bias))
        larger.output.weight.zero_()[:, :old] = self.output.weight
        larger.output.bias.copy_(self.output.bias)
        for norm in larger.norms:
            norm.momentum = 1
        larger.eval().norms.train()
        larger(sample)
        for affine, norm in zip(larger.affines, larger.norms, strict=True):
            norm._forward_pre_hooks.clear()
            # The normalisation undoes a row's size, which only sets how fast the row learns.
            scale = WEIGHT_SIZE / (affine.weight.std(1) + 1e-8)
            affine.weight *= scale[:, None]
            norm.running_mean *= scale
            norm.running_var *= scale**2
            norm.momentum = MOMENTUM
        larger.train()
        return larger

    @property
    def width(self) -> int:
        return int(self.output.in_features)

    @classmethod
    def restored(cls, path: Path) -> tuple["Network", Any]:
        """An exported network and its log priors. It can score, or be `grown`."""
        try:
            arrays = {name: torch.from_numpy(a).float() for name, a in np.load(path).items()}
            layers = sum(name.startswith("splice") for name in arrays)
            splices = [arrays[f"splice{index}"].int().tolist() for index in range(layers)]
            network = cls(arrays["mean"], arrays["deviation"], len(arrays["bias0"]), splices).eval()
            state = {f"output.{name}": arrays[f"output_{name}"] for name in ("weight", "bias")}
            for index in range(layers):
                state[f"affines.{index}.weight"] = arrays[f"weight{index}"]
                state[f"norms.{index}.bias"] = arrays[f"bias{index}"]
            network.load_state_dict(state, strict=False)
        except (OSError, ValueError, KeyError, RuntimeError) as error:
            raise SetupError(f"{path} is not a network that this recipe trained: {error}") from None
        return network, arrays["log_priors"]

    def export(self, path: Path, log_priors: Any) -> None:
        """Save as plain affine layers, with the batch normalisation folded in."""
        arrays = {"mean": self.mean, "deviation": self.deviation, "log_priors": log_priors}
        for index, (affine, norm) in enumerate(zip(self.affines, self.norms, strict=True)):
            scale = norm.weight / (norm.running_var + norm.eps).sqrt()
            arrays[f"weight{index}"] = (affine.weight * scale[:, None]).half()
            arrays[f"bias{index}"] = norm.bias - norm.running_mean * scale
            arrays[f"splice{index}"] = torch.tensor(self.splices[index])
        arrays |= {"output_weight": self.output.weight.half(), "output_bias": self.output.bias}
        np.savez_compressed(path, **{name: a.detach().numpy() for name, a in arrays.items()})
