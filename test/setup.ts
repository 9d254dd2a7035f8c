import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds what the tests run, if the sources have changed, and keeps the tests out of the user's cache. */
export default function setUp() {
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
  const cache = mkdtempSync(join(tmpdir(), "srfidoc-cache-"));
  process.env.XDG_CACHE_HOME = cache;
  // Extra certificates slow every start of Node.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(cache, { recursive: true, force: true });
}
