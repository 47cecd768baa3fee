"""The MFCCs that Vosk computes from the model's conf/mfcc.conf."""

import kaldi_native_fbank
import numpy as np
from numpy.typing import NDArray

from speech.starter import sounds


def mfcc(audio: NDArray[np.float32], rng: np.random.Generator) -> NDArray[np.float32]:
    options = kaldi_native_fbank.MfccOptions()
    options.frame_opts.samp_freq = sounds.SAMPLE_RATE
    options.frame_opts.dither = 0
    options.mel_opts.num_bins = options.num_ceps = sounds.MEL_BINS
    options.mel_opts.low_freq = sounds.LOW_HZ
    options.mel_opts.high_freq = sounds.HIGH_HZ
    options.use_energy = False
    computer = kaldi_native_fbank.OnlineMfcc(options)
    # Kaldi's dither, added here so that it follows the seed.
    computer.accept_waveform(sounds.SAMPLE_RATE, (audio + rng.standard_normal(len(audio))).tolist())
    computer.input_finished()
    return np.array([computer.get_frame(n) for n in range(computer.num_frames_ready)], np.float32)
