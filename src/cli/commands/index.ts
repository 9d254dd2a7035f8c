import { type Command, Option } from "commander";
import { type ExportFormat, EXPORTS, type ExportWriter } from "../../emit/exports/table.js";
import { resolveInputs } from "../inputs.js";
import { job as explainJob } from "../jobs/explain.js";
import { job as indexJob } from "../jobs/index.js";
import { writeOutput } from "../output.js";
import { addJobsOption, runJobs, type RunSettings } from "../run-jobs.js";

interface Options extends RunSettings {
  format: ExportFormat;
  output?: string;
  spec?: string;
  markedOnly?: boolean;
  explain?: boolean;
}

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
  addJobsOption(command);
}

async function run(paths: string[], options: Options): Promise<void> {
  const { format, output, markedOnly } = options;
  const inputs = resolveInputs(paths);
  if (options.explain) {
    const explanations = await runJobs(explainJob, inputs, { markedOnly }, options);
    if (explanations.length > 0) writeOutput(explanations.join(""), output, inputs);
    return;
  }
  const specOption = options.spec === undefined ? undefined : await import("../spec-option.js");
  const specs = specOption?.loadSpecs(options.spec ?? "");
  const documents = await runJobs(indexJob, inputs, { markedOnly }, options);
  // With nothing read, an empty index must not take the place of a whole one.
  if (documents.length === 0) return;
  const merged = specOption && specs ? specOption.mergeSpecs(documents, specs) : documents;
  const write: ExportWriter = await EXPORTS[format]();
  writeOutput(write(merged, { output }), output, [...inputs, ...(specs?.paths ?? [])]);
}
