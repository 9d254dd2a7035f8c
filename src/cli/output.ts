import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { SrfidocError } from "../model/error.js";

/** Writes to `file`, or to standard output where there is none. Refuses to replace an input. */
export function writeOutput(content: string, file?: string, inputs: readonly string[] = []): void {
  if (file === undefined || file === "-") {
    process.stdout.write(content);
    return;
  }
  if (inputs.some((input) => resolve(input) === resolve(file))) {
    throw new SrfidocError(`${file}: the output would overwrite an input`);
  }
  replaceFile(file, content);
}

/** Creates or replaces a file atomically. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  writeFileSync(temporary, content);
  renameSync(temporary, path);
}
