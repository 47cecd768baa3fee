// Recording a take from the microphone, and playing sound back.

const RATE = 16000;
let speakers;
let playing;

export async function play(wav) {
  speakers ??= new AudioContext();
  const buffer = await speakers.decodeAudioData(wav.slice(0));
  silence();
  playing = new AudioBufferSourceNode(speakers, { buffer });
  // A track has the voice in its first channel alone, and both ears should hear it.
  const mono = new GainNode(speakers, { channelCount: 1, channelCountMode: "explicit" });
  playing.connect(mono).connect(speakers.destination);
  playing.start();
}

export function silence() {
  playing?.stop();
  playing = null;
}

// Resolves, once the microphone is open, to a function that ends the take and gives its WAV bytes.
export async function record() {
  silence();
  const stream = await navigator.mediaDevices.getUserMedia({ audio: { echoCancellation: false } });
  const recorder = new MediaRecorder(stream);
  const taken = new Promise((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)));
  recorder.start();
  return async () => {
    recorder.stop();
    stream.getTracks().forEach((track) => track.stop());
    const sound = await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await (await taken).arrayBuffer());
    return asWav(sound.getChannelData(0));
  };
}

function asWav(samples) {
  const wav = new DataView(new ArrayBuffer(44 + 2 * samples.length));
  const tag = (at, text) => [...text].forEach((letter, n) => wav.setUint8(at + n, letter.charCodeAt(0)));
  tag(0, "RIFF");
  tag(8, "WAVEfmt ");
  tag(36, "data");
  const longs = [[4, wav.byteLength - 8], [16, 16], [24, RATE], [28, 2 * RATE], [40, 2 * samples.length]];
  for (const [at, value] of longs) wav.setUint32(at, value, true);
  for (const [at, value] of [[20, 1], [22, 1], [32, 2], [34, 16]]) wav.setUint16(at, value, true);
  samples.forEach((sample, n) => wav.setInt16(44 + 2 * n, 32767 * Math.max(-1, Math.min(1, sample)), true));
  return wav.buffer;
}
