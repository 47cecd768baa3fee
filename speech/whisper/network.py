"""A Whisper checkpoint, loaded with transformers."""

import inspect
import logging
import math
from contextlib import suppress
from typing import Any

import numpy as np

from config.audio import RATE, Samples
from config.errors import SetupError
from speech.whisper import PREFIX

log = logging.getLogger(__name__)

_OPENING = ["<|startoftranscript|>", "<|fa|>", "<|transcribe|>", "<|notimestamps|>"]
# Persian takes about a token for every two letters. The limit ends a loop early.
TOKENS_A_SECOND, MAX_TOKENS = 16, 440
# Whisper's own rule: it doubts that anything was said, and is unsure of what it wrote.
NO_SPEECH, UNSURE = 0.6, math.exp(-1)


def _load(part: Any, name: str) -> Any:
    """Hugging Face is asked only for what has not been downloaded before."""
    place = name.removeprefix(PREFIX)
    with suppress(OSError):
        return part.from_pretrained(place, local_files_only=True)
    log.info("downloading %s", place)
    # It logs every request.
    logging.getLogger("httpx").setLevel(logging.WARNING)
    return part.from_pretrained(place)


class Network:
    def __init__(self, name: str) -> None:
        try:
            import transformers
            from transformers import WhisperForConditionalGeneration, WhisperProcessor

            transformers.logging.set_verbosity_error()
            transformers.logging.disable_progress_bar()
            self._processor = _load(WhisperProcessor, name)
            self._model = _load(WhisperForConditionalGeneration, name).float().eval()
        except ImportError as error:
            how = "install the optional packages with `pip install '.[whisper]'`"
            raise SetupError(f"{name} is a Whisper model: {how}") from error
        except Exception as error:  # transformers passes on those of many libraries
            why = str(error).partition("\n")[0]
            raise SetupError(f"cannot load the Whisper model {name}: {why}") from error
        self._opening = self._processor.tokenizer.convert_tokens_to_ids(_OPENING)
        self._end = self._processor.tokenizer.eos_token_id
        if not self._opening[0] > self._end or len({*self._opening}) < len(_OPENING):
            raise SetupError(f"the Whisper model {name} has no tokenizer that knows Persian")
        # transformers has renamed the decoder's memory.
        is_renamed = "cache" in inspect.signature(self._model.forward).parameters
        self._memory = "cache" if is_renamed else "past_key_values"

    def read(self, sound: Samples) -> tuple[str, float]:
        """The Persian in up to 30 s of sound, and the mean chance of its tokens.

        It decodes by itself, since many fine-tunes lack the settings that `generate` needs.
        """
        import torch

        features = self._processor.feature_extractor(
            sound / np.float32(32768), sampling_rate=RATE, return_tensors="pt"
        ).input_features
        tokens: list[int] = []
        cost, given, past, silence = 0.0, self._opening, None, 0.0
        with torch.inference_mode():
            heard = self._model.get_encoder()(features)
            while len(tokens) < min(MAX_TOKENS, TOKENS_A_SECOND * len(sound) / RATE):
                step = self._model(
                    encoder_outputs=heard,
                    decoder_input_ids=torch.tensor([given]),
                    use_cache=True,
                    **{self._memory: past},
                )
                if past is None:
                    # The token for "no speech" comes just before that for "no timestamps".
                    silence = float(step.logits[0, 0].softmax(-1)[self._opening[-1] - 1])
                # Those after the end of text are all marks.
                chance, token = step.logits[0, -1, : self._end + 1].log_softmax(-1).max(-1)
                cost -= float(chance)
                if token == self._end:
                    break
                given, past = [int(token)], step[self._memory]
                tokens += given
        sure = math.exp(-cost / (len(tokens) + 1))
        is_silence = silence > NO_SPEECH and sure < UNSURE
        return "" if is_silence else self._processor.tokenizer.decode(tokens), sure
