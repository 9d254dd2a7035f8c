import { mkdirSync } from "node:fs";
import { extract, type ReadEntry } from "tar";
import { SrfidocError } from "../../model/error.js";
import { MAX_BYTES, MAX_ENTRIES, tooLarge } from "./limits.js";
import { isCollectionPath } from "./record.js";

const PLAIN_FILES = new Set(["File", "OldFile", "ContiguousFile"]);

/** Unpacks the repositories' plain files, and lists them. Links and the site's own pages stay out. */
export function unpack(archive: string, folder: string): string[] {
  const paths = new Set<string>();
  let bytes = 0;
  let entries = 0;
  const wants = (written: string, entry: ReadEntry): boolean => {
    const { type, size, mode = 0 } = entry;
    if ((bytes += size) > MAX_BYTES || ++entries > MAX_ENTRIES) throw tooLarge();
    if (/^(?:[\\/]|[a-z]:)|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(written))
      throw new SrfidocError(`the archive has a path that leads out of the folder: ${written}`);
    const path = written.replace(/^(?:\.\/)+/, "");
    if (!PLAIN_FILES.has(type) || !isCollectionPath(path)) return false;
    // No archive gets to make a file unreadable, or set-user-id.
    entry.mode = mode & 0o100 ? 0o755 : 0o644;
    paths.add(path);
    return true;
  };

  mkdirSync(folder);
  try {
    extract({
      file: archive,
      cwd: folder,
      sync: true,
      strict: true,
      preserveOwner: false,
      filter: (path, entry) => wants(path, entry as ReadEntry),
    });
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (!/^(?:TAR|Z)_/.test(code)) throw error;
    throw new SrfidocError(`not a whole .tgz archive (${message.replace(/^\w+: /, "")})`);
  }
  if (![...paths].some((path) => /^srfi-\d+\//.test(path)))
    throw new SrfidocError("the archive has no srfi-N folder at its top");
  return [...paths];
}
