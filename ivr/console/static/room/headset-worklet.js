// On the browser's audio thread: cuts the microphone into frames, and plays what the line sends.

const FRAME = 320;
// How many of the line's samples pass in one of the browser's.
const STEP = 16000 / sampleRate;
// In samples: what is gathered before it is played, and the most that the voice may lag.
const CUSHION = 3 * FRAME;
const MAX_LAG = 15 * FRAME;
const RING_HZ = 660;

registerProcessor("headset", class extends AudioWorkletProcessor {
  frame = new Int16Array(FRAME);
  filled = 0;
  owed = 0;
  previous = 0;
  earpiece = new Int16Array(MAX_LAG);
  written = 0;
  played = 0;
  flowing = false;
  ringing = false;

  constructor() {
    super();
    this.port.onmessage = ({ data }) => {
      if (typeof data === "boolean") return (this.ringing = data);
      for (const sample of new Int16Array(data)) this.earpiece[this.written++ % MAX_LAG] = sample;
      if (this.written - this.played > MAX_LAG) this.played = this.written - CUSHION;
    };
  }

  send(sample) {
    this.frame[this.filled++] = 32767 * Math.max(-1, Math.min(1, sample));
    if (this.filled < FRAME) return;
    this.port.postMessage(this.frame.buffer);
    this.filled = 0;
  }

  play() {
    const at = Math.floor(this.played);
    const [before, after] = [this.earpiece[at % MAX_LAG], this.earpiece[(at + 1) % MAX_LAG]];
    const sample = before + (after - before) * (this.played - at);
    this.played += STEP;
    return sample / 32768;
  }

  process([[microphone = []]], [[output]]) {
    for (const sample of microphone) {
      for (this.owed += STEP; this.owed >= 1; this.owed -= 1) {
        this.send(sample - ((sample - this.previous) * (this.owed - 1)) / STEP);
      }
      this.previous = sample;
    }
    this.flowing = this.written - this.played >= (this.flowing ? output.length * STEP + 1 : CUSHION);
    const rings = this.ringing && currentTime % 1.5 < 0.6 && currentTime % 0.3 < 0.2;
    for (let n = 0; n < output.length; n++) {
      if (this.flowing) output[n] = this.play();
      else output[n] = rings ? 0.2 * Math.sin((2 * Math.PI * RING_HZ * (currentFrame + n)) / sampleRate) : 0;
    }
    return true;
  }
});
