// From the arguments of `check` and `coverage` to libraries, and to the documents that they need.
import { basename } from "node:path";
import type { Discovery } from "../../ports/discover.js";
import type { Assignment } from "../../ports/assign.js";
import { isFlat } from "../../ports/port.js";
import { srfiNameOf } from "../../ports/srfi-name.js";
import type { Library } from "../../ports/library.js";
import type { TitledApi } from "../jobs/check.js";
import { runJobs, type RunSettings } from "../threads/run-jobs.js";

export const ASK_INSTEAD = "--scheme and --command ask a running Scheme instead";
export const NO_LIBRARY = `no library that is named for an SRFI; ${ASK_INSTEAD}`;

/** The SRFIs whose documents would be of use. A list of names with no number may need any. */
export function srfisOf(
  libraries: readonly Library[],
  others: Iterable<number> = [],
): Set<number> | "all" {
  if (libraries.some(isFlat)) return "all";
  return new Set([...others, ...libraries.flatMap(({ name }) => srfiNameOf(name)?.srfi ?? [])]);
}

/** Of several documents, only those that have a wanted number are read. */
export async function readDocuments(
  paths: readonly string[],
  srfis: ReadonlySet<number> | "all",
  settings: RunSettings,
): Promise<TitledApi[]> {
  const isWanted = (srfi: number | null): boolean =>
    paths.length === 1 || (srfi !== null && (srfis === "all" || srfis.has(srfi)));
  const wanted = paths.filter((path) => {
    const digits = /^srfi-(\d+)\.\w+$/i.exec(basename(path))?.[1];
    return digits === undefined || isWanted(Number(digits));
  });
  if (wanted.length === 0) return [];
  const { job } = await import("../jobs/check.js");
  return (await runJobs(job, wanted, null, settings)).filter(({ srfi }) => isWanted(srfi));
}

const MOST_NUMBERS = 12;

/** One line on all that was passed over. Undefined if nothing was. */
export function describeSkipped(
  { helpers, unmatched }: Assignment,
  { unread }: Pick<Discovery, "unread">,
): string | undefined {
  const numbers = (all: number[]): string => {
    const sorted = [...new Set(all)].sort((a, b) => a - b);
    const more = sorted.length > MOST_NUMBERS ? ` and ${sorted.length - MOST_NUMBERS} more` : "";
    return `SRFI ${sorted.slice(0, MOST_NUMBERS).join(", ")}${more}`;
  };
  const libraries = ({ length }: unknown[]): string =>
    `${length} librar${length === 1 ? "y" : "ies"}`;
  const undocumented = unmatched.flatMap(({ name }) => srfiNameOf(name)?.srfi ?? []);
  const which = undocumented.length > 0 ? ` (${numbers(undocumented)})` : "";
  const parts = [
    helpers.length > 0 && `${libraries(helpers)} that no SRFI names, such as tests and helpers`,
    unmatched.length > 0 && `${libraries(unmatched)} with no document${which}`,
    unread.length > 0 && `files with no library that can be read (${numbers(unread)})`,
  ].filter(Boolean);
  return parts.length === 0 ? undefined : `skipped ${parts.join("; ")}`;
}
