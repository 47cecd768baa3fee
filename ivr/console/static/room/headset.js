// The microphone and earpiece, joined to the centre by a WebSocket.

// What lies above this would fold back into the line's 16 kHz.
const CUT_OFF_HZ = 6500;
const RETRY_MS = 500;
// The microphone is sent only while the line is sending, which is only in a call.
const IN_CALL_MS = 1000;
const MAX_UNSENT_BYTES = 16000;
const REPLACED = 4000;

export class Headset {
  #path;
  #reconnects;
  #parts = null;
  #socket = null;
  #opening = false;
  #heardAt = -Infinity;
  // Told the name of a message that says why the headset has stopped.
  failed = () => {};

  constructor(path, reconnects = true) {
    this.#path = path;
    this.#reconnects = reconnects;
  }

  get working() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  get inCall() {
    return performance.now() - this.#heardAt < IN_CALL_MS;
  }

  async open() {
    if (!navigator.mediaDevices) return this.failed("headset_insecure");
    // A browser that holds sound back until a key is pressed lets it go now.
    if (this.#opening) return this.#parts?.context.resume();
    this.close();
    this.#opening = true;
    try {
      const stream = await navigator.mediaDevices.getUserMedia({
        audio: { channelCount: 1, echoCancellation: true, noiseSuppression: false, autoGainControl: false },
      });
      // Firefox connects a microphone only at the machine's own rate, so the worklet converts.
      const context = new AudioContext({ latencyHint: "interactive" });
      this.#parts = { stream, context };
      await context.audioWorklet.addModule("/static/room/headset-worklet.js");
      const node = new AudioWorkletNode(context, "headset", { outputChannelCount: [1] });
      const lowPass = () => new BiquadFilterNode(context, { frequency: CUT_OFF_HZ, Q: -3 });
      context.createMediaStreamSource(stream).connect(lowPass()).connect(lowPass()).connect(node).connect(context.destination);
      node.port.onmessage = ({ data }) => {
        if (this.working && this.inCall && this.#socket.bufferedAmount < MAX_UNSENT_BYTES) this.#socket.send(data);
      };
      stream.getAudioTracks()[0].onended = () => this.#fail("headset_denied");
      this.#parts.port = node.port;
      await context.resume();
      this.#connect(this.#parts);
    } catch {
      this.#fail("headset_denied");
    }
    this.#opening = false;
  }

  ring(on) {
    this.#parts?.port?.postMessage(on);
  }

  close() {
    const parts = this.#parts;
    this.#parts = null;
    this.#socket?.close();
    parts?.stream.getTracks().forEach((track) => track.stop());
    parts?.context.close();
  }

  #fail(why) {
    this.close();
    this.failed(why);
  }

  #connect(parts) {
    if (parts !== this.#parts) return;
    const socket = new WebSocket(`${location.origin.replace("http", "ws")}${this.#path}`);
    socket.binaryType = "arraybuffer";
    socket.onmessage = ({ data }) => {
      this.#heardAt = performance.now();
      parts.port.postMessage(data, [data]);
    };
    socket.onclose = ({ code }) => {
      if (parts !== this.#parts) return;
      if (code === REPLACED) this.#fail("headset_replaced");
      else if (this.#reconnects) setTimeout(() => this.#connect(parts), RETRY_MS);
      else this.#fail("unreachable");
    };
    this.#socket = socket;
  }
}
