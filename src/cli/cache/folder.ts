// Where results are kept between runs, and what tells this program's from another's.
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stampOf } from "../../store/stamp.js";

/**
 * Every build and every installation writes the program's files anew, whatever its version. The
 * stamp is taken at the start, since a language server may outlive its own files.
 */
export const PROGRAM = `${import.meta.url} ${stampOf(fileURLToPath(import.meta.url))}`;

export function cacheFolder(): string {
  return join(userCache(), "srfidoc");
}

/** By hand, since the usual package imports `node:process`, which is slow to load. */
function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
