// The board's sound for a 10-33. A browser allows it only once the page has been touched.

const EVERY_MS = 2000;

const context = new AudioContext();
let soundedAt = -Infinity;
for (const touch of ["keydown", "pointerdown"]) addEventListener(touch, () => context.resume());

export const isMuted = () => context.state !== "running";

export function soundAlert(due) {
  if (!due || isMuted() || performance.now() - soundedAt < EVERY_MS) return;
  soundedAt = performance.now();
  const beep = new OscillatorNode(context, { frequency: 880 });
  beep.connect(new GainNode(context, { gain: 0.2 })).connect(context.destination);
  beep.start();
  beep.stop(context.currentTime + 0.3);
}
