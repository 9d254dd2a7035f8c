import { type Command, InvalidArgumentError, Option } from "commander";
import type { Finding } from "../../model/finding.js";
import { readSource } from "../../read/source.js";
import { REPORTERS, type ReportFormat } from "../../report/reporters.js";
import { tally } from "../../report/text.js";
import { wantsColor } from "./color.js";
import { writeOutput } from "./output.js";
import { ExitCode, raiseExitCode, tell, warn } from "./status.js";
import { packageVersion } from "../version.js";

export interface ReportOptions {
  format: ReportFormat;
  maxWarnings?: number;
}

export interface ReportExtras {
  /** Decoded files by path. Others are read again for their excerpts, which `-` cannot be. */
  texts?: ReadonlyMap<string, string>;
  /** One sentence on each rule, by its name. */
  summaries?: ReadonlyMap<string, string>;
  /** What the JSON holds beside the findings. */
  fields?: object;
}

export function addReportOptions(command: Command): Command {
  const format = new Option("-f, --format <format>", "how to print the findings");
  return command
    .addOption(format.choices(Object.keys(REPORTERS)).default("text"))
    .option("--max-warnings <n>", "fail on more warnings than this", (value) => {
      if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Expected a number from 0.");
      return Number(value);
    });
}

/** Prints findings in the order given. An error, or too many warnings, makes the exit code 1. */
export function reportFindings(
  findings: readonly Finding[],
  { format, maxWarnings = Infinity }: ReportOptions,
  { texts, summaries, fields }: ReportExtras = {},
): void {
  writeOutput(
    REPORTERS[format](findings, {
      textOf: (path) => texts?.get(path) ?? readAgain(path),
      summaryOf: (rule) => summaries?.get(rule),
      color: wantsColor(),
      toolVersion: packageVersion(),
      fields,
    }),
  );
  if (format === "text" && findings.length > 0) tell(`\n${summary(findings)}\n`);

  const warnings = findings.filter(({ severity }) => severity === "warning").length;
  if (warnings > maxWarnings)
    warn(`too many warnings: ${warnings}, with at most ${maxWarnings} allowed`);
  if (warnings > maxWarnings || findings.some(({ severity }) => severity === "error")) {
    raiseExitCode(ExitCode.findings);
  }
}

function summary(findings: readonly Finding[]): string {
  const fixable = findings.filter(({ fix }) => fix?.safe).length;
  return tally(findings) + (fixable > 0 ? `; --fix mends ${fixable}` : "");
}

function readAgain(path: string): string | undefined {
  try {
    return path === "-" ? undefined : readSource(path).text;
  } catch {
    // The finding is still worth showing without its excerpt.
    return undefined;
  }
}
