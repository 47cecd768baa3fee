"""Sound to text and back: Vosk, pyttsx3, the cadence track and model files."""

from speech.kernels import choose_kernels

# OpenBLAS chooses as Vosk is loaded.
choose_kernels()
