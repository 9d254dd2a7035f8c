// Child processes and temporary folders, none of which may outlive srfidoc.
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";

export type Child = ChildProcessByStdio<null, Readable, Readable>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const HAS_GROUPS = process.platform !== "win32";

/**
 * No core files, 2 GB of data, files of 32 MB, and ten minutes of work in case srfidoc is killed
 * outright. A system that lacks one of the limits does without it.
 */
const LIMITS = `for limit in "-c 0" "-d 2097152" "-f 65536" "-t 600"; do ulimit $limit; done 2>/dev/null`;

/** The newest is undone first, so a process ends before its folder goes. */
const pending: (() => void)[] = [];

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

/** Runs `undo` once: when the result is called, or else when srfidoc ends. */
function atLatestOnExit(undo: () => void): () => void {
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
