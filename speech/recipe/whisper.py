"""Whisper's frozen encoder: what it makes of each clip, on the network's own 30 ms frames."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from transformers import WhisperFeatureExtractor, WhisperModel

from speech.recipe import line
from speech.recipe.descent import HAS_BFLOAT16
from speech.starter.sounds import SAMPLE_RATE, SUBSAMPLING

FRAME_SAMPLES = SAMPLE_RATE * SUBSAMPLING // 100
# How far up the encoder the layers that are kept lie: 8, 10 and 12 of whisper-small's 12.
DEPTHS = (8 / 12, 10 / 12, 1)


class Encoder:
    def __init__(self, name: str) -> None:
        self._type = torch.bfloat16 if HAS_BFLOAT16 else torch.float32
        self._encoder = WhisperModel.from_pretrained(name).encoder.to(self._type).eval()
        self._spectra = WhisperFeatureExtractor.from_pretrained(name)

    @torch.inference_mode()  # type: ignore[untyped-decorator, unused-ignore]
    def __call__(self, clips: Sequence[line.Audio]) -> list[Any]:
        """For clips of like length, up to 30 s. They are not padded to 30 s, as Whisper's own
        code would have them: that costs ten times as much."""
        longest = max(map(len, clips)) // FRAME_SAMPLES + 2
        longest += -longest % 8
        padded = (np.pad(clip, (0, longest * FRAME_SAMPLES - len(clip))) for clip in clips)
        wide = [line.resample(clip, SAMPLE_RATE, line.WIDE_RATE) / 32768 for clip in padded]
        spectra = self._spectra(
            wide, sampling_rate=line.WIDE_RATE, padding=False, return_tensors="pt"
        ).input_features.to(self._type)
        encoder, gelu = self._encoder, torch.nn.functional.gelu
        hidden = gelu(encoder.conv2(gelu(encoder.conv1(spectra)))).transpose(1, 2)
        hidden = (hidden + encoder.embed_positions.weight[: hidden.shape[1]]).contiguous()
        wanted, kept = [round(depth * len(encoder.layers)) for depth in DEPTHS], []
        for number, layer in enumerate(encoder.layers, 1):
            hidden = layer(hidden, None)
            kept += [hidden.float()] * wanted.count(number)
        states = torch.cat([torch.layer_norm(rows, rows.shape[2:]) for rows in kept], 2)
        # Three of its 20 ms frames make two of ours.
        first, middle, last = states.unflatten(1, (-1, 3)).unbind(2)
        states = torch.stack([2 * first + middle, middle + 2 * last], 2).flatten(1, 2) / 3
        return [
            rows[: len(clip) // FRAME_SAMPLES].half()
            for rows, clip in zip(states, clips, strict=True)
        ]
