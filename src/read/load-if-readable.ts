import { statSync } from "node:fs";
import { readSource, type Source } from "./source.js";

/** For a file that another names. A device or a pipe might never end, so it is not read. */
export function loadIfReadable(path: string): Source | undefined {
  try {
    return statSync(path).isFile() ? readSource(path) : undefined;
  } catch {
    return undefined;
  }
}
