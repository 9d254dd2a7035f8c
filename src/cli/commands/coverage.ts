import { type Command, Option } from "commander";
import { existsSync, statSync } from "node:fs";
import { COVERAGE_WRITERS, type CoverageFormat } from "../../emit/coverage/table.js";
import type { Implementation } from "../../model/coverage.js";
import { SrfidocError } from "../../model/error.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { coverageOf } from "../../ports/coverage.js";
import { type Discovery, discoverLibraries, readFolder } from "../../ports/discover.js";
import { implementationName } from "../../ports/implementation-name.js";
import { assignPorts } from "../../ports/assign.js";
import { loadIfReadable } from "../../read/load-if-readable.js";
import { readSource } from "../../read/source.js";
import { askScheme } from "../checking/ask-scheme.js";
import { findCollection, resolveInputs } from "../input/inputs.js";
import { describeSkipped, NO_LIBRARY, readDocuments, srfisOf } from "../input/ports.js";
import type { TitledApi } from "../jobs/check.js";
import { wantsColor } from "../output/color.js";
import { writeOutput } from "../output/output.js";
import { reportFailure, warn } from "../output/status.js";
import { terminalWidth } from "../output/terminal.js";
import { addSchemeOptions, chooseScheme, type SchemeOptions } from "../schemes/choose.js";
import type { PresetName } from "../schemes/presets.js";
import type { Scheme } from "../schemes/session.js";
import { addJobsOption, type RunSettings } from "../threads/run-jobs.js";

interface Options extends RunSettings, Omit<SchemeOptions, "scheme"> {
  scheme?: PresetName[];
  against?: string;
  format: CoverageFormat;
  output?: string;
  allNames?: boolean;
}

type Column = Discovery & Pick<Implementation, "name" | "path">;

const EXAMPLES = `
NAME=TREE gives a column its heading. Missing names do not change the exit code; with \`check\` they do.

Examples:
  srfidoc coverage lib --against ~/srfi
  srfidoc coverage Chibi=chibi/lib Guile=/usr/share/guile/3.0 --format markdown
  srfidoc coverage --scheme guile --scheme chez --format html -o coverage.html`;

export function define(command: Command): void {
  const format = new Option("-f, --format <format>", "how to print the table");
  command
    .description("show how much of each SRFI each implementation exports")
    .argument("[tree...]", "an implementation each: a folder, a library or a list of names")
    .option("--against <path>", "the SRFIs (default: $SRFI_HOME, or ~/srfi)")
    .addOption(format.choices(Object.keys(COVERAGE_WRITERS)).default("text"))
    .option("-o, --output <file>", "write to this file")
    .option("--all-names", "list every missing name in text and Markdown, however many there are")
    .addHelpText("after", EXAMPLES)
    .action(run);
  addJobsOption(addSchemeOptions(command));
  // Each Scheme is a column, so there may be several.
  const scheme = command.options.find(({ long }) => long === "--scheme");
  const checkChoice = scheme?.parseArg?.bind(scheme);
  scheme?.argParser((name, names: unknown[] = []) => [...names, checkChoice?.(name, undefined)]);
}

async function run(trees: string[], options: Options): Promise<void> {
  const { against, output, allNames = false } = options;
  const schemes = await chooseSchemes(options);
  if (trees.length + schemes.length === 0)
    throw new SrfidocError("name an implementation's folder, or a --scheme to ask");
  const paths = against === undefined ? findCollection().documents : resolveInputs([against]);
  const columns = trees.flatMap(readColumn);
  if (columns.length + schemes.length === 0) return;
  const srfis = schemes.length > 0 ? "all" : srfisOf(columns.flatMap(({ libraries }) => libraries));
  const documents = await readDocuments(paths, srfis, options);
  for (const scheme of schemes) columns.push(...(await askColumn(scheme, documents, columns)));
  if (columns.length === 0) return;
  const implementations = columns.map((column) => measure(column, documents));
  const had = new Set(implementations.flatMap((each) => each.srfis.map(({ srfi }) => srfi)));
  if (had.size === 0) throw new SrfidocError("there is no document for any of the libraries");
  const coverage = {
    formatVersion: FORMAT_VERSION,
    implementations,
    documents: documents.flatMap(({ srfi, title, url }) =>
      had.has(srfi) ? { srfi, title, url } : [],
    ),
  } as const;
  const isShown = output === undefined || output === "-";
  const style = {
    allNames,
    color: isShown && wantsColor(),
    width: isShown ? terminalWidth() : undefined,
  };
  const inputs = [
    ...paths,
    ...columns.flatMap(({ libraries }) => libraries.map(({ at }) => at.source.path)),
  ];
  writeOutput(COVERAGE_WRITERS[options.format](coverage, style), output, inputs);
}

function readColumn(argument: string): Column[] {
  const [, label, labelled] = (!existsSync(argument) && /^([^=]+)=(.+)$/.exec(argument)) || [];
  const path = labelled ?? argument;
  try {
    const discovery =
      path !== "-" && statSync(path).isDirectory()
        ? discoverLibraries([], readFolder(path, loadIfReadable), loadIfReadable)
        : discoverLibraries([readSource(path)], [], loadIfReadable);
    const [fault] = discovery.faults;
    if (discovery.libraries.length === 0)
      throw new SrfidocError(fault ? `line ${fault.line}: ${fault.message}` : NO_LIBRARY);
    return [{ ...discovery, path, name: label ?? implementationName(path) }];
  } catch (error) {
    reportFailure(error, path);
    return [];
  }
}

/** As for `test`, `--scheme` beside `--command` says which Scheme the command runs. */
async function chooseSchemes({ scheme: names = [], ...options }: Options): Promise<Scheme[]> {
  if (options.command === undefined)
    return Promise.all(names.map((scheme) => chooseScheme({ ...options, scheme })));
  if (names.length > 1) throw new SrfidocError("--command goes with one --scheme at most");
  return [await chooseScheme({ ...options, scheme: names[0] })];
}

async function askColumn(
  scheme: Scheme,
  documents: readonly TitledApi[],
  others: readonly Column[],
): Promise<Column[]> {
  const { name } = scheme;
  const heading = others.some((other) => other.name === name) ? `${name} (running)` : name;
  try {
    const libraries = await askScheme(scheme, documents);
    return [{ name: heading, path: name, libraries, faults: [], unread: [] }];
  } catch (error) {
    reportFailure(error);
    return [];
  }
}

function measure(column: Column, documents: readonly TitledApi[]): Implementation {
  const { name, path, libraries } = column;
  const assignment = assignPorts(libraries, documents);
  const skipped = describeSkipped(assignment, column);
  if (skipped !== undefined) warn(`${path}: ${skipped}`);
  return { name, path, srfis: assignment.ports.map(coverageOf) };
}
