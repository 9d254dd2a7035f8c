import { type Command, Option } from "commander";
import { type ExportFormat, EXPORTS, type ExportWriter } from "../../emit/exports/table.js";
import { joinDocuments } from "../../emit/exports/json.js";
import type { Document } from "../../model/document.js";
import { resolveInputs } from "../input/inputs.js";
import { type Content, writeOutput } from "../output/output.js";
import { deferred } from "../threads/job.js";
import { addCacheOption, addJobsOption, runJobs, type RunSettings } from "../threads/run-jobs.js";

interface Options extends RunSettings {
  format: ExportFormat;
  output?: string;
  spec?: string;
  markedOnly?: boolean;
  explain?: boolean;
}

const explainJob = deferred("explain", () => import("../jobs/explain.js"));
const indexJob = deferred("index", () => import("../jobs/index.js"));
const jsonJob = deferred("index-json", () => import("../jobs/index-json.js"));

const EXAMPLES = `
Examples:
  srfidoc index ~/srfi -o index.json
  srfidoc index srfi-1/srfi-1.html --format jsonl
  srfidoc index ~/srfi --format ctags -o tags
  srfidoc index draft.md --explain`;

export function define(command: Command): void {
  command
    .description("print the index of definitions")
    .argument("[path...]", "documents, spec files, repositories or folders of repositories")
    .addOption(
      new Option("-f, --format <format>", "what to print")
        .choices(Object.keys(EXPORTS))
        .default("json"),
    )
    .option("-o, --output <file>", "write to a file")
    .option("--spec <path>", "merge the types, subsigs and tags of spec files")
    .option("--marked-only", "trust class attributes alone")
    .addOption(
      new Option("--explain", "say why each candidate was taken or refused").conflicts([
        "format",
        "spec",
      ]),
    )
    .addHelpText("after", EXAMPLES)
    .action(run);
  addCacheOption(addJobsOption(command));
}

async function run(paths: string[], options: Options): Promise<void> {
  const inputs = resolveInputs(paths);
  const specs = options.spec === undefined ? undefined : await loadSpecOption(options.spec);
  const content = await produce(inputs, options, specs?.merge);
  // With nothing read, an empty index must not take the place of a whole one.
  if (content) writeOutput(content, options.output, [...inputs, ...(specs?.paths ?? [])]);
}

type Merge = (documents: Document[]) => Document[];

async function loadSpecOption(path: string): Promise<{ paths: string[]; merge: Merge }> {
  const { loadSpecs, mergeSpecs } = await import("../input/spec-option.js");
  const specs = loadSpecs(path);
  return { paths: specs.paths, merge: (documents) => mergeSpecs(documents, specs) };
}

async function produce(
  inputs: string[],
  options: Options,
  merge: Merge | undefined,
): Promise<Content | undefined> {
  const { format, output, markedOnly } = options;
  if (options.explain) return (await runJobs(explainJob, inputs, { markedOnly }, options)).join("");
  if (format === "json" && !merge) {
    const parts = await runJobs(jsonJob, inputs, { markedOnly }, options);
    return parts.length > 0 ? joinDocuments(parts) : undefined;
  }
  const documents = await runJobs(indexJob, inputs, { markedOnly }, options);
  const write: ExportWriter = await EXPORTS[format]();
  return documents.length > 0 ? write(merge?.(documents) ?? documents, { output }) : undefined;
}
