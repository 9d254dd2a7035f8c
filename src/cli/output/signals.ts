const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let timer: NodeJS.Immediate | undefined;

/**
 * Puts off Ctrl-C and its kin until the running code returns to the event loop, so that a write
 * is never stopped with its temporary file still on the disk.
 */
export function holdSignals(): void {
  if (timer) clearImmediate(timer);
  else for (const signal of SIGNALS) process.on(signal, deliver);
  // Two turns, since a signal that is waiting is seen only between them.
  timer = setImmediate(() => (timer = setImmediate(release)));
}

function release(): void {
  timer = undefined;
  for (const signal of SIGNALS) process.off(signal, deliver);
}

function deliver(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** The newest is undone first, so a process ends before its folder goes. */
const pending: (() => void)[] = [];

/** Runs `undo` once: when the result is called, or else when srfidoc ends. */
export function atLatestOnExit(undo: () => void): () => void {
  const once = (): void => {
    if (!pending.includes(once)) return;
    pending.splice(pending.indexOf(once), 1);
    if (pending.length === 0) listen("off");
    undo();
  };
  if (pending.push(once) === 1) listen("on");
  return once;
}

function listen(state: "on" | "off"): void {
  process[state]("exit", undoAll);
  for (const signal of SIGNALS) process[state](signal, endBySignal);
}

function undoAll(): void {
  for (const undo of pending.toReversed()) undo();
}

function endBySignal(signal: NodeJS.Signals): void {
  undoAll();
  process.kill(process.pid, signal);
}
