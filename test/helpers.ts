import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { extract } from "../src/extract/extract.js";
import { parseSource } from "../src/read/parse.js";
import { sourceFromText } from "../src/read/source.js";
import { runWarm } from "./warm/run.js";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const binary = join(root, "dist/bin/srfidoc.js");
export const demo = join(root, "fixtures/demo/srfi-999");

/** Runs the built command line. It gets a process of its own where an option needs one. */
export function srfidoc(args, { cwd = root, env = {}, ...options } = {}) {
  if (Object.keys(options).length > 0) return srfidocProcess(args, { cwd, env, ...options });
  return runWarm(binary, args, { cwd, env: { ...process.env, NO_COLOR: "1", ...env } });
}

/** For a test of what one process leaves to the next, or of how it starts and ends. */
export function srfidocProcess(args, { env = {}, ...options } = {}) {
  return spawnSync(process.execPath, [binary, ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, NO_COLOR: "1", ...env },
    ...options,
  });
}

/** A folder with the given files, removed when the test ends. */
export function scratch(files = {}, whenDone = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "srfidoc-"));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A file that has only just been written is never taken to be unchanged. */
export const settle = () => pause(40);

export async function extractText(text, path = "draft.html", options = {}) {
  const source = sourceFromText(text, path);
  return extract(source, await parseSource(source), options);
}
