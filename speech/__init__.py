"""Sound to text and back: Vosk, pyttsx3, the cadence track and model files.
It may import only `config`.
"""

from config.moved_modules import keep_old_paths
from speech.kernels import choose_kernels

keep_old_paths()
# OpenBLAS chooses as Vosk is loaded.
choose_kernels()
