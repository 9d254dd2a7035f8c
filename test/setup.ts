import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Keeps the tests out of the user's cache. */
export default function setUp() {
  const cache = mkdtempSync(join(tmpdir(), "srfidoc-cache-"));
  process.env.XDG_CACHE_HOME = cache;
  // Extra certificates slow every start of Node.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return () => rmSync(cache, { recursive: true, force: true });
}
