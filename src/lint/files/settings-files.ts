// Reads configuration and baseline files.
import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { readSource } from "../../read/source.js";
import { type Baseline, parseBaseline } from "../baseline.js";
import { type Configuration, parseConfiguration } from "../configuration.js";

export const CONFIGURATION_FILE = ".srfidoc.json";

/** The nearest configuration file in a document's folder or above it. */
export function findConfiguration(documentPath: string): string | undefined {
  for (let folder = dirname(resolve(documentPath)); ; folder = dirname(folder)) {
    const path = join(folder, CONFIGURATION_FILE);
    if (existsSync(path)) return path;
    if (dirname(folder) === folder) return undefined;
  }
}

export const readConfiguration = cachedReader((text, path): Configuration => {
  const { baseline, ...others } = parseConfiguration(text);
  return {
    ...others,
    baseline: baseline === undefined ? undefined : resolve(dirname(path), baseline),
  };
});

export const readBaseline = cachedReader<Baseline>(parseBaseline);

/** What a baseline file calls a document. */
export function baselineKey(baselinePath: string, documentPath: string): string {
  return relative(dirname(baselinePath), documentPath).split(sep).join("/");
}

/** Reads a file again only when it has changed: `--watch` and editors run for long. */
function cachedReader<T>(parse: (text: string, path: string) => T): (path: string) => T {
  const cache = new Map<string, { stamp: string; value: T }>();
  return (path) => {
    try {
      const { mtimeMs, size } = statSync(path);
      const stamp = `${mtimeMs} ${size}`;
      const known = cache.get(path);
      const value = known?.stamp === stamp ? known.value : parse(readSource(path).text, path);
      cache.set(path, { stamp, value });
      return value;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const name = relative(".", path);
      throw new SrfidocError(`${name}: ${code === "ENOENT" ? "no such file" : message}`);
    }
  };
}
