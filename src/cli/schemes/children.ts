// Child processes and temporary folders, none of which may outlive srfidoc.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { atLatestOnExit } from "../output/signals.js";

export type Child = ChildProcessByStdio<null, Readable, Readable>;

const HAS_GROUPS = process.platform !== "win32";

/**
 * No core files, 2 GB of data, files of 32 MB, and ten minutes of work in case srfidoc is killed
 * outright. A system that lacks one of the limits does without it.
 */
const LIMITS = `for limit in "-c 0" "-d 2097152" "-f 65536" "-t 600"; do ulimit $limit; done 2>/dev/null`;

/** Starts a process in a group of its own. `stop` ends it with all that it started. */
export function startChild(words: string[], folder: string): { child: Child; stop: () => void } {
  const [program = "", ...rest] = HAS_GROUPS
    ? ["/bin/sh", "-c", `${LIMITS}; exec "$@"`, "sh", ...words]
    : words;
  const child = spawn(program, rest, {
    cwd: folder,
    detached: HAS_GROUPS,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const stop = atLatestOnExit(() => {
    try {
      if (child.pid !== undefined) process.kill(HAS_GROUPS ? -child.pid : child.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  });
  return { child, stop };
}

export async function inTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "srfidoc-"));
  const remove = atLatestOnExit(() =>
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 }),
  );
  try {
    return await use(folder);
  } finally {
    remove();
  }
}
