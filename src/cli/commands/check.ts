import type { Command } from "commander";
import { SrfidocError } from "../../model/error.js";
import type { Finding } from "../../model/finding.js";
import { auditPort } from "../../ports/audit.js";
import { assignPorts } from "../../ports/assign.js";
import { CHECK_RULES } from "../../ports/rules.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { CheckRun } from "../../spec/check-files.js";
import { fixSpec } from "../../spec/check-spec.js";
import { readSchemeFile, type SchemeFile } from "../../spec/scheme-file.js";
import { askScheme } from "../checking/ask-scheme.js";
import { checkSpecs } from "../checking/specs.js";
import { Settings } from "../checking/settings.js";
import { type CheckArguments, readCheckArguments } from "../input/check-arguments.js";
import { resolveInputs } from "../input/inputs.js";
import { describeSkipped, readDocuments, srfisOf } from "../input/ports.js";
import { addReportOptions, reportFindings, type ReportOptions } from "../output/report-findings.js";
import { reportFailure, warn } from "../output/status.js";
import { saveRewrite, showRewrite } from "../rewriting/rewrite.js";
import { addSettingsOptions, type SettingsOptions } from "../rewriting/settings.js";
import { addSchemeOptions, chooseScheme, type SchemeOptions } from "../schemes/choose.js";
import { addJobsOption, type RunSettings } from "../threads/run-jobs.js";

interface Options extends ReportOptions, RunSettings, SchemeOptions, SettingsOptions {
  against?: string;
  allNames?: boolean;
  quiet?: boolean;
  strict?: boolean;
  fix?: boolean;
  dryRun?: boolean;
}

const EXAMPLES = `
Examples:
  srfidoc check srfi.1.scm
  srfidoc check my-library.scm --strict --fix
  srfidoc check types/index.scm --against ~/srfi
  srfidoc check lib/srfi/133.sld --against ~/srfi
  srfidoc check lib --against ~/srfi                  every SRFI library of an implementation
  srfidoc check lib --against ~/srfi --write-baseline known.json
  srfidoc check --scheme guile --against ~/srfi       ask the Scheme itself`;

export function define(command: Command): void {
  command
    .description("validate spec files, and hold specs or libraries against their SRFIs")
    .argument("[path...]", "spec files, libraries, lists of names, or folders of them")
    .option("--against <path>", "a document, a repository or a folder of repositories")
    .option("--all-names", "give each missing or extra name a finding, however many there are")
    .option("-q, --quiet", "leave out findings of severity info")
    .option("--strict", "report the relaxed spellings, which are not valid upstream")
    .option("--fix", "rewrite what is mechanical; with --strict, remove Markdown too")
    .option("--dry-run", "show what --fix would change, as a diff")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addJobsOption(addSettingsOptions(addReportOptions(addSchemeOptions(command))));
}

async function run(paths: string[], options: Options): Promise<void> {
  const { against } = options;
  const asksScheme = options.scheme !== undefined || options.command !== undefined;
  if (paths.length === 0 && !asksScheme)
    throw new SrfidocError("name a file or a folder to check, or a --scheme to ask");
  if (asksScheme && against === undefined) throw new SrfidocError("name the SRFIs with --against");
  if (asksScheme && paths.length > 0)
    throw new SrfidocError("check reads files or asks a Scheme; `srfidoc coverage` shows both");
  const given = readCheckArguments(paths, against !== undefined);
  if (given.specs.length + given.files.length + given.folders.length === 0 && !asksScheme) return;
  if (options.fix || options.dryRun) {
    given.specs = await fixAll(given.specs, options);
    // The diff, or the mended text of standard input, is the whole output.
    if (options.dryRun || paths.includes("-")) return;
  }
  const specRun = new CheckRun(given.specs, loadIfReadable);
  const scheme = asksScheme ? await chooseScheme(options) : undefined;
  const srfis = scheme ? "all" : srfisOf(given.libraries, specRun.srfis);
  const documents =
    against === undefined ? [] : await readDocuments(resolveInputs([against]), srfis, options);
  const libraries = scheme ? await askScheme(scheme, documents) : given.libraries;
  const settings = new Settings(options, [
    ...[...specRun.tree.visited.keys()].map(({ source }) => source),
    ...given.files,
    ...libraries.map(({ at }) => at.source),
  ]);

  const specs = await checkSpecs(specRun, documents, settings, options);
  const assignment = assignPorts(libraries, documents);
  const audit = {
    allNames: options.allNames || options.writeBaseline !== undefined,
    isWhole: given.folders.length > 0 || asksScheme,
    select: (findings: Finding[]) => settings.apply(findings),
  };
  const findings = [
    ...specs.findings,
    ...settings.apply(given.faults),
    ...assignment.ports.flatMap((port) => auditPort(port, audit)),
  ];
  if (options.writeBaseline !== undefined) settings.record(options.writeBaseline, findings);
  else report(findings, settings, options);

  if (against === undefined) return;
  const isCompared = assignment.ports.length > 0 || specs.uncompared.length < given.specs.length;
  reportUncompared(specs.uncompared, given, isCompared, against);
  const skipped = describeSkipped(assignment, given);
  if (skipped !== undefined && isCompared) warn(skipped);
}

function report(findings: Finding[], { texts }: Settings, options: Options): void {
  const shown = options.quiet ? findings.filter(({ severity }) => severity !== "info") : findings;
  reportFindings(shown, options, {
    texts,
    summaries: new Map(Object.entries(CHECK_RULES).map(([name, { summary }]) => [name, summary])),
  });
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

/** Among many files, some may have no document. If none has, the job was not done. */
function reportUncompared(
  specs: readonly SchemeFile[],
  { files, folders, faults }: CheckArguments,
  isAnyCompared: boolean,
  against: string,
): void {
  const message = `not compared: ${against} has no document for it (SRFI N goes with srfi.N.scm or the library (srfi N))`;
  const paths = specs.map(({ source }) => source.path);
  if (isAnyCompared) return paths.forEach((path) => warn(`${path}: ${message}`));
  const readable = files.filter(({ path }) => !faults.some((fault) => fault.path === path));
  for (const path of [...paths, ...readable.map(({ path }) => path), ...folders])
    reportFailure(new SrfidocError(message), path);
}
