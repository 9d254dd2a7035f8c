// What `test` prints: the failures as findings, and how many examples passed, failed and were skipped.
import type { Plan } from "../../examples/run/plan.js";
import { SKIP_REASONS, type SkipReason, TEST_RULES } from "../../examples/run/verdict.js";
import { withSettings } from "../../lint/files/lint-file.js";
import type { ExampleCounts } from "../../model/example.js";
import { groupBy } from "../../model/group-by.js";
import { printable } from "../../model/printable.js";
import type { Source } from "../../read/source.js";
import { reportFindings, type ReportOptions } from "../output/report-findings.js";
import { displayPath, ExitCode, raiseExitCode, tell, warn } from "../output/status.js";
import { overridesOf, recordBaseline, type SettingsOptions } from "../rewriting/settings.js";
import type { DocumentRun } from "./run-examples.js";

export interface Run extends DocumentRun {
  source: Source;
  plan: Plan;
}

export interface TestReportOptions extends ReportOptions, SettingsOptions {
  sample?: boolean;
  verbose?: boolean;
}

export function reportRuns(runs: Run[], schemeName: string, options: TestReportOptions): void {
  const results = runs.map(({ source, verdicts }) => {
    const all = verdicts.flatMap((verdict) => (verdict.status === "failed" ? verdict.finding : []));
    return { source, findings: withSettings(all, source, overridesOf(options)) };
  });
  const findings = results.flatMap((result) => result.findings);
  const counts = countVerdicts(runs, findings.length);
  if (options.writeBaseline !== undefined) {
    // A library that did not load has told nothing new.
    const tested = results.filter((_, index) => runs[index]?.failure === undefined);
    recordBaseline(options.writeBaseline, tested, (rule) => TEST_RULES.has(rule));
  } else {
    reportFindings(findings, options, {
      texts: new Map(runs.map(({ source }) => [source.path, source.text])),
      summaries: TEST_RULES,
      fields: { examples: counts },
    });
  }
  if (options.verbose) runs.forEach(listSkipped);
  reportImports(runs, counts, options);
  if (runs.length > 0 && runs.every(({ verdicts }) => verdicts.length === 0))
    warn("found no example that states its result, such as `(+ 1 2) => 3`");
  if (options.format !== "json") tell(summary(counts, schemeName));
}

function countVerdicts(runs: Run[], reported: number): ExampleCounts {
  const verdicts = runs.flatMap((run) => run.verdicts);
  const count = (wanted: string): number =>
    verdicts.filter(({ status }) => status === wanted).length;
  const reasons = verdicts.flatMap((verdict) =>
    verdict.status === "skipped" ? verdict.reason : [],
  );
  const byReason = [...groupBy(reasons, (reason) => reason)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  return {
    passed: count("passed"),
    failed: count("failed"),
    skipped: reasons.length,
    known: count("failed") - reported,
    skipReasons: Object.fromEntries(byReason.map(([reason, { length }]) => [reason, length])),
  };
}

/** No Scheme has every SRFI, but a run that could import none has not done its job. */
function reportImports(
  runs: Run[],
  { passed, failed }: ExampleCounts,
  options: TestReportOptions,
): void {
  const refused = runs.filter(({ failure }) => failure !== undefined);
  const isFruitless = refused.length > 0 && passed + failed === 0;
  if (options.verbose || options.sample || runs.length <= 3)
    for (const { source, failure } of refused) warn(`${displayPath(source.path)}: ${failure}`);
  if (!isFruitless) return;
  warn(`no example was run; try another --scheme${options.sample ? "" : ", --import or --sample"}`);
  raiseExitCode(ExitCode.failure);
}

function listSkipped({ source, plan, verdicts }: Run): void {
  verdicts.forEach((verdict, index) => {
    if (verdict.status !== "skipped" || verdict.reason === "no-library") return;
    const place = `${displayPath(source.path)}:${plan.examples[index]?.example.line}`;
    const detail = verdict.detail ? ` (${verdict.detail})` : "";
    tell(printable(`${place}: skipped: ${SKIP_REASONS[verdict.reason]}${detail}\n`));
  });
}

function summary(
  { passed, failed, skipped, known, skipReasons }: ExampleCounts,
  scheme: string,
): string {
  const reasons = Object.entries(skipReasons).map(
    ([reason, count]) => `${String(count).padStart(6)}  ${SKIP_REASONS[reason as SkipReason]}\n`,
  );
  const failures = `${failed} failed${known > 0 ? ` (${known} known)` : ""}`;
  return `${scheme}: ${passed} passed, ${failures}, ${skipped} skipped\n${reasons.join("")}`;
}
