import { type Stats, statSync } from "node:fs";

/** How long a file's times may stand still while it changes, in milliseconds. */
const CLOCK_STEP = { fine: 20, wholeSeconds: 2000 };

/**
 * Text that differs whenever a file's content does. The inode and its change time are in it, since
 * `cp -p`, `tar` and `rsync` set the modification time back.
 */
export function stampOf(path: string): string {
  let stats: Stats;
  try {
    stats = statSync(path);
  } catch {
    return "absent";
  }
  const stamp = `${stats.size} ${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const step = stats.ctimeMs % 1000 === 0 ? CLOCK_STEP.wholeSeconds : CLOCK_STEP.fine;
  // A file this fresh could change again under the same times, so no later stamp may equal this.
  const fresh = Math.abs(Date.now() - stats.ctimeMs) < step;
  return fresh ? `${stamp} ${Math.random()}` : stamp;
}
