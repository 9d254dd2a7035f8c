import { readFileSync } from "node:fs";

/** The package's version. The bundle lies two folders below `package.json`. */
export function packageVersion(): string {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}
