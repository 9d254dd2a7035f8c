// All the work is done in a folder of its own inside the collection, and moved into place at the end.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { SrfidocError } from "../../model/error.js";
import { atLatestOnExit } from "../output/signals.js";
import { naming } from "../output/status.js";
import { applyChanges } from "./apply.js";
import { download } from "./download.js";
import { type Changes, planChanges } from "./plan.js";
import { readRecord, RECORD_FILE, writeRecord } from "./record.js";
import { unpack } from "./unpack.js";

const WORK_PREFIX = ".srfidoc-fetching-";
const ONE_DAY = 24 * 60 * 60 * 1000;

/** `from` is a URL or a file. Gives no changes where the server says that there are none. */
export async function fetchCollection(from: string, folder: string): Promise<Changes | undefined> {
  if (existsSync(join(folder, ".git")))
    throw new SrfidocError(`${folder} is a git clone; set SRFI_HOME to another folder`);
  const record = readRecord(folder);
  const created = naming(folder, () => mkdirSync(folder, { recursive: true }));
  const work = naming(folder, () => mkdtempSync(join(folder, WORK_PREFIX)));
  const tidy = atLatestOnExit(() => {
    rmSync(work, { recursive: true, force: true });
    if (created !== undefined && readdirSync(folder).length === 0)
      rmSync(folder, { recursive: true });
  });
  try {
    removeAbandoned(folder);
    const isWhole = [...record.files.keys()].every((path) => existsSync(join(folder, path)));
    const known = isWhole && record.source === from ? record.etag : null;
    const archive = /^https?:\/\//i.test(from)
      ? await download(from, join(work, "archive"), known)
      : { file: from, etag: null };
    if (!archive) return undefined;

    const fresh = join(work, "new");
    const paths = naming(from, () => unpack(archive.file, fresh));
    const { changes, files } = planChanges(folder, fresh, paths, record.files);
    // While something is held back, the next run has to look at the archive again.
    const etag = changes.edited.length + changes.clones.length > 0 ? null : archive.etag;
    writeRecord(fresh, { source: from, etag, files });
    const incoming = [...changes.added, ...changes.updated, RECORD_FILE];
    applyChanges({ folder, fresh, aside: join(work, "old") }, incoming, changes.removed);
    return changes;
  } finally {
    // A signal that came during the move still ends the run.
    await nextTurn();
    await nextTurn();
    tidy();
  }
}

/** What a run that was killed left behind. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.startsWith(WORK_PREFIX))) {
    const path = join(folder, name);
    if (Date.now() - statSync(path).mtimeMs > ONE_DAY) rmSync(path, { recursive: true });
  }
}
