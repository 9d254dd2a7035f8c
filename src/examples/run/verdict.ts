// From what a Scheme answers to a pass, a skip or a finding.
import type { Finding } from "../../model/finding.js";
import { isStandardName } from "../../model/standard-names.js";
import { nearestName } from "../../signature/near-miss.js";
import type { Runnable } from "../find/find-examples.js";
import { isCheckable, type Plan } from "./plan.js";

export const TEST_RULES = new Map([
  ["example-result", "An example gives another result than the document shows."],
  ["example-error", "An example raises an error, hangs or crashes."],
]);

/** Each completes "3 skipped: …". */
export const SKIP_REASONS = {
  unchecked: "the result is not one that a program can check",
  marked: "marked as not to be run",
  system: "may touch files, processes or sockets (see --allow-system)",
  varies: "the result varies from run to run",
  "no-library": "the library could not be imported",
  "free-name": "uses a name that is not defined",
  "need-not-raise": "is an error, which need not be raised",
  conditional: "the result holds only for some implementations",
  unreadable: "this Scheme cannot read or build its notation",
  prerequisite: "a definition that it needs has failed",
};

export type SkipReason = keyof typeof SKIP_REASONS;

export type Verdict =
  | { status: "passed" }
  | { status: "skipped"; reason: SkipReason; detail?: string }
  /** `cause` is the error of a prerequisite, which other examples may share. */
  | { status: "failed"; finding: Finding; cause?: string };

/** What `srfidoc-check` returned, or how the process failed to return it. */
export type Reply = { fields: string[] } | { failure: string };

const MAX_SHOWN = 160;

/** Why an example is not to be run at all. */
export function reasonToSkip(runnable: Runnable, allowSystem = false): SkipReason | undefined {
  const { skip } = runnable.example;
  if (!isCheckable(runnable)) return "unchecked";
  return skip === "system" && allowSystem ? undefined : skip;
}

export function judge(runnable: Runnable, reply: Reply, plan: Plan): Verdict {
  const verdict = strictVerdict(runnable, reply, plan);
  const isExcused = verdict.status === "failed" && runnable.isConditional;
  return isExcused ? { status: "skipped", reason: "conditional" } : verdict;
}

function strictVerdict(runnable: Runnable, reply: Reply, plan: Plan): Verdict {
  const { example, end, mustRaise } = runnable;
  const expected = example.expects === "error" ? "an error" : shown(example.result);
  const skip = (reason: SkipReason, detail?: string): Verdict => ({
    status: "skipped",
    reason,
    detail,
  });
  const fail = (rule: string, outcome: string): Extract<Verdict, { status: "failed" }> => ({
    status: "failed",
    finding: {
      path: plan.path,
      line: example.line,
      column: example.column,
      endLine: end.line,
      endColumn: end.column,
      rule,
      severity: "error",
      message: `expected ${expected}, ${outcome}`,
      subject: oneLine(example.expression).slice(0, MAX_SHOWN),
    },
  });
  if (!runnable.isWhole) return fail("example-error", "but its parentheses never close");
  const isOptional = example.expects === "error" && !mustRaise;
  if ("failure" in reply)
    return isOptional ? skip("need-not-raise") : fail("example-error", `but it ${reply.failure}`);

  const [status, ...details] = reply.fields;
  const detail = details[0] ?? "";
  // R6RS and R7RS give this name to different syntaxes.
  const record = "define-record-type";
  if (status === "raised" && detail.includes(record) && !plan.required.includes(record))
    return skip("unreadable");
  switch (status) {
    case "passed":
      return { status };
    case "differs":
      return isOptional
        ? skip("need-not-raise")
        : fail("example-result", `got ${valuesShown(details)}`);
    case "raised":
      if (example.expects === "error") return { status: "passed" };
      return fail("example-error", `but it raised: ${cut(detail)}`);
    case "unprepared": {
      const verdict = fail("example-error", `but code that it depends on raised: ${cut(detail)}`);
      const related = example.dependsOn.map(({ line, code }) => ({
        path: plan.path,
        line,
        column: 1,
        message: `it depends on ${shown(code.slice(0, 60))}`,
      }));
      return { ...verdict, finding: { ...verdict.finding, related }, cause: detail };
    }
    case "unbound": {
      const fault = unboundFault(detail, plan);
      return fault ? fail("example-error", `but ${fault}`) : skip("free-name", detail);
    }
    default:
      return skip("unreadable");
  }
}

function unboundFault(name: string, { required, optional }: Plan): string | undefined {
  if (required.includes(name)) return `the implementation lacks \`${name}\``;
  if (optional.includes(name) || isStandardName(name) || name.length < 5) return undefined;
  const meant = nearestName(name, required, 1);
  return meant && `\`${name}\` is not defined; did you mean \`${meant}\`?`;
}

function valuesShown(values: string[]): string {
  if (values.length === 0) return "no values";
  return (values.length > 1 ? `${values.length} values ` : "") + shown(values.join(" "));
}

const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");
const shown = (code: string): string => `\`${cut(code)}\``;

function cut(text: string): string {
  const line = oneLine(text);
  return line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line;
}
