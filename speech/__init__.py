"""Sound to text and back: Vosk, pyttsx3, the cadence track and model files."""
