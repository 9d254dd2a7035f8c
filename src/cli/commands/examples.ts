import { type Command, Option } from "commander";
import type { Plan } from "../../examples/run/plan.js";
import { writeSuite } from "../../examples/run/suite.js";
import { R7RS } from "../../examples/scheme/dialects.js";
import { FORMAT_VERSION } from "../../model/format-version.js";
import { printable, printableJson } from "../../model/printable.js";
import { resolveInputs } from "../input/inputs.js";
import { job } from "../jobs/examples.js";
import { writeOutput } from "../output/output.js";
import { importOption, type SchemeOptions } from "../schemes/choose.js";
import { type Preset, PRESETS } from "../schemes/presets.js";
import { ownTarget } from "../schemes/target.js";
import { addJobsOption, runJobs, type RunSettings } from "../threads/run-jobs.js";

interface Options extends RunSettings, Omit<SchemeOptions, "command"> {
  format: "json" | "srfi-64";
  output?: string;
  allowSystem?: boolean;
}

const HELP = `
Nothing is evaluated. To run the examples, see srfidoc test.

Examples:
  srfidoc examples ~/srfi/srfi-1
  srfidoc examples ~/srfi/srfi-1 --format srfi-64 -o srfi-1-examples.scm
  srfidoc examples ~/srfi/srfi-133 --format srfi-64 --scheme chez`;

const PORTABLE: Pick<Preset, "dialect" | "library" | "standards"> = {
  dialect: R7RS,
  library: "(srfi N)",
  standards: ["r7rs"],
};

export function define(command: Command): void {
  const format = new Option("-f, --format <format>", "what to print");
  const scheme = new Option("--scheme <name>", "write the suite for this Scheme, not for R7RS");
  command
    .description("print the worked examples, as data or as a test suite")
    .argument("[path...]", "documents, repositories or folders of repositories")
    .addOption(format.choices(["json", "srfi-64"]).default("json"))
    .option("-o, --output <file>", "write to a file")
    .addOption(scheme.choices(Object.keys(PRESETS)))
    .addOption(importOption())
    .option("--allow-system", "let the suite run examples that touch files, processes or sockets")
    .addHelpText("after", HELP)
    .action(run);
  addJobsOption(command);
}

async function run(paths: string[], options: Options): Promise<void> {
  const inputs = resolveInputs(paths);
  const plans = (await runJobs(job, inputs, {}, options)).map(({ plan }) => plan);
  if (plans.length === 0) return;
  const text = options.format === "json" ? asJson(plans) : asSuite(plans, options);
  writeOutput(text, options.output, inputs);
}

function asJson(plans: Plan[]): string {
  const documents = plans.map(({ metadata: { srfi }, path, examples }) => ({
    srfi,
    path,
    examples: examples.map(({ example }) => example),
  }));
  return `${printableJson({ formatVersion: FORMAT_VERSION, documents }, 2)}\n`;
}

function asSuite(plans: Plan[], options: Options): string {
  const preset = options.scheme ? PRESETS[options.scheme] : PORTABLE;
  const scheme = { ...preset, library: options.import ?? preset.library };
  return printable(
    writeSuite(plans, {
      dialect: preset.dialect,
      targetOf: (plan) => ownTarget(plan, scheme),
      testLibrary: preset.library.replace("N", "64"),
      allowSystem: options.allowSystem,
    }),
  );
}
