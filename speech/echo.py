"""Takes what was played to the caller out of what comes back from a speakerphone."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from config.audio import RATE, Samples

Sound = NDArray[np.float32]

# In samples: the latest echo, the sound that it is learned from, and how often.
MAX_DELAY, MEMORY, RELEARN = RATE * 6 // 5, RATE * 5 // 2, RATE // 2
# A new path must do better than the last on this much of the latest sound.
JUDGED = RATE
# The echo's path is a filter of this many taps, some of them ahead of its peak.
TAPS, AHEAD = 512, 64
# How far the true delay stands out of the correlation's noise.
MIN_PROMINENCE = 10.0
MAX_UNEXPLAINED = 0.5
# What is left of a frame is only echo, and is silenced, below this share of the echo's energy.
RESIDUE = 0.15
# In sample values. Learning is costly, and a line that stays under this has nothing to learn from.
FAINTEST_ECHO = 120
# Nor is it worth as much on a line that has shown no echo so far, or stayed quiet.
EAGER_TRIES, SLOWING = 6, 3
FRAME = RATE // 50
# A jitter buffer adds or drops this many samples at a time, and the echo's delay with them.
SLIP, MAX_SLIPS = RATE // 100, 4
# A slip is believed if it leaves less than this share of a frame, and of what no slip would.
SLIP_RESIDUE = 0.3
# The delay is sought in every second sample, which holds all of the telephone's band.
STRIDE = 2
_WINDOW = np.hanning(2 * TAPS).astype(np.float32)


class _Latest:
    """The last `length` samples. They are moved only when the room behind them is used up."""

    def __init__(self, length: int) -> None:
        self._store: Samples = np.zeros(length + RATE, np.int16)
        self._length = self._end = length

    def add(self, samples: Samples) -> Samples:
        samples = samples[-self._length :]
        if self._end + len(samples) > len(self._store):
            kept = self._length - len(samples)
            self._store[:kept] = self._store[self._end - kept : self._end]
            self._end = kept
        self._store[self._end : self._end + len(samples)] = samples
        self._end += len(samples)
        return self._store[self._end - self._length : self._end]


class Canceller:
    """It learns one linear path. With no clear echo, or none that it can predict, the sound passes
    unchanged, and what is recognised of the echo is left to triage."""

    def __init__(self) -> None:
        self._all_played, self._all_heard = _Latest(MAX_DELAY + MEMORY + TAPS), _Latest(MEMORY)
        self._played = self._heard = np.zeros(0, np.int16)
        # Samples since anything was played.
        self._unplayed = MEMORY
        self._path: Sound | None = None
        self._delay = 0
        self._unlearned = 0
        self._vain_tries = 0

    def apply(self, heard: Samples, played: Samples) -> Samples:
        """`played` is what was sent while `heard` came in; empty stands for silence."""
        count = len(heard)
        self._unplayed = 0 if len(played) else self._unplayed + count
        self._played = self._all_played.add(played if len(played) else np.zeros(count, np.int16))
        self._heard = self._all_heard.add(heard)
        self._unlearned += count
        pause = RELEARN * (1 if self._vain_tries < EAGER_TRIES else SLOWING)
        if self._unlearned >= pause and self._unplayed < MEMORY and self._played[-MEMORY:].any():
            self._unlearned = 0
            delay = self._find_delay()
            self._vain_tries = self._vain_tries + 1 if delay is None else 0
            if delay is not None:
                self._learn(max(0, delay - AHEAD))
        if self._path is None or count > JUDGED or count % FRAME:
            return heard
        if self._unplayed > self._delay + count + TAPS + MAX_SLIPS * SLIP:
            return heard
        before = heard.reshape(-1, FRAME).astype(np.float32)
        echo = self._predict(before, self._path)
        after = before - echo
        left = _energy(after)
        after = np.where(left < RESIDUE * _energy(echo), 0, after)
        after = np.where(left > 2 * _energy(before), before, after)
        return np.asarray(np.clip(after, -32768, 32767), np.int16).ravel()

    def _predict(self, heard: Sound, path: Sound) -> Sound:
        """The echo in each frame. It follows a slip at once, which would otherwise let seconds of
        echo through before the path was learned again."""
        delays, echoes = self._echoes(self._delay, path, heard.size)
        left = np.square(heard - echoes).sum(axis=2)
        chosen, place = [], delays.index(self._delay)
        for frame, energy in enumerate(_energy(heard)[:, 0]):
            best = int(left[:, frame].argmin())
            is_clear = left[best, frame] < SLIP_RESIDUE * min(energy, left[place, frame])
            if is_clear and energy > FRAME * FAINTEST_ECHO**2:
                place = best
            chosen.append(echoes[place, frame])
        self._delay = delays[place]
        return np.stack(chosen)

    def _echoes(self, delay: int, path: Sound, count: int) -> tuple[list[int], Sound]:
        """The delays that this one may have slipped to, and the latest frames of echo at each."""
        near = (delay + SLIP * n for n in range(-MAX_SLIPS, MAX_SLIPS + 1))
        delays = [other for other in near if 0 <= other <= MAX_DELAY]
        source = self._delayed(delays[0], count + delays[-1] - delays[0] + TAPS - 1)
        echoes = sliding_window_view(np.convolve(source, path, "valid"), count)[::-SLIP]
        return delays, echoes.reshape(len(delays), -1, FRAME)

    def _left_by(self, delay: int, path: Sound) -> float:
        """Of the latest sound, in a measure that a few loud frames of the caller's do not rule."""
        heard = self._heard[-JUDGED:].reshape(-1, FRAME)
        left = np.square(heard - self._echoes(delay, path, JUDGED)[1]).sum(axis=2).min(axis=0)
        return float(np.log(left + FRAME).sum())

    def _delayed(self, delay: int, count: int) -> Sound:
        end = len(self._played) - delay
        return self._played[end - count : end].astype(np.float32)

    def _find_delay(self) -> int | None:
        if np.abs(self._heard[-RELEARN:], dtype=np.int32).max() <= FAINTEST_ECHO:
            return None
        played = self._played[::STRIDE].astype(np.float32)
        heard = np.zeros_like(played)
        heard[-MEMORY // STRIDE :] = self._heard[::STRIDE]
        size = 1 << len(played).bit_length()
        # With the default norm, NumPy turns to double precision.
        cross = (
            np.fft.rfft(heard, size, norm="ortho") * np.fft.rfft(played, size, norm="ortho").conj()
        )
        strength = np.abs(cross)
        cross *= 1 / (strength + 0.1 * strength.mean() + 1 / size)
        lags = np.abs(np.fft.irfft(cross)[: MAX_DELAY // STRIDE])
        return STRIDE * int(lags.argmax()) if lags.max() > MIN_PROMINENCE * lags.std() else None

    def _learn(self, delay: int) -> None:
        source = _spectra(self._delayed(delay, MEMORY))
        sink = _spectra(self._heard.astype(np.float32))
        weights = np.ones((len(sink), 1))
        # The second and third rounds discount the moments at which the caller was speaking.
        for _ in range(3):
            power = (weights * np.abs(source) ** 2).sum(axis=0)
            response = (weights * sink * source.conj()).sum(axis=0) / (
                power + 1e-4 * power.mean() + 1e-9
            )
            errors = _energy(np.abs(sink - response * source))
            weights = 1 / (errors + np.median(errors) + 1)
        # Two voices can match by chance for a moment; only a true echo is explained throughout.
        sounding = _energy(np.abs(source)) > _energy(np.abs(source)).mean() / 4
        unexplained = ((errors + 1) / (_energy(np.abs(sink)) + 1))[sounding]
        if len(unexplained) and np.median(unexplained) < MAX_UNEXPLAINED:
            path, old = np.fft.irfft(response)[:TAPS].astype(np.float32), self._path
            # One that was learned across a slip is a blur of two.
            if old is None or self._left_by(delay, path) < self._left_by(self._delay, old):
                self._delay, self._path = delay, path


def _spectra(sound: Sound) -> NDArray[np.complexfloating]:
    return np.fft.rfft(sliding_window_view(sound, 2 * TAPS)[::TAPS] * _WINDOW)


def _energy(frames: NDArray[np.floating]) -> NDArray[np.floating]:
    return np.asarray(np.square(frames).sum(axis=1, keepdims=True))
