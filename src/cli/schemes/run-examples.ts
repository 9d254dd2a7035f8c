// Runs the examples of one document, on a Scheme's own library or on the sample implementation.

import {
  beginCall,
  checkArguments,
  standardNamesOf,
  type Target,
} from "../../examples/run/calls.js";
import type { Runnable } from "../../examples/find/find-examples.js";
import type { Plan } from "../../examples/run/plan.js";

import { judge, reasonToSkip, type Verdict } from "../../examples/run/verdict.js";
import { RUNTIME } from "../../examples/scheme/runtime.js";

import type { ExtraLibraries } from "./presets.js";
import { type Attempt, runScript, type Scheme } from "./session.js";
import { withSample } from "./sample.js";
import { ownTarget } from "./target.js";

export interface RunOptions {
  sample?: boolean;
  timeout?: number;
  allowSystem?: boolean;
}

export interface DocumentRun {
  /** One for each example. */
  verdicts: Verdict[];
  /** Why the library could not be imported. */
  failure?: string;
}

export async function runExamples(
  plan: Plan,
  scheme: Scheme,
  options: RunOptions,
): Promise<DocumentRun> {
  const toRun = plan.examples.filter((each) => !reasonToSkip(each, options.allowSystem));
  const run = (target: Target, extra?: ExtraLibraries): Promise<Attempt> =>
    runOn(scheme, plan, toRun, { target, extra, seconds: options.timeout });
  const own = ownTarget(plan, scheme);
  let attempt: Attempt = { answers: [] };
  if (toRun.length > 0 && options.sample) {
    attempt = await withSample(plan, scheme, (libraries, extra) =>
      run({ ...own, libraries, feature: undefined }, extra),
    );
  } else if (toRun.length > 0) {
    const isNameless = own.libraries.some((name) => /\bN\b/.test(name));
    attempt = isNameless ? { failure: "it has no number, and so no library" } : await run(own);
  }

  const answers = new Map(
    "answers" in attempt ? attempt.answers.map((each, at) => [toRun[at], each]) : [],
  );
  const verdicts = plan.examples.map((runnable): Verdict => {
    const answer = answers.get(runnable);
    if (answer) return judge(runnable, answer, plan);
    return {
      status: "skipped",
      reason: reasonToSkip(runnable, options.allowSystem) ?? "no-library",
    };
  });
  return { verdicts: withoutEchoes(verdicts), ...("failure" in attempt && attempt) };
}

async function runOn(
  scheme: Scheme,
  plan: Plan,
  examples: Runnable[],
  { target, ...settings }: { target: Target; extra?: ExtraLibraries; seconds?: number },
): Promise<Attempt> {
  const checks = examples.map(
    (each) => `(if srfidoc-refusal '() (srfidoc-check ${checkArguments(each, target).join("\n")}))`,
  );
  const result = await runScript(scheme, {
    ...settings,
    setup: `${RUNTIME}\n(define srfidoc-refusal ${beginCall(plan, target)})`,
    steps: ["(if srfidoc-refusal (list srfidoc-refusal) '())", ...checks],
    standardNames: standardNamesOf(plan),
  });
  const importing = `importing ${target.libraries[0]}`;
  if ("failure" in result) return { failure: `${importing} ${result.failure}` };
  const [first, ...answers] = result.answers;
  const refusal = first && "fields" in first ? first.fields[0] : undefined;
  if (refusal === undefined) return { answers };
  return { failure: `${importing} failed: ${refusal.replace(/\s+/g, " ").trim().slice(0, 200)}` };
}

/** A definition that fails is reported once, and not for each example that needs it. */
function withoutEchoes(verdicts: Verdict[]): Verdict[] {
  const seen = new Set<string>();
  return verdicts.map((verdict) => {
    if (verdict.status !== "failed" || verdict.cause === undefined) return verdict;
    if (seen.has(verdict.cause)) return { status: "skipped", reason: "prerequisite" };
    seen.add(verdict.cause);
    return verdict;
  });
}
