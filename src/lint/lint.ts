import type { Extraction } from "../extract/extraction.js";
import type { Finding, Severity } from "../model/finding.js";
import { toFinding } from "./places.js";
import type { Repository } from "./repository.js";
import { RULES } from "./rule-table.js";
import { findSuppressions, isSuppressed } from "./suppressions.js";

export type RuleSetting = Severity | "off";

export interface LintOptions {
  /** Severities by rule name. A rule that is left out keeps its own. */
  rules?: Readonly<Record<string, RuleSetting>>;
  /** Without it, the rules that look at other files report nothing. */
  repository?: Repository;
}

/** The mistakes in a document, in the order of their places. */
export function lint(extraction: Extraction, options: LintOptions = {}): Finding[] {
  const { page } = extraction;
  const suppressions = findSuppressions(page);
  const findings: Finding[] = [];
  for (const rule of RULES.values()) {
    const severity = options.rules?.[rule.name] ?? rule.severity;
    if (severity === "off") continue;
    for (const problem of rule.check(extraction, options.repository)) {
      const finding = toFinding(page, rule.name, severity, problem);
      if (!isSuppressed(suppressions, finding)) findings.push(finding);
    }
  }
  return findings.sort((a, b) => a.line - b.line || a.column - b.column);
}
