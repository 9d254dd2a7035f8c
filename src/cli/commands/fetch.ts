import type { Command } from "commander";
import { fetchCollection } from "../fetch/fetch-collection.js";
import type { Changes } from "../fetch/plan.js";
import { collectionFolder } from "../input/inputs.js";
import { warn } from "../output/status.js";

const ARCHIVE = "https://srfi.schemers.org/srfi.tgz";

/** A longer list of paths is cut short. */
const MOST_LISTED = 10;

const HELP = `
The folder is $SRFI_HOME, or ~/srfi. Git clones in it, and files that you have edited, are left as
they are. No other command uses the network.

Examples:
  srfidoc fetch
  SRFI_HOME=/opt/srfi srfidoc fetch --from srfi.tgz`;

export function define(command: Command): void {
  command
    .description("download the SRFIs, or bring them up to date")
    .option("--from <url|file>", "the archive", ARCHIVE)
    .addHelpText("after", HELP)
    .action(async ({ from }: { from: string }) => {
      const folder = collectionFolder();
      report(folder, await fetchCollection(from, folder));
    });
}

function report(folder: string, changes: Changes | undefined): void {
  const { added = [], updated = [], removed = [], edited = [], clones = [] } = changes ?? {};
  const counts = Object.entries({ added, updated, removed })
    .filter(([, paths]) => paths.length > 0)
    .map(([verb, { length }]) => `${length} ${length === 1 ? "file" : "files"} ${verb}`);
  warn(`${folder}: ${counts.join(", ") || "up to date"}`);
  if (clones.length > 0) warn(`left alone, as git clones or links: ${listed(clones)}`);
  if (edited.length > 0) warn(`left alone, as edited (delete one to fetch it): ${listed(edited)}`);
}

function listed(paths: readonly string[]): string {
  const more = paths.length > MOST_LISTED ? ` and ${paths.length - MOST_LISTED} more` : "";
  return paths.slice(0, MOST_LISTED).join(", ") + more;
}
