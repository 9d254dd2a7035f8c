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

/** Runs `tidy` before Ctrl-C or its kin ends the process. Gives a function that calls this off. */
export function beforeSignal(tidy: () => void): () => void {
  const forget = (): void => {
    for (const signal of SIGNALS) process.off(signal, handle);
  };
  const handle = (signal: NodeJS.Signals): void => {
    forget();
    tidy();
    deliver(signal);
  };
  for (const signal of SIGNALS) process.on(signal, handle);
  return forget;
}
