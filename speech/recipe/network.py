"""The acoustic network in torch: a small residual TDNN. speech.starter.acoustic is its twin."""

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
DROPOUT = 0.1
LEFT = -sum(splice[0] for splice in SPLICES)
RIGHT = sum(splice[-1] for splice in SPLICES)


class Network(torch.nn.Module):
    def __init__(self, mean: Any, deviation: Any, width: int = WIDTH) -> None:
        super().__init__()
        self.mean, self.deviation = mean, deviation
        inputs = [MEL_BINS] + [width] * (len(SPLICES) - 1)
        self.affines = torch.nn.ModuleList(
            torch.nn.Linear(size * len(splice), width, bias=False)
            for size, splice in zip(inputs, SPLICES, strict=True)
        )
        self.norms = torch.nn.ModuleList(torch.nn.BatchNorm1d(width) for _ in SPLICES)
        self.output = torch.nn.Linear(width, OUTPUTS)

    def _layer(self, index: int, joined: Any) -> Any:
        rows = self.affines[index](joined.flatten(0, 1))
        hidden = self.norms[index](rows).relu().unflatten(0, joined.shape[:2])
        # A unit is left out for a whole piece, or the next frame would stand in for it.
        kept = torch.ones_like(hidden[:, :1])
        return hidden * torch.nn.functional.dropout(kept, DROPOUT, self.training)

    def forward(self, features: Any) -> Any:
        """Batch x time x MEL_BINS to scores for every third frame, less LEFT and RIGHT."""
        windows = ((features - self.mean) / self.deviation).unfold(1, len(SPLICES[0]), SUBSAMPLING)
        hidden = self._layer(0, windows.transpose(2, 3).flatten(2))
        for index, splice in enumerate(SPLICES[1:], 1):
            shifts = [(offset - splice[0]) // SUBSAMPLING for offset in splice]
            length = hidden.shape[1] - shifts[-1]
            views = [hidden[:, shift : shift + length] for shift in shifts]
            hidden = views[splice.index(0)] + self._layer(index, torch.cat(views, 2))
        return self.output(hidden)

    @classmethod
    def restored(cls, path: Path) -> tuple["Network", Any]:
        """An exported network and its log priors. It can score, but not be trained further."""
        try:
            arrays = {name: torch.from_numpy(a).float() for name, a in np.load(path).items()}
            network = cls(arrays["mean"], arrays["deviation"], len(arrays["bias0"])).eval()
            state = {f"output.{name}": arrays[f"output_{name}"] for name in ("weight", "bias")}
            for index in range(len(SPLICES)):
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
            arrays[f"splice{index}"] = torch.tensor(SPLICES[index])
        arrays |= {"output_weight": self.output.weight.half(), "output_bias": self.output.bias}
        np.savez_compressed(path, **{name: a.detach().numpy() for name, a in arrays.items()})
