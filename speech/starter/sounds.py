"""What the recipe and the built model must agree on: the features and the phones."""

SAMPLE_RATE = 8000
MEL_BINS = 32
LOW_HZ = 100
HIGH_HZ = 3700
# Vosk reports times as multiples of 30 ms whatever the model says, so this cannot change.
SUBSAMPLING = 3

SILENCE = "_"
# One character a phone, so that a pronunciation is a string. A is the long a, S sh, Z zh, C ch,
# J the j of "jam", j the y of "yes" and ' the glottal stop. E is the long e that ends a word:
# it keeps "khune mire" (goes home) apart from "khun nemire" (blood does not flow).
PHONES = SILENCE + "aAeEiou" + "bpdtgkq'" + "CJfvszSZxh" + "mnlrj"
# The network has two outputs a phone: 2n for the first frame of phone n, 2n + 1 for the rest.
OUTPUTS = 2 * len(PHONES)
