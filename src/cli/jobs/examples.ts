import { type Plan, planExamples } from "../../examples/run/plan.js";
import { TEST_RULES } from "../../examples/run/verdict.js";
import { loadExtraction } from "../../extract/load.js";
import { findSuppressions, isSuppressed } from "../../lint/suppressions.js";
import type { Position } from "../../model/position.js";
import type { Source } from "../../read/source.js";
import type { Job } from "../threads/run-jobs.js";

/** Reads the examples, and runs none. */
export const job: Job<object, { source: Source; plan: Plan }> = {
  name: "examples",
  async run(source) {
    const extraction = await loadExtraction(source);
    const suppressions = findSuppressions(extraction.page);
    const isMarked = (at: Position): boolean =>
      [...TEST_RULES.keys()].some((rule) =>
        isSuppressed(suppressions, {
          path: source.path,
          ...at,
          rule,
          severity: "error",
          message: "",
        }),
      );
    return { source, plan: planExamples(extraction, isMarked) };
  },
};
