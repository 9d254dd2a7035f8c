import type { Command } from "commander";
import { basename } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { CheckRun } from "../../spec/check-files.js";
import { fixSpec } from "../../spec/check-spec.js";
import type { DocumentApi } from "../../spec/match-names.js";
import { SPEC_RULES } from "../../spec/rules.js";
import { readSchemeFile, type SchemeFile } from "../../spec/scheme-file.js";
import { resolveInputs } from "../input/inputs.js";
import { addReportOptions, reportFindings, type ReportOptions } from "../output/report-findings.js";
import { saveRewrite, showRewrite } from "../rewriting/rewrite.js";
import { addJobsOption, runJobs, type RunSettings } from "../threads/run-jobs.js";
import { readSchemeFiles } from "../input/spec-files.js";
import { reportFailure, warn } from "../output/status.js";

interface Options extends ReportOptions, RunSettings {
  against?: string;
  strict?: boolean;
  fix?: boolean;
  dryRun?: boolean;
}

const EXAMPLES = `
Examples:
  srfidoc check srfi.1.scm
  srfidoc check my-library.scm --strict --fix
  srfidoc check srfi.69.scm --against ~/srfi/srfi-69
  srfidoc check types/index.scm --against ~/srfi
  srfidoc check lib/srfi/133.sld --against ~/srfi`;

export function define(command: Command): void {
  command
    .description("validate spec files, and hold specs or exports against their SRFI")
    .argument("<file...>", "spec files, indexes or folders of them, or library definitions")
    .option("--against <path>", "a document, a repository or a folder of repositories")
    .option("--strict", "report the relaxed spellings, which are not valid upstream")
    .option("--fix", "rewrite what is mechanical; with --strict, remove Markdown too")
    .option("--dry-run", "show what --fix would change, as a diff")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addJobsOption(addReportOptions(command));
}

async function run(paths: string[], options: Options): Promise<void> {
  let given = readArguments(paths, options);
  if (given.length === 0) return;
  if (options.fix || options.dryRun) {
    given = await fixAll(given, options);
    // The diff, or the mended text of standard input, is the whole output.
    if (options.dryRun || paths.includes("-")) return;
  }
  const checkRun = new CheckRun(given, loadIfReadable);
  const { against } = options;
  const documents =
    against === undefined ? [] : await readDocuments(against, checkRun.srfis, options);
  const { findings, uncompared } = checkRun.check(documents, options);
  reportFindings(findings, options, {
    texts: new Map(given.map(({ source }) => [source.path, source.text])),
    summaries: new Map(Object.entries(SPEC_RULES).map(([name, { summary }]) => [name, summary])),
  });
  if (against !== undefined) reportUncompared(uncompared, given, against);
}

function readArguments(paths: string[], { against }: Options): SchemeFile[] {
  return [...new Set(paths)].flatMap((path) => {
    try {
      const files = readSchemeFiles(path);
      for (const file of files) refuseUnfit(file, against);
      return files;
    } catch (error) {
      reportFailure(error, path);
      return [];
    }
  });
}

function refuseUnfit({ kind, source }: SchemeFile, against: string | undefined): void {
  if (kind === "library" && against === undefined) {
    throw new SrfidocError("this is a library definition; name its SRFI with --against");
  }
  if (kind === "other" && source.format !== "scheme") {
    throw new SrfidocError(
      "not a spec file; a document goes after --against, or to `srfidoc lint`",
    );
  }
}

/** Mends the spec files that were given or that an index leads to. */
async function fixAll(given: SchemeFile[], options: Options): Promise<SchemeFile[]> {
  const mended = new Map<SchemeFile, SchemeFile>();
  for (const file of new CheckRun(given, loadIfReadable).tree.visited.keys()) {
    const { source } = file;
    const text = fixSpec(file, options);
    if (options.dryRun) await showRewrite(source, text);
    else if (saveRewrite(source, text) && text !== source.text && source.path !== "-") {
      warn(`${source.path}: rewritten`);
      mended.set(file, readSchemeFile({ ...source, text }));
    }
  }
  return given.map((file) => mended.get(file) ?? file);
}

async function readDocuments(
  against: string,
  srfis: Set<number>,
  options: Options,
): Promise<DocumentApi[]> {
  const paths = resolveInputs([against]);
  const isWanted = (path: string): boolean => {
    const digits = /^srfi-(\d+)\.\w+$/i.exec(basename(path))?.[1];
    return paths.length === 1 || digits === undefined || srfis.has(Number(digits));
  };
  const wanted = paths.filter(isWanted);
  if (wanted.length === 0) return [];
  const { job } = await import("../jobs/check.js");
  const documents = await runJobs(job, wanted, null, options);
  // Of a folder, only a document that has a wanted number will do.
  return paths.length === 1
    ? documents
    : documents.filter(({ srfi }) => srfi !== null && srfis.has(srfi));
}

/** Among many files, some may have no document. If none has, the job was not done. */
function reportUncompared(uncompared: SchemeFile[], given: SchemeFile[], against: string): void {
  const message = `not compared: ${against} has no document for it (SRFI N goes with srfi.N.scm or the library (srfi N))`;
  for (const { source } of uncompared) {
    if (uncompared.length === given.length) reportFailure(new SrfidocError(message), source.path);
    else warn(`${source.path}: ${message}`);
  }
}
