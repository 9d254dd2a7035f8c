import { resolve, sep } from "node:path";

/** Folders that any implementation may have, and versions. */
const GENERIC = /^(?:libs?|src|std|share|modules?|collects|sitelib|srfis?|r[67]rs|[\d.]+)$/i;

/** `guile` for `/usr/share/guile/3.0/srfi`: the last part of a path that says whose it is. */
export function implementationName(path: string): string {
  const parts = resolve(path).split(sep).filter(Boolean);
  const name = parts.findLast((part) => !GENERIC.test(part));
  return path === "-" || name === undefined || name === "usr" ? path : name;
}
