import { fstatSync, statSync } from "node:fs";

/** The same for every name of one file: links, `..`, other letter case. Undefined for no file. */
export function fileIdentity(path: string): string | undefined {
  try {
    const stats = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    return stats.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}
