import { createRequire } from "node:module";

/** The sources, the library and the bundle lie at different depths, so the package finds itself. */
export function packageVersion(): string {
  return (createRequire(import.meta.url)("srfidoc/package.json") as { version: string }).version;
}
