// The WebSocket to the centre. It notices silence, and reconnects by itself.

const SILENCE_MS = 3500;
const RETRY_MS = 500;
const SIGNED_OUT = 1008;

export function connect({ opened = null, received, lost }, path = "/ws") {
  let socket;
  let watchdog;

  function drop() {
    clearTimeout(watchdog);
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    lost();
    setTimeout(open, RETRY_MS);
  }

  function alive() {
    clearTimeout(watchdog);
    watchdog = setTimeout(drop, SILENCE_MS);
  }

  function open() {
    socket = new WebSocket(`${location.origin.replace("http", "ws")}${path}`);
    socket.onopen = opened;
    socket.onclose = ({ code }) => (code === SIGNED_OUT ? location.reload() : drop());
    socket.onmessage = (message) => {
      alive();
      received(JSON.parse(message.data));
    };
    alive();
  }

  open();
  // False if the message could not go. It is never kept for later, when it might be wrong.
  return (message) => {
    if (socket.readyState !== WebSocket.OPEN) return false;
    socket.send(JSON.stringify(message));
    return true;
  };
}
