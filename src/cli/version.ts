import { existsSync, readFileSync } from "node:fs";

/** The bundle lies two folders below `package.json`, and the compiled library three. */
export function packageVersion(): string {
  const near = new URL("../../package.json", import.meta.url);
  const manifest = existsSync(near) ? near : new URL("../package.json", near);
  return (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
}
