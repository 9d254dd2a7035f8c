import { watch } from "node:fs";
import { dirname, resolve } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { reportFailure, warn } from "../output/status.js";

/** An editor's save is several changes in quick succession. */
const SETTLE_MILLISECONDS = 100;

/** What a check reads. A log of its own output, or an editor's swap file, must not start another. */
const READ_BY_CHECKS = /^(?!\.#).*\.(?:x?html?|md|markdown|scm|sl[ds])$|^\.srfidoc\.json$/i;

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Runs `check` now, and again after each change to `paths` or to a document or code beside them. */
export async function watchFiles(
  paths: readonly string[],
  check: () => Promise<void>,
): Promise<void> {
  if (paths.includes("-")) throw new SrfidocError("--watch cannot watch standard input");
  const checkAndWait = async (): Promise<void> => {
    if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    await check().catch(reportFailure);
    warn(`checked at ${new Date().toLocaleTimeString()}; waiting for changes (Ctrl-C ends)`);
  };
  let running = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => (running = running.then(checkAndWait)), SETTLE_MILLISECONDS);
  };

  // Editors save by renaming a new file over the old, so it is the folders that are watched.
  const files = new Set(paths.map((path) => resolve(path)));
  for (const folder of new Set([...files].map((file) => dirname(file)))) {
    watch(folder, (_event, name) => {
      if (name === null || files.has(resolve(folder, name)) || READ_BY_CHECKS.test(name))
        schedule();
    }).on("error", (error) => reportFailure(error, folder));
  }
  await (running = checkAndWait());
}
