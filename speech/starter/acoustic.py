"""The trained weights as a Kaldi nnet3 network, in text form."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

# How far the scores are divided by each output's frequency in training. At 1, silence loses
# its advantage and noise starts to give words.
PRIOR_SCALE = 0.3

Array = NDArray[np.floating]


def _numbers(row: Array) -> str:
    return " ".join(f"{value:.5g}" for value in row.tolist())


def _affine(weight: Array, bias: Array) -> tuple[str, str]:
    rows = "\n".join(map(_numbers, weight))
    return "FixedAffineComponent", f"<LinearParams> [\n{rows} ]\n<BiasParams> [ {_numbers(bias)} ]"


def nnet3(weights: Path) -> str:
    arrays = dict(np.load(weights))
    scale = 1 / arrays["deviation"]
    # Name, input, kind and parameters of each node.
    nodes = [("scaled", "input", *_affine(np.diag(scale), -arrays["mean"] * scale))]
    below = "scaled"
    for index in range(sum(name.startswith("splice") for name in arrays)):
        bias = arrays[f"bias{index}"]
        joined = ", ".join(f"Offset({below}, {offset})" for offset in arrays[f"splice{index}"])
        affine, relu, size = f"affine{index}", f"relu{index}", f"<Dim> {len(bias)}"
        nodes += [
            (affine, f"Append({joined})", *_affine(arrays[f"weight{index}"], bias)),
            (
                relu,
                affine,
                "RectifiedLinearComponent",
                f"{size} <ValueAvg> [ ] <DerivAvg> [ ] <Count> 0",
            ),
        ]
        if index:
            summed = f"Sum({below}, {relu})"
            nodes.append((f"sum{index}", summed, "NoOpComponent", f"{size} <BackpropScale> 1"))
        below = nodes[-1][0]
    # No softmax: it would add the same amount to every path.
    bias = arrays["output_bias"] - PRIOR_SCALE * arrays["log_priors"]
    nodes.append(("scores", below, *_affine(arrays["output_weight"], bias)))

    # Kaldi needs the space after the first token.
    lines = ["<Nnet3> ", f"input-node name=input dim={len(scale)}"]
    lines += [f"component-node name={n} component={n} input={source}" for n, source, _, _ in nodes]
    lines += ["output-node name=output input=scores", "", f"<NumComponents> {len(nodes)}"]
    lines += [f"<ComponentName> {n} <{kind}> {body} </{kind}>" for n, _, kind, body in nodes]
    return "\n".join([*lines, "</Nnet3> <LeftContext> 0 <RightContext> 0 <Priors> [ ]\n"])
