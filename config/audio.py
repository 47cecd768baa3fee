"""The one audio format that the line, the tracks and the recogniser share: 16-bit, at this rate."""

import numpy as np
from numpy.typing import NDArray

RATE = 16_000
Samples = NDArray[np.int16]
