// A time limit that a busy machine does not use up.
import { readFileSync } from "node:fs";

const CHECK_MILLISECONDS = 100;

/**
 * Calls `onEnd` when a process has had `seconds`, and returns a function that cancels this. Where
 * the system tells how long the process has waited for a processor, that time does not count.
 */
export function startClock(
  pid: number | undefined,
  seconds: number,
  onEnd: () => void,
): () => void {
  const now = (): number => performance.now() / 1000 - secondsInQueue(pid);
  const start = now();
  let wasOver = false;
  const timer = setInterval(() => {
    // One more turn lets in an answer that came while srfidoc itself was held up.
    if (wasOver) onEnd();
    wasOver = now() - start > seconds;
  }, CHECK_MILLISECONDS);
  return () => clearInterval(timer);
}

function secondsInQueue(pid: number | undefined): number {
  try {
    return Number(readFileSync(`/proc/${pid}/schedstat`, "latin1").split(" ")[1]) / 1e9 || 0;
  } catch {
    return 0;
  }
}
