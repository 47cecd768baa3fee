"""A browser's headset, which takes part in a call as a SIP leg does."""

import time
from collections import deque

import numpy as np

from config.audio import Samples
from telephony.leg import Holder
from telephony.playback import FRAME, SILENCE
from telephony.port import Port

# In frames: what is gathered before it is played, and the most that the voice may lag.
CUSHION, MAX_LAG = 3, 15
# Long enough for a reload of the page, or for the centre to start again.
PATIENCE_SECONDS = 15


class Cushion:
    """Evens out frames that come in bursts, and gives up old ones sooner than lag."""

    def __init__(self) -> None:
        self._frames: deque[Samples] = deque(maxlen=MAX_LAG)
        self._flowing = False

    def add(self, samples: Samples) -> None:
        self._frames.extend(samples[: len(samples) // FRAME * FRAME].reshape(-1, FRAME))

    def next_frame(self) -> Samples:
        waiting = len(self._frames)
        self._flowing = waiting >= (1 if self._flowing else CUSHION)
        if not self._flowing:
            return SILENCE
        frame = self._frames.popleft()
        # What a burst has left is made up in the pauses.
        if waiting > 2 * CUSHION and np.abs(frame).max() < 200:
            return self._frames.popleft()
        return frame


class Headset:
    def __init__(self, port: Port) -> None:
        self.port = port
        self.holder: Holder | None = None
        self.answered = False
        self.earpiece: deque[Samples] = deque(maxlen=MAX_LAG)
        self._microphone = Cushion()
        self._heard_at = 0.0

    @property
    def gone(self) -> bool:
        return self.is_dead(0, PATIENCE_SECONDS)

    def accept(self) -> None:
        if self.holder and not self.answered:
            self.answered, self._heard_at = True, time.monotonic()
            self.port.attach(self._microphone.next_frame, self.earpiece.append)
            self.holder.leg_changed(self)

    def speak(self, samples: Samples) -> None:
        self._heard_at = time.monotonic()
        if self.answered:
            self._microphone.add(samples)

    def audio(self) -> Port:
        return self.port

    def is_dead(self, now: float, patience: float) -> bool:
        return self.answered and time.monotonic() - self._heard_at > patience

    def end(self) -> None:
        self.port.release()
        holder, self.holder = self.holder, None
        if holder:
            holder.leg_ended(self)


class Headsets:
    """The headsets that are ringing or in a call. Their ports are reused, never destroyed."""

    def __init__(self) -> None:
        self.by_name: dict[str, Headset] = {}
        self._spare: deque[Port] = deque()

    def new(self, name: str) -> Headset:
        if name in self.by_name:
            self._retire(name)
        port = self._spare.popleft() if self._spare else Port("headset")
        self.by_name[name] = Headset(port)
        return self.by_name[name]

    def tidy(self) -> None:
        for name, headset in list(self.by_name.items()):
            if headset.gone or not headset.holder:
                self._retire(name)

    def _retire(self, name: str) -> None:
        headset = self.by_name.pop(name)
        headset.end()
        self._spare.append(headset.port)
