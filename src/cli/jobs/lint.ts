import { lintFile, type Overrides } from "../../lint/files/lint-file.js";
import type { Finding } from "../../model/finding.js";
import { applyEdits, compatibleEdits } from "../../read/edits.js";
import type { Source } from "../../read/source.js";
import { loadExtraction } from "../../extract/load.js";
import type { Job } from "../threads/run-jobs.js";

/** Fixes that overlap take a pass each, and one fix may uncover another. */
const MAX_PASSES = 10;

export interface LintJobOptions extends Overrides {
  fix: boolean;
}

export interface Linted {
  source: Source;
  /** The text with its safe fixes, where they were asked for. The findings are about this text. */
  text: string;
  findings: Finding[];
}

export const job: Job<LintJobOptions, Linted> = {
  name: "lint",
  async run(source, options) {
    let { text } = source;
    for (let pass = 0; ; pass++) {
      const findings = lintFile(await loadExtraction({ ...source, text }), options);
      const fixes = findings.flatMap(({ fix }) => (fix?.safe ? [fix.edits] : []));
      if (!options.fix || fixes.length === 0 || pass === MAX_PASSES)
        return { source, text, findings };
      text = applyEdits(text, compatibleEdits(fixes));
    }
  },
};
